// Has tsc declare the runtime from its JSDoc, and joins the result into the one file that the plugin ships.
// With --check, it only proves that the file is up to date.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import process from "node:process";

const SOURCE = "src/main/resources/dev/oikumene/artifact/runtime";
const TARGET = "src/main/resources/dev/oikumene/artifact/npm/runtime.d.mts";
const EMITTED = "target/declarations";

rmSync(EMITTED, { recursive: true, force: true });
const options = "--ignoreConfig --allowJs --declaration --emitDeclarationOnly --strict --module nodenext --outDir";
execFileSync("node_modules/.bin/tsc", [...options.split(" "), EMITTED, `${SOURCE}/index.mjs`], { stdio: "inherit" });

/** Each top-level declaration that the package's exports lead to, with the comment above it. */
const all = new Map();
const read = (name) => readFileSync(`${existsSync(`${EMITTED}/${name}`) ? EMITTED : SOURCE}/${name}`, "utf8");
const index = read("index.d.mts");
const modules = new Set(["index"]);
for (const module of modules) {
  const text = read(`${module}.d.mts`);
  for (const [, needed] of text.matchAll(/"\.\/([\w-]+)\.mjs"/g)) modules.add(needed);
  if (module !== "index")
    declare(text, existsSync(`${SOURCE}/${module}.mjs`) ? readFileSync(`${SOURCE}/${module}.mjs`, "utf8") : "");
}

function declare(text, source) {
  const comments = source.match(/\/\*\*(?:(?!\*\/)[^])*@typedef[^]*?\*\//g) ?? [];
  const plain = text
    .replace(/(@internal[^]*?\*\/\n *)constructor.*/g, "$1private constructor();")
    .replace(/ *\/\*\*(?:(?!\*\/)[^])*@(?:typedef|import|private|internal)[^]*?\*\/\n/g, "")
    .replace(/import\("[^"]+"\)\./g, "")
    .replace(/^ *#private;\n/gm, "");
  const start =
    /^(\/\*\*(?:(?!\*\/)[^])*\*\/\n)?(?:export )?((?:declare )?(?:type|interface|class|function|const) (\w+).*\n(?:[ }].*\n)*)/gm;
  for (const [, comment = "", code, name] of plain.matchAll(start)) {
    const own = comments.find((typedef) => new RegExp(`\\} ${name}\\b(?![^]*\\})`).test(typedef));
    const words = own?.replace(new RegExp(`@typedef[^]*\\} ${name}\\b`), "") ?? comment;
    if (all.has(name)) throw new Error(`Two modules declare ${name}.`);
    all.set(name, `${words}\n${code}`.replace(/( *)\/\*\*([^]*?)\*\/\n+/g, withoutTags).trimStart());
  }
}

/** The declaration itself now says what the tags did. */
function withoutTags(_, indent, body) {
  const words = body
    .replace(/@(?:param|returns|type|template|readonly)\b[^]*/, "")
    .replace(/\s*\n\s*\*?/g, " ")
    .replace(/ +/g, " ")
    .trim();
  return words ? `${indent}/** ${words} */\n` : "";
}

const values = [...index.matchAll(/^export \{ ([^}]*) \}/gm)].flatMap(([, names]) => names.split(", "));
const types = [...index.matchAll(/^export type (\w+)/gm)].map(([, name]) => name);
const wanted = new Set([...values, ...types]);
for (const name of wanted) {
  for (const [word] of all
    .get(name)
    .replace(/\/\*\*.*/g, "")
    .matchAll(/\b[A-Z]\w+/g))
    if (all.has(word)) wanted.add(word);
}
const joined =
  "// Written by `npm run format` from the runtime's JSDoc.\n\n" +
  [...wanted]
    .sort()
    .map((name) => all.get(name))
    .join("\n") +
  `\nexport { ${values.join(", ")} };\nexport type { ${types.join(", ")} };\n`;

if (!process.argv.includes("--check")) writeFileSync(TARGET, joined);
else if (readFileSync(TARGET, "utf8") !== joined) throw new Error(`${TARGET} is out of date. Run npm run format.`);
