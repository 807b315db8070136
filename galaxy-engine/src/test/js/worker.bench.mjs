// Rows read and CPU of each of the sample Worker's routes. Linux only.
// node worker.bench.mjs path/to/the-npm.tgz [isolates for each route] [pattern of routes]
//
// Each sample is a new isolate, in a workerd that has already served requests from another, as Cloudflare's have. The
// kernel tells how long workerd's threads ran during a request. The request's thread includes workerd's HTTP; the others
// are V8's compilers. D1 is left out, as it is in another process.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { json } from "node:stream/consumers";
import workerd from "workerd";
import { bundle, COMPATIBILITY_DATE, serve, typicalRequests } from "./worker-rig.mjs";

const [tarball, isolates = 21, only = ""] = process.argv.slice(2);
if (!tarball) throw new Error("Name the npm package of a galaxy.");
const folder = mkdtempSync(join(tmpdir(), "worker-bench-"));
execFileSync("tar", ["-xzf", tarball, "-C", folder, "--exclude=package/galaxy/systems"]);
const { miniflare, sqlite } = await serve(join(folder, "package"), join(folder, "d1"));
const d1 = await miniflare.getD1Database("DB");

// What workerd's D1 binding sends, passed on to the local D1.
const relay = createServer(async (request, response) => {
  const statements = await json(request);
  const answers = await d1.batch(statements.map(({ sql, params }) => d1.prepare(sql).bind(...params)));
  const packed = answers.map(({ results, meta }) => ({
    success: true,
    meta,
    results: { columns: Object.keys(results[0] ?? {}), rows: results.map(Object.values) },
  }));
  response.setHeader("Content-Type", "application/json").end(JSON.stringify(packed));
}).listen(0, "127.0.0.1");
await once(relay, "listening");

writeFileSync(join(folder, "worker.mjs"), bundle(join(folder, "package")));
const WORKER = `(
  modules = [(name = "worker.mjs", esModule = embed "worker.mjs")],
  compatibilityDate = "${COMPATIBILITY_DATE}",
  bindings = [(name = "DB", wrapped = (
    moduleName = "cloudflare-internal:d1-api", innerBindings = [(name = "fetcher", service = "d1")]))])`;

function writeConfig(count) {
  const each = (entry) => Array.from({ length: count }, (_, at) => entry(at)).join(", ");
  writeFileSync(
    join(folder, "config.capnp"),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      # With several isolates, workerd can spin for ever on a sweep that it began in the background during start-up.
      v8Flags = ["--single-threaded-gc"],
      services = [
        (name = "d1", external = (address = "127.0.0.1:${relay.address().port}", http = ())),
        ${each((at) => `(name = "game${at}", worker = ${WORKER})`)}],
      sockets = [${each((at) => `(name = "${at}", address = "127.0.0.1:0", http = (), service = "game${at}")`)}]);`,
  );
}

/** Of the thread that serves requests, and of all threads. The kernel's count is exact once none is running. */
async function restingCpuMs(pid) {
  const read = (task, name) => readFileSync(`/proc/${pid}/task/${task}/${name}`, "utf8");
  const cpuMs = (task) => parseInt(read(task, "schedstat")) / 1e6;
  for (let before, all; ; before = all) {
    await new Promise((done) => setTimeout(done, 15));
    const tasks = readdirSync(`/proc/${pid}/task`);
    all = tasks.reduce((sum, task) => sum + cpuMs(task), 0);
    if (all === before && !tasks.some((task) => read(task, "stat").includes(") R "))) return { own: cpuMs(pid), all };
  }
}

/** Gives each list of requests an isolate of its own, and tells what they cost. */
async function inNewIsolates(lists) {
  writeConfig(lists.length);
  const options = { cwd: folder, stdio: ["ignore", "inherit", "inherit", "pipe"] };
  const server = spawn(workerd.default, ["serve", "config.capnp", "--control-fd=3"], options);
  try {
    const ports = new Map();
    for await (const line of createInterface(server.stdio[3])) {
      const { socket, port } = JSON.parse(line);
      if (ports.set(Number(socket), port).size === lists.length) break;
    }
    let before = await restingCpuMs(server.pid);
    const startUp = { cpu: before.own / lists.length };
    const costs = lists.map(() => []);
    for (const [at, requests] of lists.entries()) {
      for (const [path, init] of requests) {
        const response = await fetch(`http://127.0.0.1:${ports.get(at)}${path}`, init);
        const text = await response.text();
        if (!response.ok) throw new Error(`${path}: ${response.status} ${text}`);
        const after = await restingCpuMs(server.pid);
        costs[at].push({
          cpu: after.own - before.own,
          all: after.all - before.all,
          rows: Number(response.headers.get("D1-Rows-Read")),
        });
        before = after;
      }
    }
    return { startUp, costs };
  } finally {
    server.kill("SIGKILL");
  }
}

const sorted = (costs, field) => costs.map((cost) => cost[field]).sort((a, b) => a - b);
const median = (costs, field) => sorted(costs, field)[costs.length >> 1];

try {
  const startUps = [];
  console.log(
    "| Route | Rows read, first | Second | CPU ms, first | Its worst | Second | First, all threads |\n|---|---|---|---|---|---|---|",
  );
  for (const [route, requests] of typicalRequests(sqlite, 2 * isolates + 2)) {
    if (!new RegExp(only).test(route)) continue;
    const pairs = Array.from({ length: requests.length / 2 }, () => requests.splice(0, 2));
    const { startUp, costs } = await inNewIsolates(pairs);
    startUps.push(startUp);
    const [firsts, seconds] = [0, 1].map((at) => costs.slice(1).map((pair) => pair[at]));
    const rows = [firsts, seconds].map((costs) => median(costs, "rows").toLocaleString("en"));
    const cpu = [median(firsts, "cpu"), sorted(firsts, "cpu").at(-1), median(seconds, "cpu"), median(firsts, "all")];
    console.log(`| \`${route}\` | ${[...rows, ...cpu.map((ms) => ms.toFixed(1))].join(" | ")} |`);
  }
  console.log(`\nAn isolate's start-up: ${median(startUps, "cpu").toFixed(0)} ms`);
} finally {
  relay.close().closeAllConnections();
  sqlite.close();
  await miniflare.dispose();
  rmSync(folder, { recursive: true });
}
