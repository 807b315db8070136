// Times whole Maven builds, each in a new JVM, with the installed plugin: node builds.bench.mjs [pattern]
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const sample = readFileSync(new URL("../../../../sample-game-data/pom.xml", import.meta.url), "utf8");
const configured = (xml) =>
  sample.replace(
    /<configuration>.*<\/configuration>/s,
    `<configuration><seed>oikumene-alpha-1</seed>${xml}</configuration>`,
  );
const continent = (preset) =>
  configured(
    `<worlds><world><id>w</id><seed>w</seed><continent><preset>${preset}</preset></continent></world></worlds>`,
  );

const BUILDS = [
  { name: "generate", pom: configured(""), goals: "galaxy:generate" },
  {
    name: "generate without bodies",
    pom: configured("<bodies><enabled>false</enabled></bodies>"),
    goals: "galaxy:generate",
  },
  { name: "nothing changed", pom: configured(""), goals: "galaxy:generate galaxy:package", keep: true },
  {
    name: "ten times the size",
    pom: configured("<stars><size>12000</size><spcFactor>1.2</spcFactor></stars>"),
    goals: "galaxy:generate",
    heap: "1g",
    runs: 3,
  },
  { name: "survey", pom: configured(""), goals: "galaxy:survey", runs: 3 },
  { name: "the sample", pom: sample, goals: "clean package", runs: 3 },
  { name: "province", pom: continent("province"), goals: "galaxy:worlds" },
  { name: "continent", pom: continent("continent"), goals: "galaxy:worlds", heap: "2g", runs: 3 },
];

/** Seconds in this plugin's goals, from the line that announces each to the next of Maven's own, and seconds in all. */
function time(folder, goals, heap) {
  const start = performance.now();
  const log = execFileSync("mvn", ["-B", "-nsu", "-Dorg.slf4j.simpleLogger.showDateTime=true", ...goals.split(" ")], {
    cwd: folder,
    env: { ...process.env, MAVEN_OPTS: `-Xmx${heap}` },
    encoding: "utf8",
    stdio: "pipe",
  });
  const whole = (performance.now() - start) / 1000;
  const marks = [...log.matchAll(/^(\d+) \[INFO\] ---( galaxy)?/gm)];
  const ours = marks.reduce((sum, [, ms, galaxy], at) => sum + (galaxy ? marks[at + 1][1] - ms : 0), 0);
  return [ours / 1000, whole];
}

for (const { name, pom, goals, heap = "256m", runs = 9, keep = false } of BUILDS) {
  if (!new RegExp(process.argv[2] ?? "").test(name)) continue;
  // Nothing is deleted between runs: a file system is slow to make files just after it has removed many.
  const root = mkdtempSync(join(tmpdir(), "galaxy-benchmark-"));
  const project = () => {
    const folder = mkdtempSync(join(root, "run-"));
    writeFileSync(join(folder, "pom.xml"), pom);
    return folder;
  };
  const kept = keep && project();
  if (kept) time(kept, goals, heap);
  const times = Array.from({ length: runs }, () => time(kept || project(), goals, heap));
  const [ours, whole] = [0, 1].map((column) => times.map((row) => row[column]).sort((a, b) => a - b));
  const [least, median, most, wall] = [ours[0], ours[runs >> 1], ours.at(-1), whole[runs >> 1]].map((s) =>
    s.toFixed(2),
  );
  console.log(`${name}: ${median} s in the goals (${least} to ${most}), ${wall} s with Maven; ${runs} runs in ${heap}`);
  rmSync(root, { recursive: true });
}
