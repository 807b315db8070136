import built from "../target/galaxy/metadata.json" with { type: "json" };
import { CostMap, RouteNetwork } from "../target/galaxy/runtime/galaxy.mjs";
import { ALL_COST_MAP_PARTS, ALL_ROUTES, GALAXY, PLAIN_SYSTEM, SYSTEM } from "./queries.mjs";
import { Refusal } from "./refusal.mjs";

/** @typedef {{ content_hash: string, costmap_hash: string, metadata: string }} GalaxyRow */
/** @typedef {{ trade_codes: string, hazards: string, tags: string }} JsonLists */
/** @typedef {{ id: string, name: string, x: number, y: number, retired: number } & JsonLists} SystemRow */

// Kept for the life of the isolate. Values, not promises: a request must not wait on another's query.
/** @type {{ hash: string, map: CostMap } | undefined} */
let decoded;
/** @type {{ hash: string, network: RouteNetwork } | undefined} */
let known;

const PREFIX = built.config.sql?.tablePrefix ?? "";
const TABLES =
  /\b(?:FROM|JOIN|INTO|UPDATE)\s+(?=(?:galaxy|systems|systems_full|routes|trade_partners|bodies|costmap|player_routes|events)\b)/g;

/**
 * Prepares a query, with the pom's `sql.tablePrefix` before the name of each generated table.
 * @param {D1Database} db
 * @param {string} sql
 */
const prepare = (db, sql) => db.prepare(sql.replace(TABLES, (before) => before + PREFIX));

export const unavailable = () =>
  new Refusal(503, "The galaxy is not loaded yet, or is being upgraded.", { "Retry-After": "10" });

/** The galaxy in D1, as one request sees it. */
export class GalaxyDatabase {
  /** @param {D1Database} db */
  static async open(db) {
    try {
      /** @type {GalaxyRow | null} */
      const row = await prepare(db, GALAXY).first();
      if (row) return new GalaxyDatabase(db, row);
    } catch (error) {
      if (!String(error).includes("no such table")) throw error;
    }
    throw unavailable();
  }

  /**
   * @param {D1Database} db
   * @param {GalaxyRow} row
   */
  constructor(db, row) {
    this.db = db;
    this.contentHash = row.content_hash;
    this.costmapHash = row.costmap_hash;
    this.metadata = JSON.parse(row.metadata);
    /** @type {number} */
    this.maxRange = this.metadata.routeConfig.maxRange;
  }

  /**
   * @param {string} sql
   * @param {unknown[]} parameters
   * @returns {Promise<any[]>}
   */
  async query(sql, ...parameters) {
    const statement = prepare(this.db, sql).bind(...parameters);
    return (await statement.all()).results;
  }

  /**
   * @param {string} id
   * @returns {Promise<SystemRow>}
   */
  async system(id) {
    const [system] = await this.query(SYSTEM, id).catch((error) => {
      if (!String(error).includes("no such table")) throw error;
      return this.query(PLAIN_SYSTEM, id);
    });
    if (!system) throw new Refusal(404, `No system has the id ${id}.`);
    if (system.retired) throw new Refusal(410, `The system ${id} was retired by an upgrade.`);
    return system;
  }

  async costMap() {
    if (decoded?.hash !== this.costmapHash) {
      const parts = (await this.#snapshot(ALL_COST_MAP_PARTS)).map((row) => row.data);
      const map = await CostMap.decode(parts, this.metadata.costMapConfig);
      decoded = { hash: this.costmapHash, map };
    }
    return decoded.map;
  }

  async network() {
    if (known?.hash !== this.contentHash) {
      const routes = [];
      for (const row of await this.#snapshot(ALL_ROUTES)) {
        const origins = JSON.parse(row.origins);
        const costs = JSON.parse(row.costs);
        for (let at = 0; at < origins.length; at++) {
          routes.push({ originId: origins[at], destinationId: row.destination_id, cost: costs[at] });
        }
      }
      known = { hash: this.contentHash, network: new RouteNetwork(routes) };
    }
    return known.network;
  }

  /**
   * A batch is one transaction, so rows from an upgrade that began during this request are never cached.
   * @param {string} sql
   */
  async #snapshot(sql) {
    /** @type {D1Result<any>[]} */
    const [galaxy, rows] = await this.db.batch([prepare(this.db, GALAXY), prepare(this.db, sql)]);
    if (galaxy.results[0]?.content_hash !== this.contentHash) throw unavailable();
    return rows.results;
  }
}
