// Runs the cases that a Java test wrote: a line of JSON for each, as [kind, arguments, Java's answer].
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

export const LIB = new URL("../../main/resources/dev/oikumene/artifact/npm/lib/", import.meta.url);

/** A long travels as its digits and an n. A double travels as digits that read back exactly. */
const revive = (_, value) => (typeof value === "string" && /^-?\d+n$/.test(value) ? BigInt(value.slice(0, -1)) : value);

export function agree(answers) {
  const cases = readFileSync(process.env.CASES, "utf8")
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line, revive));
  assert.deepEqual([...new Set(cases.map(([kind]) => kind))].sort(), Object.keys(answers).sort());
  for (const [kind, own] of Map.groupBy(cases, ([kind]) => kind)) {
    test(`${kind}: ${own.length} cases agree with Java`, () => {
      for (const [, input, expected] of own) {
        const actual = answers[kind](...input);
        try {
          assert.deepEqual(actual, expected);
        } catch (error) {
          throw new Error(`${kind}(${JSON.stringify(input, (_, v) => (typeof v === "bigint" ? `${v}n` : v))})`, {
            cause: error,
          });
        }
      }
    });
  }
}
