import { systemFromRow, type Bodies, type Metadata, type Rows } from "my-game-data";
import type { Database, Statement } from "./database.ts";
import { Refusal, unavailable } from "./refusal.ts";

const GALAXY = `SELECT content_hash, costmap_hash, metadata FROM {galaxy} WHERE id = 1 AND complete`;
const CONTENT_HASH = `SELECT content_hash FROM {galaxy} WHERE id = 1 AND complete`;
const SYSTEM = `SELECT * FROM {systems_full} WHERE id = ?1`;
const SYSTEM_OF_SCHEMA_1 = `SELECT *, '[]' AS hazards, '[]' AS tags, '' AS notes FROM {systems} WHERE id = ?1`;
const BODIES = `SELECT data FROM {bodies} WHERE system_id = ?1`;

type GalaxyRow = Pick<Rows["galaxy"], "content_hash" | "costmap_hash" | "metadata">;

/** The galaxy that D1 holds, as one request sees it. After an upgrade it may be newer than the installed package. */
export class Galaxy {
  readonly contentHash: string;
  readonly costmapHash: string;
  readonly metadata: Metadata;

  /** Refuses unless a galaxy is wholly loaded. */
  static async open(db: Database) {
    const [row] = (await db.allIfCreated<GalaxyRow>(GALAXY)) ?? [];
    if (!row) throw unavailable();
    return new Galaxy(db, row);
  }

  private constructor(
    private readonly db: Database,
    row: GalaxyRow,
  ) {
    this.contentHash = row.content_hash;
    this.costmapHash = row.costmap_hash;
    this.metadata = JSON.parse(row.metadata);
  }

  async systemRow(id: string) {
    const [row] =
      (await this.db.allIfCreated<Rows["systems_full"]>(SYSTEM, id)) ??
      (await this.db.all<Rows["systems_full"]>(SYSTEM_OF_SCHEMA_1, id));
    if (!row) throw new Refusal(404, `No system has the id ${id}.`);
    if (row.retired) throw new Refusal(410, `The system ${id} was retired by an upgrade.`);
    return row;
  }

  async system(id: string) {
    return systemFromRow(await this.systemRow(id));
  }

  async bodies(system: { id: string; name: string }): Promise<Bodies> {
    const [row] = await this.db.all<Pick<Rows["bodies"], "data">>(BODIES, system.id);
    if (!row) throw new Refusal(404, `The database has no bodies for ${system.name}.`);
    const { systemId: _, ...bodies } = JSON.parse(row.data);
    return bodies;
  }

  /** For rows that are kept or computed from: it refuses if an upgrade has begun during this request. */
  async snapshot<Row>(...statement: Statement) {
    const [[galaxy], rows] = await this.db.batch<[Pick<GalaxyRow, "content_hash">, Row]>([CONTENT_HASH], statement);
    if (galaxy?.content_hash !== this.contentHash) throw unavailable();
    return rows;
  }
}
