// The cosine and the arc tangent of Java's StrictMath: see strict-math.mjs.
import { highWord, polynomial, withHighWord } from "./strict-math.mjs";

const SIN_TERMS = [
  0.00833333333332249, -0.0001984126982985795, 2.7557313707070068e-6, -2.5050760253406863e-8, 1.58969099521155e-10,
];
const SIN_FIRST = -0.16666666666666632;
const COS_TERMS = [
  0.0416666666666666, -0.001388888888887411, 2.480158728947673e-5, -2.7557314351390663e-7, 2.087572321298175e-9,
  -1.1359647557788195e-11,
];
/** Half of pi in three pieces of 33 bits, each with what is left after it. */
const QUARTER_TURN = [
  [1.5707963267341256, 6.077100506506192e-11],
  [6.077100506303966e-11, 2.0222662487959506e-21],
  [2.0222662487111665e-21, 8.4784276603689e-32],
];
const ATAN_EVEN = [
  0.3333333333333293, 0.14285714272503466, 0.09090887133436507, 0.06661073137387531, 0.049768779946159324,
  0.016285820115365782,
];
const ATAN_ODD = [
  -0.19999999999876483, -0.11111110405462356, -0.0769187620504483, -0.058335701337905735, -0.036531572744216916,
];
/** The arc tangents of 0.5, 1, 1.5 and infinity, each in two parts. */
const ATAN_PIVOTS = [
  [0.4636476090008061, 2.2698777452961687e-17],
  [0.7853981633974483, 3.061616997868383e-17],
  [0.982793723247329, 1.3903311031230998e-17],
  [1.5707963267948966, 6.123233995736766e-17],
];
const PI_LOW = 1.2246467991473532e-16;

/** @param {number} angle less than 800,000 either way */
export function cos(angle) {
  const x = Math.abs(angle);
  if (highWord(x) <= 0x3fe921fb) return nearCos(x, 0);
  const [quarters, head, tail] = reduceAngle(x);
  const value = quarters % 2 === 0 ? nearCos(head, tail) : nearSin(head, tail);
  return quarters % 4 === 1 || quarters % 4 === 2 ? -value : value;
}

/** The quarter turns in an angle, and the rest in two parts. @param {number} x */
function reduceAngle(x) {
  const word = highWord(x);
  const n = Math.trunc(x * 0.6366197723675814 + 0.5);
  let rest = x - n * QUARTER_TURN[0][0];
  let error = n * QUARTER_TURN[0][1];
  if (word === 0x3ff921fb) {
    rest -= QUARTER_TURN[1][0];
    error = QUARTER_TURN[1][1];
  } else if (n >= 32 || word === highWord((n * Math.PI) / 2)) {
    // Where most bits cancel, more pieces are needed.
    for (let piece = 1; piece <= 2; piece++) {
      if ((word >> 20) - ((highWord(rest - error) >> 20) & 0x7ff) <= (piece === 1 ? 16 : 49)) break;
      const before = rest;
      const step = n * QUARTER_TURN[piece][0];
      rest = before - step;
      error = n * QUARTER_TURN[piece][1] - (before - rest - step);
    }
  }
  return [n, rest - error, rest - (rest - error) - error];
}

/** @param {number} x @param {number} tail */
function nearCos(x, tail) {
  const size = highWord(x) & 0x7fffffff;
  if (size < 0x3e400000) return 1;
  const z = x * x;
  const rest = z * (z * polynomial(z, COS_TERMS)) - x * tail;
  const shift = size < 0x3fd33333 ? 0 : size > 0x3fe90000 ? 0.28125 : withHighWord(0, size - 0x200000);
  return 1 - shift - (0.5 * z - shift - rest);
}

/** @param {number} x @param {number} tail */
function nearSin(x, tail) {
  if ((highWord(x) & 0x7fffffff) < 0x3e400000) return x;
  const z = x * x;
  const cube = z * x;
  return x - (z * (0.5 * tail - cube * polynomial(z, SIN_TERMS)) - tail - cube * SIN_FIRST);
}

/** @param {number} y @param {number} x neither is 2^60 times the other, unless that is 0 */
export function atan2(y, x) {
  if (y === 0) return x < 0 ? Math.PI : 0;
  const angle = x === 0 ? Math.PI / 2 : atanOf(Math.abs(y / x));
  return Math.sign(y) * (x < 0 ? Math.PI - (angle - PI_LOW) : angle);
}

/** @param {number} ratio not negative */
function atanOf(ratio) {
  const word = highWord(ratio);
  if (word < 0x3e200000) return ratio;
  const pivot = word < 0x3fdc0000 ? -1 : word < 0x3fe60000 ? 0 : word < 0x3ff30000 ? 1 : word < 0x40038000 ? 2 : 3;
  const x = [
    ratio,
    (2 * ratio - 1) / (2 + ratio),
    (ratio - 1) / (ratio + 1),
    (ratio - 1.5) / (1 + 1.5 * ratio),
    -1 / ratio,
  ][pivot + 1];
  const z = x * x;
  const sum = z * polynomial(z * z, ATAN_EVEN) + z * z * polynomial(z * z, ATAN_ODD);
  return pivot < 0 ? x - x * sum : ATAN_PIVOTS[pivot][0] - (x * sum - ATAN_PIVOTS[pivot][1] - x);
}
