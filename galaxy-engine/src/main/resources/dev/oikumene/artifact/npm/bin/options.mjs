import { parseArgs } from "node:util";
import { EXIT, Failure } from "./failure.mjs";

export const HELP = `Loads this package's galaxy and worlds into Cloudflare D1, through your own wrangler.

  galaxy-d1 load DB --local|--remote       Applies what is missing. Run it again to resume.
  galaxy-d1 status DB [--local|--remote]   Says what is loaded, and changes nothing. Local unless told.

DB is the database's binding or name in wrangler's configuration.

  --local              The database of "wrangler dev"
  --remote             The database at Cloudflare, which answers no query while a part is imported
  --upgrade FOLDER     For load: first applies the SQL that "mvn galaxy:diff" wrote to target/galaxy-diff/sql
  -c, --config FILE    Passed on to wrangler
  -e, --env NAME       Passed on to wrangler
  --persist-to FOLDER  Passed on to wrangler; only for a local database
  -h, --help           Shows this

Exit codes: 0 done, 1 failed, 2 wrong arguments, 3 the database holds other content, 130 interrupted.`;

/**
 * @typedef {object} Options
 * @property {string} command
 * @property {string} database
 * @property {"local" | "remote"} place
 * @property {string} [upgrade]
 * @property {string} [config]
 * @property {string[]} passedOn
 */

const FLAGS = ["local", "remote", "help"];
const PASSED_ON = ["config", "env", "persist-to"];
const OPTIONS = {
  local: { type: "boolean" },
  remote: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  upgrade: { type: "string" },
  config: { type: "string", short: "c" },
  env: { type: "string", short: "e" },
  "persist-to": { type: "string" },
};

/**
 * @param {string[]} args
 * @returns {Options | undefined} nothing if help is wanted
 */
export function parseOptions(args) {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, strict: false });
  const [command, database, ...extra] = positionals;
  if (values.help || command === "help") return undefined;

  const problems = Object.entries(values).flatMap(([name, value]) => faultOf(name, value) ?? []);
  if (command !== "load" && command !== "status") {
    problems.push(`${command ? `"${command}" is not a command` : "The command is missing"}: expected load or status.`);
  } else if (!database) {
    problems.push("The database is missing: give its binding, such as DB.");
  }
  if (extra.length > 0) problems.push(`"${extra[0]}" is one argument too many.`);
  if (values.local && values.remote) problems.push("Give only one of --local and --remote.");
  if (command === "load" && !values.local && !values.remote) problems.push("Say where: --local or --remote.");
  if (command === "status" && values.upgrade) problems.push("--upgrade is only for load.");
  if (values.remote && values["persist-to"]) problems.push("--persist-to is only for --local.");
  if (problems.length > 0) throw new Failure([...problems, "See galaxy-d1 --help."].join("\n"), EXIT.usage);

  return {
    command,
    database,
    place: values.remote ? "remote" : "local",
    upgrade: values.upgrade?.toString(),
    config: values.config?.toString(),
    passedOn: PASSED_ON.flatMap((name) => (name in values ? [`--${name}`, String(values[name])] : [])),
  };
}

/**
 * @param {string} name
 * @param {string | boolean | undefined} value
 */
function faultOf(name, value) {
  if (!Object.hasOwn(OPTIONS, name)) return `${name.length > 1 ? "--" : "-"}${name} is not an option.`;
  if (FLAGS.includes(name)) return value === true ? undefined : `--${name} takes no value.`;
  // To wrangler, an empty environment is the top level of its configuration.
  const given = typeof value === "string" && !value.startsWith("-") && (value !== "" || name === "env");
  return given ? undefined : `--${name} needs a value.`;
}
