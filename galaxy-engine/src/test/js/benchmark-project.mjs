// The project that the benchmarks of builds and of the preview use: the sample's pom, with a default galaxy.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export const SAMPLE = new URL("../../../../sample-game-data/", import.meta.url);
let renames = 0;

/** With a `version`, it is for the first release, which has no editions. */
export function pomOf({ xml = "", edition = 2, version }) {
  const settings = `<seed>oikumene-alpha-1</seed>${version ? "" : `<edition>${edition}</edition>`}${xml}`;
  return readFileSync(new URL("pom.xml", SAMPLE), "utf8")
    .replace(/<configuration>.*<\/configuration>/s, `<configuration>${settings}</configuration>`)
    .replace(/(?<=galaxy-maven-plugin<\/artifactId>\s*<version>)[^<]*/, (own) => version ?? own)
    .replace("<goal>npm</goal>", "");
}

/** Gives a system of the Oikumene another name, and returns it. */
export function renaming(folder) {
  const name = `Harbour ${++renames}`;
  writeFileSync(join(folder, "canon.yaml"), `systems: [{at: [16, -150], name: ${name}}]`);
  return name;
}

export const median = (values) => values.toSorted((one, other) => one - other)[values.length >> 1];
