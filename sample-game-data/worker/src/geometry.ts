export interface Point {
  x: number;
  y: number;
}

/** Cells as [x, y]. */
export type Path = number[][];

export const distance = (a: Point, b: Point) => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

/** A route as it is travelled. Paths are stored from the lesser id, and `reversed` is for the way back. */
export function leg(fromId: string, toId: string, cost: number, path: Path, reversed: boolean) {
  return { fromId, toId, cost, path: reversed ? path.toReversed() : path };
}
