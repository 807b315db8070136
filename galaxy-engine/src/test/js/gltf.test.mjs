import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import validator from "gltf-validator";

test("every .glb passes Khronos's validator without an error or a warning", async () => {
  const names = readdirSync(process.env.FOLDER, { recursive: true }).filter((name) => name.endsWith(".glb"));
  assert.ok(names.length > 0, "there is no mesh");
  for (const name of names) {
    const { issues } = await validator.validateBytes(new Uint8Array(readFileSync(join(process.env.FOLDER, name))));
    assert.deepEqual(issues.messages.filter((message) => message.severity <= 1).slice(0, 3), [], name);
  }
});
