import { systemFromRow, type Bodies, type Metadata, type Rows } from "my-game-data";
import { ifNoTable, type Database, type Statement } from "./database.ts";
import { Refusal, unavailable } from "./refusal.ts";

const GALAXY = `SELECT content_hash, costmap_hash, metadata FROM {galaxy} WHERE id = 1 AND complete`;
const CONTENT_HASH = `SELECT content_hash FROM {galaxy} WHERE id = 1 AND complete`;
const SYSTEM = `SELECT * FROM {systems_full} WHERE id = ?1`;
const SYSTEM_OF_SCHEMA_1 = `SELECT *, '[]' AS hazards, '[]' AS tags, '' AS notes FROM {systems} WHERE id = ?1`;
const BODIES = `SELECT data FROM {bodies} WHERE system_id = ?1`;

type SystemRow = Rows["systems_full"];
type GalaxyRow = Pick<Rows["galaxy"], "content_hash" | "costmap_hash" | "metadata">;

/** The galaxy that D1 holds, as one request sees it. After an upgrade it may be newer than the installed package. */
export class Galaxy {
  readonly contentHash: string;
  readonly costmapHash: string;
  readonly metadata: Metadata;

  /** Reads the galaxy and the systems that the request needs, in one call. Refuses unless it is wholly loaded. */
  static async open(db: Database, ...ids: string[]) {
    return (await Galaxy.openWith(db, ids)).galaxy;
  }

  /** The same, and gives the rows of more statements, which saves a call. */
  static async openWith<Row extends unknown[]>(db: Database, ids: string[], ...more: { [At in keyof Row]: Statement }) {
    const read = (sql: string) =>
      db.batch<[GalaxyRow, ...unknown[]]>([GALAXY], ...ids.map((id): Statement => [sql, id]), ...more).catch(ifNoTable);
    const [[row], ...rest] = (await read(SYSTEM)) ?? (await read(SYSTEM_OF_SCHEMA_1)) ?? [[]];
    if (!row) throw unavailable();
    return {
      galaxy: new Galaxy(db, row, rest.slice(0, ids.length).flat() as SystemRow[]),
      rows: rest.slice(ids.length) as { [At in keyof Row]: Row[At][] },
    };
  }

  private constructor(
    private readonly db: Database,
    row: GalaxyRow,
    private readonly systems: SystemRow[],
  ) {
    this.contentHash = row.content_hash;
    this.costmapHash = row.costmap_hash;
    this.metadata = JSON.parse(row.metadata);
  }

  /** One of the systems that were named to `open`. */
  systemRow(id: string) {
    const row = this.systems.find((system) => system.id === id);
    if (!row) throw new Refusal(404, `No system has the id ${id}.`);
    if (row.retired) throw new Refusal(410, `The system ${id} was retired by an upgrade.`);
    return row;
  }

  system(id: string) {
    return systemFromRow(this.systemRow(id));
  }

  async bodies(system: { id: string; name: string }): Promise<Bodies> {
    const [row] = await this.db.all<Pick<Rows["bodies"], "data">>(BODIES, system.id);
    if (!row) throw new Refusal(404, `The database has no bodies for ${system.name}.`);
    const { systemId: _, ...bodies } = JSON.parse(row.data);
    return bodies;
  }

  /** For rows that are kept or computed from: it refuses if an upgrade has begun during this request. */
  async snapshot<Row extends unknown[]>(...statements: { [At in keyof Row]: Statement }) {
    const [[galaxy], ...rows] = await this.db.batch<[{ content_hash: string }, ...unknown[]]>(
      [CONTENT_HASH],
      ...statements,
    );
    if (galaxy?.content_hash !== this.contentHash) throw unavailable();
    return rows as { [At in keyof Row]: Row[At][] };
  }
}
