// Runs the cases that a Java test wrote: a line of JSON for each, as [kind, arguments, Java's answer].
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

export const LIB = new URL("../../main/resources/dev/oikumene/artifact/runtime/", import.meta.url);

/** A long travels as its digits and an n. A double travels as digits that read back exactly. */
const revive = (_, value) => (typeof value === "string" && /^-?\d+n$/.test(value) ? BigInt(value.slice(0, -1)) : value);

/** Each of `answers` has the package that is in use as `this`. */
export function agree(answers) {
  const cases = readFileSync(process.env.CASES, "utf8")
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line, revive));
  const kinds = new Set(cases.map(([kind]) => kind).filter((kind) => kind !== "use"));
  assert.deepEqual([...kinds].sort(), Object.keys(answers).sort());
  test(`${cases.length} cases agree with Java`, async () => {
    let game;
    for (const [kind, input, expected] of cases) {
      if (kind === "use") {
        game = await import(input[0]);
        continue;
      }
      try {
        assert.deepEqual(answers[kind].apply(game, input), expected);
      } catch (error) {
        const shown = JSON.stringify(input, (_, value) => (typeof value === "bigint" ? `${value}n` : value));
        throw new Error(`${kind}(${shown.slice(0, 2000)})`, { cause: error });
      }
    }
  });
}

/** A system after some events, as ColonyCases.java has it. */
export function colonyAnswer(game, system, bodies, events) {
  const { settlers, ignored, profile } = game.Overlay.of(events).applyTo(system, bodies, 2);
  if (!profile) return [settlers, ignored, null];
  const { galaxy, x, y, z, ...parts } = profile;
  parts.economics = { ...parts.economics, grossWorldProduct: BigInt(parts.economics.grossWorldProduct) };
  const price = game.Cycles.of(game.metadata).price("MACHINERY", profile, 3);
  return [settlers, ignored, [{ galaxy, x, y, z }, ...Object.values(parts), price]];
}
