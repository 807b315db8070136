// What galaxy-d1 uses of Node. Its full declarations would let the runtime's modules use Node's globals unnoticed.
declare module "node:buffer" {
  export const Buffer: { from(text: string, encoding: "hex"): { toString(): string } };
}
declare module "node:child_process" {
  interface Output {
    setEncoding(encoding: "utf8"): { on(event: "data", listener: (text: string) => void): void };
  }
  export function spawn(
    program: string,
    args: string[],
    options: { stdio: string[]; env: Record<string, string | undefined>; windowsHide: boolean },
  ): {
    stdout: Output;
    stderr: Output;
    kill(): void;
    on(event: "error", listener: (error: Error) => void): void;
    on(event: "close", listener: (code: number | null) => void): void;
  };
}
declare module "node:fs" {
  export function existsSync(path: string): boolean;
  export function mkdtempSync(prefix: string): string;
  export function readdirSync(path: string): string[];
  export function readFileSync(path: string, encoding: "utf8"): string;
  export function rmSync(path: string, options: { recursive: boolean; force: boolean }): void;
  export function statSync(path: string): { mode: number; isFile(): boolean; isDirectory(): boolean };
  export function writeFileSync(path: string, text: string): void;
}
declare module "node:os" {
  export function tmpdir(): string;
}
declare module "node:path" {
  export function basename(path: string): string;
  export function dirname(path: string): string;
  export function join(...paths: string[]): string;
  export function resolve(...paths: string[]): string;
}
declare module "node:process" {
  const process: {
    argv: string[];
    env: Record<string, string | undefined>;
    execPath: string;
    exitCode: number;
    platform: string;
    stdout: { on(event: "error", listener: () => void): void };
    cwd(): string;
    on(signal: string, listener: () => void): void;
    off(signal: string, listener: () => void): void;
  };
  export default process;
}
declare module "node:url" {
  export function fileURLToPath(url: string): string;
}
declare module "node:util" {
  export function parseArgs(config: {
    args: string[];
    options: Record<string, { type: string; short?: string }>;
    strict: false;
  }): { values: Record<string, string | boolean | undefined>; positionals: string[] };
  export function stripVTControlCharacters(text: string): string;
}
