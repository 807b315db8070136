// Times whole Maven builds, each in a new JVM, with the installed plugin: node builds.bench.mjs [pattern]
// With the first release installed as the version in FIRST_RELEASE, the two take turns. RUNS overrides the counts.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { median, pomOf, SAMPLE, renaming } from "./benchmark-project.mjs";

const continent = (preset) =>
  `<worlds><world><id>w</id><seed>w</seed><continent><preset>${preset}</preset></continent></world></worlds>`;
const BOTH = "galaxy:generate galaxy:package";

/** `again` is done to a project that has been built. `first` is what the first release does instead, if it differs. */
const BUILDS = [
  { name: "generate", goals: "galaxy:generate" },
  { name: "generate in edition 1", goals: "galaxy:generate", edition: 1 },
  { name: "generate and package", goals: BOTH },
  {
    name: "one rename",
    xml: "<canon>canon.yaml</canon>",
    goals: "galaxy:generate",
    again: renaming,
    first: { goals: BOTH },
  },
  { name: "nothing changed", goals: "galaxy:generate", again: () => {} },
  { name: "nothing changed, with the zip", goals: BOTH, again: () => {} },
  {
    name: "a whole sheet as canon",
    xml: "<canon>systems.csv</canon>",
    goals: "galaxy:generate",
    sheet: true,
    first: null,
  },
  {
    name: "ten times the size",
    xml: "<stars><size>12000</size><spcFactor>1.2</spcFactor></stars>",
    goals: "galaxy:generate",
    heap: "1g",
    runs: 3,
  },
  { name: "survey", goals: "galaxy:survey", runs: 3 },
  { name: "the sample", sample: true, goals: "clean package", runs: 3, first: null },
  { name: "province", xml: continent("province"), goals: "galaxy:worlds" },
  {
    name: "continent",
    xml: continent("continent"),
    goals: "galaxy:worlds",
    heap: "1g",
    first: { xml: continent("continent"), goals: "galaxy:worlds", heap: "2g" },
    runs: 3,
  },
];

/** Seconds in this plugin's goals, from the line that announces each to the next of Maven's own, and seconds in all. */
function time(folder, { goals, heap = "256m" }) {
  const start = performance.now();
  const log = execFileSync("mvn", ["-B", "-nsu", "-Dorg.slf4j.simpleLogger.showDateTime=true", ...goals.split(" ")], {
    cwd: folder,
    env: { ...process.env, MAVEN_OPTS: `-Xmx${heap} ${process.env.MAVEN_OPTS ?? ""}` },
    encoding: "utf8",
    stdio: "pipe",
  });
  const whole = (performance.now() - start) / 1000;
  const marks = [...log.matchAll(/^(\d+) \[INFO\] ---( galaxy)?/gm)];
  const ours = marks.reduce((sum, [, ms, galaxy], at) => sum + (galaxy ? marks[at + 1][1] - ms : 0), 0);
  return [ours / 1000, whole];
}

/** The path of a default galaxy's `systems.csv`. */
function sheetOf(root) {
  writeFileSync(join(root, "pom.xml"), pomOf({}));
  time(root, { goals: "galaxy:generate" });
  return join(root, "target/galaxy/systems.csv");
}

/** A function that times one more run. */
function runner(root, build) {
  const sheet = build.sheet && sheetOf(root);
  const project = () => {
    const folder = mkdtempSync(join(root, "run-"));
    if (build.sample) {
      for (const name of ["pom.xml", "galaxy.lock", "canon"])
        cpSync(new URL(name, SAMPLE), join(folder, name), { recursive: true });
    } else writeFileSync(join(folder, "pom.xml"), pomOf(build));
    if (sheet) cpSync(sheet, join(folder, "systems.csv"));
    return folder;
  };
  if (!build.again) return () => time(project(), build);
  const kept = project();
  const repeat = () => (build.again(kept), time(kept, build));
  repeat();
  return repeat;
}

const version = process.env.FIRST_RELEASE;
for (const build of BUILDS.filter(({ name }) => new RegExp(process.argv[2] ?? "").test(name))) {
  // Nothing is deleted between runs: a file system is slow to make files just after it has removed many.
  const root = mkdtempSync(join(tmpdir(), "galaxy-benchmark-"));
  const sides = [build, ...(version && build.first !== null ? [{ ...(build.first ?? build), version }] : [])];
  const runners = sides.map((side) => runner(root, side));
  const rounds = Array.from({ length: Number(process.env.RUNS ?? build.runs ?? 7) }, () => runners.map((run) => run()));
  const [ours, whole, first] = [
    [0, 0],
    [0, 1],
    [1, 0],
  ].map(([side, column]) => median(rounds.map((round) => round[side]?.[column])));
  const beside = first ? `; the first release ${first.toFixed(2)} s, ratio ${(ours / first).toFixed(2)}` : "";
  console.log(
    `${build.name}: ${ours.toFixed(2)} s in the goals, ${whole.toFixed(2)} s with Maven${beside}; ${rounds.length} runs`,
  );
  rmSync(root, { recursive: true });
}
