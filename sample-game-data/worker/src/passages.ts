import { CostMap, findRouteInChunks, type Rows } from "my-game-data";
import { chunksNumbered } from "./chunks.ts";
import { ifNoTable } from "./database.ts";
import type { Galaxy } from "./galaxy.ts";
import type { Point } from "./geometry.ts";

const WHOLE_MAP = `SELECT data FROM {costmap} ORDER BY part`;

/** The database has schema 1, or is being migrated from it. */
class NoChunks extends Error {}

let decoded: { hash: string; map: CostMap } | undefined;

/** The cheapest way between two cells, from the few chunks of the map that lie around them. */
export async function findPassage(galaxy: Galaxy, from: Point, to: Point) {
  try {
    return await findRouteInChunks(galaxy.metadata.costMapConfig, from, to, async (chunks) => {
      const [rows] = await galaxy.snapshot<[Rows["costmap_chunks"]]>(chunksNumbered(chunks));
      if (rows.length < chunks.length) throw new NoChunks();
      return rows;
    });
  } catch (error) {
    if (!(error instanceof NoChunks)) ifNoTable(error);
    return (await wholeMap(galaxy)).findRoute(from, to);
  }
}

/** Decoding it takes more CPU than the free plan gives a request, so the isolate keeps it. */
async function wholeMap(galaxy: Galaxy) {
  if (decoded?.hash !== galaxy.costmapHash) {
    const [rows] = await galaxy.snapshot<[Pick<Rows["costmap"], "data">]>([WHOLE_MAP]);
    const parts = rows.map((row) => row.data);
    decoded = { hash: galaxy.costmapHash, map: await CostMap.decode(parts, galaxy.metadata.costMapConfig) };
  }
  return decoded.map;
}
