import type { Metadata, Rows } from "my-game-data";
import type { Statement } from "./database.ts";
import type { Point } from "./geometry.ts";
import { unavailable } from "./refusal.ts";

const CHUNKS = `SELECT chunk, levels FROM {costmap_chunks} WHERE chunk IN (SELECT value FROM json_each(?1))`;
const CHUNK_SIDE = 64;

export type Path = number[][];

/** The costs of the cells under some paths. It stands in for a `CostMap`, and reads only their chunks. */
export class Cells {
  private readonly chunks = new Map<number, string>();

  constructor(private readonly grid: Metadata["costMapConfig"]) {}

  /** False for a path that was found before an upgrade shrank the map. */
  holds(path: Path) {
    const { gridOriginX: left, gridOriginY: top, gridWidth, gridHeight } = this.grid;
    return path.every(
      (cell) => cell[0] >= left && cell[0] < left + gridWidth && cell[1] >= top && cell[1] < top + gridHeight,
    );
  }

  /** Reads the chunks under these cells. Give its rows to `add`. */
  statement(path: Path): Statement {
    return [CHUNKS, JSON.stringify([...new Set(path.map((cell) => this.chunkAt(cell[0], cell[1])))])];
  }

  add(rows: Rows["costmap_chunks"][]) {
    for (const { chunk, levels } of rows) this.chunks.set(chunk, atob(levels));
    return this;
  }

  costAt({ x, y }: Point) {
    const { gridOriginX, gridOriginY, gridWidth, minCost, maxCost } = this.grid;
    const levels = this.chunks.get(this.chunkAt(x, y));
    if (!levels) throw unavailable();
    const column = (x - gridOriginX) % CHUNK_SIDE;
    const width = Math.min(CHUNK_SIDE, gridWidth - (x - gridOriginX - column));
    return minCost + (levels.charCodeAt(((y - gridOriginY) % CHUNK_SIDE) * width + column) / 255) * (maxCost - minCost);
  }

  private chunkAt(x: number, y: number) {
    const { gridOriginX, gridOriginY, gridWidth } = this.grid;
    const row = Math.floor((y - gridOriginY) / CHUNK_SIDE);
    return row * Math.ceil(gridWidth / CHUNK_SIDE) + Math.floor((x - gridOriginX) / CHUNK_SIDE);
  }
}
