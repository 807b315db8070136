// Java's StrictMath, which follows fdlibm's algorithms to the bit. Engines' own Math functions differ in the last place.
// Only the arguments that the generator uses are handled: finite, and far from overflow and underflow.

const bitsOfDouble = new DataView(new ArrayBuffer(8));
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;
const EXP_TERMS = [
  0.16666666666666602, -0.0027777777777015593, 6.613756321437934e-5, -1.6533902205465252e-6, 4.1381367970572385e-8,
];
const LOG_ODD = [0.6666666666666735, 0.2857142874366239, 0.1818357216161805, 0.14798198605116586];
const LOG_EVEN = [0.3999999999940942, 0.22222198432149784, 0.15313837699209373];
const POW_TERMS = [
  0.5999999999999946, 0.4285714285785502, 0.33333332981837743, 0.272728123808534, 0.23066074577556175,
  0.20697501780033842,
];

/** @param {number} value */
export function highWord(value) {
  bitsOfDouble.setFloat64(0, value);
  return bitsOfDouble.getInt32(0);
}

/** @param {number} value @param {number} high */
export function withHighWord(value, high) {
  bitsOfDouble.setFloat64(0, value);
  bitsOfDouble.setInt32(0, high);
  return bitsOfDouble.getFloat64(0);
}

/** The value's leading 21 bits, whose products are exact. @param {number} value */
const leading = (value) => withHighWord(0, highWord(value));

/** @param {number} value @param {number} exponent */
const timesTwoTo = (value, exponent) => withHighWord(value, highWord(value) + (exponent << 20));

/** By Horner's rule, from the constant term up. @param {number} x @param {number[]} terms */
export function polynomial(x, terms) {
  let sum = terms[terms.length - 1];
  for (let at = terms.length - 2; at >= 0; at--) sum = terms[at] + x * sum;
  return sum;
}

/** @param {number} x */
export function exp(x) {
  const size = highWord(x) & 0x7fffffff;
  if (size < 0x3e300000) return 1 + x;
  const sign = x < 0 ? -1 : 1;
  const k = size <= 0x3fd62e42 ? 0 : size < 0x3ff0a2b2 ? sign : Math.trunc(1.4426950408889634 * x + sign / 2);
  const high = x - k * LN2_HIGH;
  const low = k * LN2_LOW;
  const r = high - low;
  const c = r - r * r * polynomial(r * r, EXP_TERMS);
  return k === 0 ? 1 - ((r * c) / (c - 2) - r) : timesTwoTo(1 - (low - (r * c) / (2 - c) - high), k);
}

/** @param {number} x positive */
export function log(x) {
  const fraction = highWord(x) & 0xfffff;
  const halved = (fraction + 0x95f64) & 0x100000;
  const k = (highWord(x) >> 20) - 1023 + (halved >> 20);
  const f = withHighWord(x, fraction | (halved ^ 0x3ff00000)) - 1;
  if (((2 + fraction) & 0xfffff) < 3) {
    const rest = f * f * (0.5 - (1 / 3) * f);
    return k === 0 ? f - rest : k * LN2_HIGH - (rest - k * LN2_LOW - f);
  }
  const s = f / (2 + f);
  const z = s * s;
  const rest = z * polynomial(z * z, LOG_ODD) + z * z * polynomial(z * z, LOG_EVEN);
  if (((fraction - 0x6147a) | (0x6b851 - fraction)) > 0) {
    const half = 0.5 * f * f;
    return k === 0 ? f - (half - s * (half + rest)) : k * LN2_HIGH - (half - (s * (half + rest) + k * LN2_LOW) - f);
  }
  return k === 0 ? f - s * (f - rest) : k * LN2_HIGH - (s * (f - rest) - k * LN2_LOW - f);
}

/** @param {number} x positive @param {number} y not a whole number or a half */
export function pow(x, y) {
  if (x === 1) return 1;
  const [logHigh, logLow] = splitLog2(x);
  const yHigh = leading(y);
  const low = (y - yHigh) * logHigh + y * logLow;
  let high = yHigh * logHigh;
  const sum = leading(low + high);
  const n = (highWord(sum) & 0x7fffffff) > 0x3fe00000 ? Math.sign(sum) * Math.floor(Math.abs(sum) + 0.5) : 0;
  high -= n;
  const t = leading(low + high);
  const u = t * 0.6931471824645996;
  const v = (low - (t - high)) * Math.LN2 + t * -1.904654299957768e-9;
  const z = u + v;
  const w = v - (z - u);
  const c = z - z * z * polynomial(z * z, EXP_TERMS);
  return timesTwoTo(1 - ((z * c) / (c - 2) - (w + z * w) - z), n);
}

/** The logarithm to base 2, as a sum whose first part has few bits. @param {number} x */
function splitLog2(x) {
  const fraction = highWord(x) & 0xfffff;
  const k = fraction > 0x3988e && fraction < 0xbb67a ? 1 : 0;
  const carried = fraction >= 0xbb67a ? 1 : 0;
  const n = (highWord(x) >> 20) - 1023 + carried;
  const word = (fraction | 0x3ff00000) - (carried << 20);
  const m = withHighWord(x, word);
  const pivot = k ? 1.5 : 1;
  const [pivotHigh, pivotLow] = k ? [0.5849624872207642, 1.350039202129749e-8] : [0, 0];

  const inverse = 1 / (m + pivot);
  const s = (m - pivot) * inverse;
  const sHigh = leading(s);
  const sumHigh = withHighWord(0, ((word >> 1) | 0x20000000) + 0x80000 + (k << 18));
  const sLow = inverse * (m - pivot - sHigh * sumHigh - sHigh * (m - (sumHigh - pivot)));
  const rest = s * s * (s * s) * polynomial(s * s, POW_TERMS) + sLow * (sHigh + s);
  const tHigh = leading(3 + sHigh * sHigh + rest);
  const u = sHigh * tHigh;
  const v = sLow * tHigh + (rest - (tHigh - 3 - sHigh * sHigh)) * s;
  const pHigh = leading(u + v);
  const zHigh = 0.9617967009544373 * pHigh;
  const zLow = -7.028461650952758e-9 * pHigh + (v - (pHigh - u)) * 0.9617966939259756 + pivotLow;
  const first = leading(zHigh + zLow + pivotHigh + n);
  return [first, zLow - (first - n - pivotHigh - zHigh)];
}
