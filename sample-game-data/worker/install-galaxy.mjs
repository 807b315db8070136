// Installs the package that Maven last built next door as `my-game-data`, whatever its name and version.
// It is no dependency in package.json, because npm would pin the file's name and its checksum, and both change.
// A game in a repository of its own depends on a released package instead, and needs no such script.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import process from "node:process";

const TARGET = "../target";
const INSTALLED = "node_modules/my-game-data";
const STAMP = `${INSTALLED}/.tarball-sha256`;

function fail(reason) {
  console.error(reason);
  process.exit(1);
}

/** Packages of earlier versions stay in the folder until `mvn clean`. */
function currentTarball() {
  const metadata = `${TARGET}/galaxy/metadata.json`;
  if (!existsSync(metadata)) fail("There is no galaxy to install. Run `mvn package` in the folder above.");
  const { version } = JSON.parse(readFileSync(metadata, "utf8"));
  const all = readdirSync(TARGET).filter((name) => name.endsWith("-npm.tgz"));
  const found = all.length === 1 ? all : all.filter((name) => name.endsWith(`-${version}-npm.tgz`));
  if (found.length !== 1) {
    fail(
      `${TARGET} has ${found.length} npm packages of version ${version}. Run \`mvn clean package\` in the folder above.`,
    );
  }
  return `${TARGET}/${found[0]}`;
}

const npm = process.env.npm_execpath ?? fail("Run this through npm, with `npm install`.");
const tarball = currentTarball();
const checksum = createHash("sha256").update(readFileSync(tarball)).digest("hex");
if (!existsSync(STAMP) || readFileSync(STAMP, "utf8") !== checksum) {
  rmSync(INSTALLED, { recursive: true, force: true });
  const options = ["--no-save", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund"];
  execFileSync(process.execPath, [npm, "install", ...options, `my-game-data@file:${tarball}`], { stdio: "inherit" });
  writeFileSync(STAMP, checksum);
}
