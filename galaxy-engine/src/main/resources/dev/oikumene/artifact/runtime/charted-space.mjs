// Which sectors of galaxy 0 belong to the chart, as in ChartedSpace.java.

/** The middle of the sector that holds a coordinate. @param {bigint} coordinate */
export const middleOf = (coordinate) => (coordinate & -16n) + 8n;

/** @param {{x: number, y: number, radius: number}} frame @param {bigint} x @param {bigint} y @param {bigint} z */
export function isInChart(frame, x, y, z) {
  const east = Number(middleOf(x)) - frame.x;
  const north = Number(middleOf(y)) - frame.y;
  return z >= -16n && z < 16n && Math.sqrt(east * east + north * north) <= frame.radius;
}
