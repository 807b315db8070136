import { spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { stripVTControlCharacters } from "node:util";
import { EXIT, Failure } from "./failure.mjs";

/** @typedef {Record<string, any>} Row */

/** The errors in which the SQL wraps its own sentences. SQLite has had two wordings of the first. */
const REFUSALS = [/(?:bad JSON path:|JSON path error near) '(.*)'/s, /CHECK constraint failed: ([A-Z][a-z]+ [^:]*)/];
const SIGNALS = ["SIGINT", "SIGTERM"];

/** One database, reached through `wrangler d1 execute`. */
export class Wrangler {
  /**
   * @param {string[]} command
   * @param {import("./options.mjs").Options} options
   */
  constructor(command, options) {
    this.command = command;
    this.options = options;
    this.name = `${options.database} (${options.place})`;
  }

  /**
   * @param {string[]} queries
   * @returns {Promise<Row[][]>} the rows of each
   */
  async query(queries) {
    const answers = await this.#execute("--command", queries.join("; "));
    if (answers.length !== queries.length) {
      throw new Failure(`Wrangler answered ${answers.length} of ${queries.length} queries.`);
    }
    return answers.map((answer) => answer.results);
  }

  /**
   * D1 applies all of it or none.
   *
   * @param {string} sql
   */
  async apply(sql) {
    const folder = mkdtempSync(join(tmpdir(), "galaxy-d1-"));
    try {
      writeFileSync(join(folder, "part.sql"), sql);
      await this.#execute("--file", join(folder, "part.sql"));
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }

  /**
   * @param {string[]} input
   * @returns {Promise<{ results: Row[] }[]>}
   */
  async #execute(...input) {
    const { database, place, passedOn } = this.options;
    const args = ["d1", "execute", database, `--${place}`, ...passedOn, "--yes", "--json", ...input];
    const { code, out, err } = await run([...this.command, ...args]);
    const answer = jsonIn(out);
    // Wrangler's launcher exits with 0 when its child is killed, so only an answer counts as success.
    if (code === 0 && Array.isArray(answer) && answer.every((result) => result.success !== false)) return answer;
    const error = (answer ?? jsonIn(err))?.error;
    const text = error
      ? [error, ...(error.notes ?? [])].map((note) => note.text ?? note).join("\n")
      : `${out}\n${err}`.trim();
    const refusal = REFUSALS.map((pattern) => text.match(pattern)?.[1]).find(Boolean);
    throw new Failure(
      refusal ? `${refusal.replaceAll("''", "'")}.` : `Wrangler failed: ${text || "it gave no answer."}`,
    );
  }
}

/**
 * With no input and no terminal, wrangler fails where it would have asked.
 *
 * @param {string[]} command
 * @returns {Promise<{ code: number | null, out: string, err: string }>}
 */
function run([program, ...args]) {
  return new Promise((resolve, reject) => {
    // A quieter log level would hide the answer too.
    const env = { ...process.env, WRANGLER_LOG: "log" };
    const child = spawn(program, args, { stdio: ["ignore", "pipe", "pipe"], env, windowsHide: true });
    let [out, err, interrupted] = ["", "", false];
    const interrupt = () => {
      interrupted = true;
      child.kill();
    };
    SIGNALS.forEach((signal) => process.on(signal, interrupt));
    child.stdout.setEncoding("utf8").on("data", (text) => (out += text));
    child.stderr.setEncoding("utf8").on("data", (text) => (err += text));
    child.on("error", (error) => reject(new Failure(`Could not start ${program}: ${error.message}`)));
    child.on("close", (code) => {
      SIGNALS.forEach((signal) => process.off(signal, interrupt));
      if (interrupted) reject(new Failure("Interrupted.", EXIT.interrupted));
      else resolve({ code, out: stripVTControlCharacters(out), err: stripVTControlCharacters(err) });
    });
  });
}

/**
 * Wrangler may print notices and an import's progress around its JSON.
 *
 * @param {string} output
 */
function jsonIn(output) {
  for (const [candidate] of output.matchAll(/^[[{]\r?\n[^]*?^[\]}]|^[[{].*[\]}]/gm)) {
    try {
      return JSON.parse(candidate);
    } catch {
      // A notice in brackets.
    }
  }
  return undefined;
}
