#!/usr/bin/env node
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { Failure } from "./failure.mjs";
import { findWrangler } from "./find-wrangler.mjs";
import { load } from "./load.mjs";
import { HELP, parseOptions } from "./options.mjs";
import { packageScripts, upgradeScripts } from "./scripts.mjs";
import { status } from "./status.mjs";
import { Wrangler } from "./wrangler.mjs";

// A reader that leaves early, such as `head`, must not cut a load short.
process.stdout.on("error", () => {});

try {
  const options = parseOptions(process.argv.slice(2));
  if (options) {
    const root = join(fileURLToPath(import.meta.url), "..", "..");
    const upgrade = options.upgrade === undefined ? undefined : upgradeScripts(options.upgrade);
    const projects = [process.cwd(), ...(options.config ? [options.config] : []), root];
    const wrangler = new Wrangler(findWrangler(projects, process.env.PATH ?? "", process.platform), options);
    if (options.command === "load") await load(wrangler, packageScripts(root), upgrade);
    else await status(wrangler, packageScripts(root));
  } else {
    console.log(HELP);
  }
} catch (error) {
  const ofTheSystem = error instanceof Error && "syscall" in error;
  if (!(error instanceof Failure) && !ofTheSystem) throw error;
  console.error(`galaxy-d1: ${error.message}`);
  process.exitCode = error instanceof Failure ? error.exitCode : 1;
}
