import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

const { step } = await import(pathToFileURL(`${process.env.FOLDER}/out/w/life/behaviour.mjs`));

test("every tick agrees with Java's", () => {
  const ticks = JSON.parse(readFileSync(`${process.env.FOLDER}/ticks.json`));
  assert.equal(ticks.length, 5000);
  for (const [rule, before, senses, state, action] of ticks)
    assert.deepEqual(step(rule, before, senses), { state, action });
});

test("a misspelt sense is refused", () => {
  assert.throws(() => step(30, 0, ["hungry"]), /no sense "hungry"/);
});
