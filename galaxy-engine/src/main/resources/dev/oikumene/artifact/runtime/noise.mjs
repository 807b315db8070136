// Simplex noise, as in Noise.java.
import { derive } from "./seed.mjs";

/** The twelve edges of a cube, and a tetrahedron of them again to make sixteen, as x, y, z. */
const EDGES = [
  1, 1, 0, -1, 1, 0, 1, -1, 0, -1, -1, 0, 1, 0, 1, -1, 0, 1, 1, 0, -1, -1, 0, -1, 0, 1, 1, 0, -1, 1, 0, 1, -1, 0, -1,
  -1, 1, 1, 0, -1, 1, 0, 0, -1, 1, 0, -1, -1,
];
const STRIDE_X = 0x9e3779b97f4a7c15n;
const STRIDE_Y = 0xc2b2ae3d27d4eb4fn;
const STRIDE_Z = 0x165667b19e3779f9n;
const SKEW = 1 / 3;
const UNSKEW = 1 / 6;
const SIMPLEX_GAIN = 76.8;

export class Noise {
  #salts;

  /** @param {bigint} seed @param {number} octaves */
  constructor(seed, octaves) {
    this.#salts = Array.from({ length: octaves }, (_, octave) => derive(seed, octave));
  }

  /** In [-1, 1], with features about one unit wide. @param {number} x @param {number} y @param {number} z */
  simplex(x, y, z) {
    let sum = 0;
    let total = 0;
    let amplitude = 1;
    for (const salt of this.#salts) {
      sum += amplitude * simplexOctave(salt, x, y, z);
      total += amplitude;
      amplitude *= 0.5;
      const turned = 1.6 * x - 1.2 * y + 0.37;
      const across = 1.2 * x + 1.6 * y + 0.61;
      x = 2 * z + 0.23;
      y = turned;
      z = across;
    }
    return sum / total;
  }

  /** @param {number} x @param {number} y @param {number} z @param {number} strength */
  warped(x, y, z, strength) {
    const salt = this.#salts[0];
    return this.simplex(
      x + strength * simplexOctave(salt * STRIDE_X, x + 0.31, y, z),
      y + strength * simplexOctave(salt * STRIDE_Y, x, y + 0.47, z),
      z + strength * simplexOctave(salt * STRIDE_Z, x, y, z + 0.73),
    );
  }
}

/** @param {bigint} salt @param {number} x @param {number} y @param {number} z */
function simplexOctave(salt, x, y, z) {
  const skew = (x + y + z) * SKEW;
  const i = Math.floor(x + skew);
  const j = Math.floor(y + skew);
  const k = Math.floor(z + skew);
  const unskew = (i + j + k) * UNSKEW;
  const dx = x - i + unskew;
  const dy = y - j + unskew;
  const dz = z - k + unskew;
  const cell = BigInt.asUintN(64, salt + BigInt(i) * STRIDE_X + BigInt(j) * STRIDE_Y + BigInt(k) * STRIDE_Z);
  const xy = dy < dx ? 1 : 0;
  const yz = dz < dy ? 1 : 0;
  const xz = dz < dx ? 1 : 0;
  return (
    SIMPLEX_GAIN *
    (simplexCorner(cell, 0, 0, 0, dx, dy, dz) +
      simplexCorner(cell, xy & xz, (xy ^ 1) & yz, (xz | yz) ^ 1, dx + UNSKEW, dy + UNSKEW, dz + UNSKEW) +
      simplexCorner(cell, xy | xz, (xy ^ 1) | yz, (xz & yz) ^ 1, dx + SKEW, dy + SKEW, dz + SKEW) +
      simplexCorner(cell + STRIDE_X + STRIDE_Y + STRIDE_Z, 0, 0, 0, dx - 0.5, dy - 0.5, dz - 0.5))
  );
}

/** @param {bigint} cell @param {number} i @param {number} j @param {number} k @param {number} x @param {number} y @param {number} z */
function simplexCorner(cell, i, j, k, x, y, z) {
  const dx = x - i;
  const dy = y - j;
  const dz = z - k;
  const left = 0.5 - dx * dx - dy * dy - dz * dz;
  if (left <= 0) return 0;
  const hash = BigInt.asUintN(64, cell + (i ? STRIDE_X : 0n) + (j ? STRIDE_Y : 0n) + (k ? STRIDE_Z : 0n));
  const edge = 3 * Number(BigInt.asUintN(64, (hash ^ (hash >> 32n)) * 0xd6e8feb86659fd93n) >> 60n);
  const weight = left * left;
  return weight * weight * (EDGES[edge] * dx + EDGES[edge + 1] * dy + EDGES[edge + 2] * dz);
}
