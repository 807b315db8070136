import { metadata } from "my-game-data";
import { unavailable } from "./refusal.ts";

/** Write a generated table as `{systems}`, and it gets the pom's `sql.tablePrefix`. */
export type Statement = [sql: string, ...parameters: unknown[]];

const PREFIX = metadata.config.sql.tablePrefix ?? "";

/** D1 has no error codes. It says this to every query while `wrangler d1 execute --remote --file` runs. */
const IMPORTING = "Currently processing a long-running import";

/** For `catch`: gives `undefined` if the database lacks a table, as when it is empty or has an earlier schema. */
export function ifNoTable(error: unknown) {
  if (!String(error).includes("no such table")) throw error;
  return undefined;
}

/** D1, for one request. Each call costs about a millisecond of CPU, and a batch counts as one. */
export class Database {
  rowsRead = 0;

  constructor(private readonly d1: D1Database) {}

  async all<Row>(...statement: Statement): Promise<Row[]> {
    const [rows] = await this.batch<[Row]>(statement);
    return rows;
  }

  /** Runs statements as one transaction, and gives the rows of each. */
  async batch<Row extends unknown[]>(...statements: { [At in keyof Row]: Statement }) {
    try {
      const results = await this.d1.batch(
        statements.map(([sql, ...parameters]) =>
          this.d1.prepare(sql.replace(/\{(\w+)}/g, (_, table) => PREFIX + table)).bind(...parameters),
        ),
      );
      for (const { meta } of results) this.rowsRead += meta.rows_read;
      return results.map(({ results }) => results) as { [At in keyof Row]: Row[At][] };
    } catch (error) {
      throw String(error).includes(IMPORTING) ? unavailable() : error;
    }
  }
}
