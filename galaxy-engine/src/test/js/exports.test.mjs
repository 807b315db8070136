// Every module of a release's output still exports what it did, with the same public members.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

const { RELEASED, CURRENT } = process.env;
const BUILT_IN = new Set(["constructor", "length", "name", "prototype"]);

/** A value's type, or the value itself if it is plain. */
const describe = (value) => (Object(value) === value ? typeof value : String(value));

/** The members of an object, inherited ones included. */
function members(prefix, object, skipped) {
  if ([undefined, null, Object.prototype, Function.prototype, Array.prototype].includes(object)) return [];
  return Object.entries(Object.getOwnPropertyDescriptors(object))
    .filter(([key]) => !skipped(key))
    .map(([key, { get, value }]) => `${prefix}${key}: ${get ? "getter" : describe(value)}`)
    .concat(members(prefix, Object.getPrototypeOf(object), skipped));
}

async function surface(file) {
  return Object.entries(await import(pathToFileURL(file))).flatMap(([name, value]) => [
    `${name}: ${describe(value)}`,
    ...(Object(value) === value ? members(`${name}.`, value, (key) => BUILT_IN.has(key)) : []),
    ...members(`${name}#`, value?.prototype, (key) => key === "constructor"),
  ]);
}

const modules = readdirSync(RELEASED, { recursive: true }).filter((path) => path.endsWith(".mjs"));

test("the release has a runtime", () => assert.ok(modules.includes(join("galaxy", "runtime", "galaxy.mjs"))));

for (const path of modules) {
  test(path, async () => {
    const current = new Set(await surface(join(CURRENT, path)));
    const lost = (await surface(join(RELEASED, path))).filter((member) => !current.has(member));
    assert.deepEqual(lost, []);
  });
}
