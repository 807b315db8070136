// Run by NewGameIT. The tests share one project, run in order, and take its files from the programmer's page.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { unstable_startWorker } from "wrangler";
import { SAMPLE } from "./worker-rig.mjs";

const page = readFileSync("../docs/programmer.md", "utf8");
const block = (language) => page.split("```" + language)[1].split("```")[0];
const expected = JSON.parse(process.env.EXPECTED);
const cwd = join(process.env.DESK, "my game");
const run = (program, ...args) => execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" });
const loader = (...args) => run("npx", "--offline", "--no", "galaxy-d1", ...args);
let id;

test("the tarball installs offline in an empty folder, and the example gives the engine's answers", () => {
  mkdirSync(cwd);
  writeFileSync(join(cwd, "package.json"), '{"type": "module"}');
  run("npm", "install", "--offline", "--no-audit", "my-game-data@file:../game-npm.tgz");
  writeFileSync(join(cwd, "example.ts"), block("ts"));
  run("tsc", "--strict", "--module", "nodenext", "example.ts");

  const names = run("node", "example.js").trim().split("\n");
  const [, ore, capital, capitalId] = names.pop().match(/costs (\S+) at (.*), whose id is (.*)/);
  assert.ok(names.length > 0);
  assert.deepEqual({ frontier: names, capital, ore: Number(ore) }, expected);
  id = capitalId;
});

test("one command loads local D1, and a second time writes nothing", () => {
  writeFileSync(join(cwd, "wrangler.toml"), block("toml"));
  assert.match(loader("load", "DB", "--local"), /^Will write about [\d,]+ rows[^]*world home[^]*is complete/);
  assert.match(loader("load", "DB", "--local"), /^DB \(local\) is up to date.*Nothing to write\.\n$/);
});

test("the sample Worker compiles there, and a player explores, travels, trades and leaves a mark", async (t) => {
  for (const name of ["src", "tsconfig.json"]) cpSync(join(SAMPLE, name), join(cwd, name), { recursive: true });
  const types = "node_modules/@cloudflare/workers-types";
  cpSync(types, join(cwd, types), { recursive: true });
  run("tsc");
  const server = { hostname: "127.0.0.1", port: 0 };
  const dev = { remote: false, server, inspector: false, persist: join(cwd, ".wrangler/state"), logLevel: "error" };
  const worker = await unstable_startWorker({ config: join(cwd, "wrangler.toml"), dev });
  t.after(() => worker.dispose());
  const address = await worker.url;
  async function call(path, body) {
    const response = await fetch(new URL(path, address), body && { method: "POST", body: JSON.stringify(body) });
    const text = await response.text();
    assert.ok(response.ok, `${path}: ${text}`);
    return JSON.parse(text);
  }

  assert.equal((await call(`/systems?name=${encodeURIComponent(expected.capital)}`)).systems[0].id, id);
  const wild = (await call(`/systems/${id}/nearby?limit=500`)).systems.find(
    (system) => system.classification === "uninhabited",
  );
  const trip = `from=${id}&to=${wild.id}&player=ann`;
  await call(`/explore?${trip}`, {});
  const { legs } = await call(`/journey?${trip}`);
  assert.deepEqual([legs.at(-1).toId, legs.at(-1).discovered], [wild.id, true]);

  assert.equal((await call(`/prices?system=${id}&period=12`)).prices.ORE, expected.ore);
  assert.equal((await call("/frontier?x=1000&y=0")).systems[0].name, expected.frontier[0]);
  await call(`/events?system=${id}`, { time: 1, kind: "RENAMED", target: "SYSTEM", name: "Home" });
  assert.equal((await call(`/state?system=${id}`)).name, "Home");
});
