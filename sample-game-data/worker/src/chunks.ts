import { CostChunks, type Rows } from "my-game-data";
import type { Statement } from "./database.ts";
import type { Galaxy } from "./galaxy.ts";
import type { Path } from "./geometry.ts";
import { unavailable } from "./refusal.ts";

const CHUNKS = `SELECT chunk, levels FROM {costmap_chunks} WHERE chunk IN (SELECT value FROM json_each(?1))`;

export const chunksNumbered = (numbers: number[]): Statement => [CHUNKS, JSON.stringify(numbers)];

/** False for a path that was found before an upgrade shrank the map. */
export function isOnMap({ metadata }: Pick<Galaxy, "metadata">, path: Path) {
  const { gridOriginX: left, gridOriginY: top, gridWidth, gridHeight } = metadata.costMapConfig;
  return path.every(
    (cell) => cell[0] >= left && cell[0] < left + gridWidth && cell[1] >= top && cell[1] < top + gridHeight,
  );
}

/** Reads the part of the map that holds these cells, and the rows of one more statement, which saves a call. */
export async function mapUnder<Row>(galaxy: Galaxy, cells: Path, ...more: [Statement] | []) {
  const grid = galaxy.metadata.costMapConfig;
  const numbers = CostChunks.under(grid, cells);
  const [chunks, rows] = await galaxy.snapshot<[Rows["costmap_chunks"], ...Row[]]>(chunksNumbered(numbers), ...more);
  // A migration makes the table before it fills it.
  if (chunks.length < numbers.length) throw unavailable();
  return { map: new CostChunks(chunks, grid), rows };
}
