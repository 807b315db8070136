// Answers `d1 execute --json` from a SQLite file, in a twentieth of wrangler's time, and reaches no network.
// It logs each call, and with FAULT="N kind" goes wrong at the Nth file of the log.
import { appendFileSync, readFileSync } from "node:fs";
import { DatabaseSync } from "node:sqlite";

const args = process.argv.slice(2);
const option = (name) => args[args.indexOf(name) + 1];
const print = (value) => console.log(JSON.stringify(value, null, 2));
appendFileSync("calls.log", `${args.join("|")}\n`);
// Waits for ever if its input is left open, as a prompt would.
readFileSync(0);

const [at, fault] = (process.env.FAULT ?? "").split(" ");
const faulty = args.includes("--file") && readFileSync("calls.log", "utf8").split("|--file|").length - 1 === Number(at);
if (faulty && fault === "limit") {
  print({ error: { text: "A request to the Cloudflare API failed.", notes: [{ text: "Daily limit exceeded" }] } });
  process.exit(1);
} else if (faulty && fault === "killed") {
  process.exit(0);
} else if (faulty && fault === "ignored") {
  print([{ results: [], success: true }]);
} else if (faulty && fault === "signal") {
  process.kill(process.ppid, "SIGTERM");
  setTimeout(() => {}, 600_000);
} else {
  execute();
}

function execute() {
  const db = new DatabaseSync("d1.sqlite");
  try {
    db.exec("PRAGMA synchronous = OFF; BEGIN");
    const queries = args.includes("--file") ? ["SELECT 1"] : option("--command").split("; ");
    if (args.includes("--file")) db.exec(readFileSync(option("--file"), "utf8"));
    const answers = queries.map((sql) => ({ results: db.prepare(sql).all(), success: true }));
    db.exec("COMMIT");
    console.log("[notice] before the answer");
    print(answers);
  } catch (error) {
    print({ error: { text: `${error.message}: SQLITE_ERROR` } });
    process.exitCode = 1;
  }
}
