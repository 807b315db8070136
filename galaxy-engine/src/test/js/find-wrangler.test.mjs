import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after, test } from "node:test";
import { findWrangler } from "../../main/resources/dev/oikumene/artifact/npm/bin/find-wrangler.mjs";

const root = mkdtempSync(join(tmpdir(), "Program Files "));
after(() => rmSync(root, { recursive: true }));

function write(path, text = "", mode = 0o644) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text, { mode });
  return join(root, path);
}

test("the project's wrangler, also from a subfolder, comes before the PATH's", () => {
  write("game/node_modules/wrangler/package.json", '{"bin": {"wrangler": "./bin/w.js"}}');
  const program = write("bin/wrangler", "", 0o755);
  const path = [dirname(write("plain/wrangler")), dirname(program)].join(":");
  assert.deepEqual(findWrangler([join(root, "game/src")], path, "linux"), [
    process.execPath,
    join(root, "game/node_modules/wrangler/bin/w.js"),
  ]);
  assert.deepEqual(findWrangler([], path, "linux"), [program]);
});

test("on Windows it starts the script that a shim names", () => {
  const script = write("npm/node_modules/wrangler/bin/wrangler.js");
  const shims = {
    npm: String.raw`SET "_prog=%dp0%\node.exe"
      endLocal & "%_prog%"  "%dp0%\node_modules\wrangler\bin\wrangler.js" %*`,
    pnpm: String.raw`"%~dp0\node.exe"  "%~dp0\..\npm\node_modules\wrangler\bin\wrangler.js" %*`,
    yarn: String.raw`@"%~dp0\..\npm\wrangler.cmd"   %*`,
  };
  for (const [folder, text] of Object.entries(shims)) {
    write(`${folder}/wrangler`, "#!/bin/sh", 0o755);
    const path = `${join(root, "none")};"${dirname(write(`${folder}/wrangler.cmd`, text))}"`;
    assert.deepEqual(findWrangler([], path, "win32"), [process.execPath, script], folder);
  }
  const program = write("volta/wrangler.exe");
  assert.deepEqual(findWrangler([], dirname(program), "win32"), [program]);
});

test("without one, it says how to install it", () => {
  assert.throws(() => findWrangler([], root, "linux"), /npm install --save-dev wrangler/);
});
