// XXH3, 64 bits, with seed 0: the hash behind every seed. Values are unsigned bigints.

const XXH_SECRET = new DataView(
  Uint8Array.from(
    (
      "b8fe6c3923a44bbe7c01812cf721ad1cded46de9839097db7240a4a4b7b3671fcb79e64eccc0e578825ad07dccff7221" +
      "b8084674f743248ee03590e6813a264c3c2852bb91c300cb88d0658b1b532ea371644897a20df94e3819ef46a9deacd8" +
      "a8fa763fe39c343ff9dcbbc7c70b4f1d8a51e04bcdb45931c89f7ec9d9787364eac5ac8334d3ebc3c581a0fffa1363eb" +
      "170ddd51b7f0da49d316552629d4689e2b16be587d47a1fc8ff8b8d17ad031ce45cb3a8f95160428afd7fbcabb4b407e"
    ).match(/../g) ?? [],
    (pair) => parseInt(pair, 16),
  ).buffer,
);
const PRIME_1 = 0x9e3779b185ebca87n;
const PRIME_2 = 0xc2b2ae3d27d4eb4fn;
const PRIME_3 = 0x165667b19e3779f9n;
const STRIPE_BYTES = 64;
const STRIPES_A_BLOCK = 16;

/** @param {number} at */
const secret = (at) => XXH_SECRET.getBigUint64(at, true);
const [KEY_0, KEY_1, KEY_2, KEY_3] = [0, 8, 16, 24].map(secret);
const PAIR_LOW = secret(24) ^ secret(32);
const PAIR_HIGH = secret(40) ^ secret(48);
const swapping = new DataView(new ArrayBuffer(8));

/** The two halves of a 128-bit product, folded together. @param {bigint} a @param {bigint} b */
function foldProduct(a, b) {
  const product = a * b;
  return BigInt.asUintN(64, product ^ (product >> 64n));
}

/** @param {bigint} sum */
function avalanche(sum) {
  let hash = BigInt.asUintN(64, sum);
  hash = BigInt.asUintN(64, (hash ^ (hash >> 37n)) * 0x165667919e3779f9n);
  return hash ^ (hash >> 32n);
}

/** @param {bigint} first @param {bigint} last @param {bigint} length */
function hashEnds(first, last, length) {
  const low = first ^ PAIR_LOW;
  const high = last ^ PAIR_HIGH;
  swapping.setBigUint64(0, low, true);
  return avalanche(length + swapping.getBigUint64(0) + high + foldProduct(low, high));
}

/** The hash of two 64-bit words. @param {bigint} a @param {bigint} b */
export function hashTwo(a, b) {
  return hashEnds(a, b, 16n);
}

/** The hash of three 64-bit words. @param {bigint} a @param {bigint} b @param {bigint} c */
export function hashThree(a, b, c) {
  return avalanche(24n * PRIME_1 + foldProduct(a ^ KEY_0, b ^ KEY_1) + foldProduct(b ^ KEY_2, c ^ KEY_3));
}

/** The hash of a text's UTF-8 bytes. @param {string} text */
export function hashText(text) {
  const bytes = new TextEncoder().encode(text);
  const input = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const size = bytes.length;
  if (size <= 3) return hashTiny(bytes);
  if (size <= 8) return hashShort(input);
  if (size <= 16) return hashEnds(input.getBigUint64(0, true), input.getBigUint64(size - 8, true), BigInt(size));
  return size <= 240 ? hashMedium(input) : hashLong(input);
}

/** @param {Uint8Array} bytes */
function hashTiny(bytes) {
  const size = bytes.length;
  const packed = (bytes[0] << 16) | (bytes[size >> 1] << 24) | bytes[size - 1] | (size << 8);
  const key = XXH_SECRET.getUint32(0, true) ^ XXH_SECRET.getUint32(4, true);
  let hash = size ? BigInt((packed ^ key) >>> 0) : secret(56) ^ secret(64);
  hash = BigInt.asUintN(64, (hash ^ (hash >> 33n)) * PRIME_2);
  hash = BigInt.asUintN(64, (hash ^ (hash >> 29n)) * PRIME_3);
  return hash ^ (hash >> 32n);
}

/** @param {DataView} input */
function hashShort(input) {
  const mixer = 0x9fb21c651e98df25n;
  const size = input.byteLength;
  let hash = ((BigInt(input.getUint32(0, true)) << 32n) + BigInt(input.getUint32(size - 4, true))) ^ KEY_1 ^ KEY_2;
  hash = BigInt.asUintN(64, (hash ^ rotateLeft(hash, 49n) ^ rotateLeft(hash, 24n)) * mixer);
  hash = BigInt.asUintN(64, (hash ^ ((hash >> 35n) + BigInt(size))) * mixer);
  return hash ^ (hash >> 28n);
}

/** @param {DataView} input */
function hashMedium(input) {
  const size = input.byteLength;
  /** @param {number} at @param {number} key */
  const mix = (at, key) =>
    foldProduct(input.getBigUint64(at, true) ^ secret(key), input.getBigUint64(at + 8, true) ^ secret(key + 8));
  let sum = BigInt(size) * PRIME_1;
  if (size <= 128) {
    for (let at = 0; 2 * at < size; at += 16) sum += mix(at, 2 * at) + mix(size - 16 - at, 2 * at + 16);
    return avalanche(sum);
  }
  for (let at = 0; at < 128; at += 16) sum += mix(at, at);
  sum = avalanche(sum);
  for (let at = 128; at + 16 <= size; at += 16) sum += mix(at, at - 125);
  return avalanche(sum + mix(size - 16, 119));
}

/** @param {DataView} input */
function hashLong(input) {
  const size = input.byteLength;
  const lanes = BigUint64Array.of(
    ...[0xc2b2ae3dn, PRIME_1, PRIME_2, PRIME_3, 0x85ebca77c2b2ae63n, 0x85ebca77n, 0x27d4eb2f165667c5n, 0x9e3779b1n],
  );
  /** @param {number} at @param {number} key */
  const absorb = (at, key) => {
    for (let lane = 0; lane < lanes.length; lane++) {
      const word = input.getBigUint64(at + 8 * lane, true);
      const keyed = word ^ secret(key + 8 * lane);
      lanes[lane ^ 1] += word;
      lanes[lane] += (keyed & 0xffffffffn) * (keyed >> 32n);
    }
  };
  for (let stripe = 0; (stripe + 1) * STRIPE_BYTES < size; stripe++) {
    absorb(stripe * STRIPE_BYTES, 8 * (stripe % STRIPES_A_BLOCK));
    if (stripe % STRIPES_A_BLOCK === STRIPES_A_BLOCK - 1) {
      lanes.set(lanes.map((sum, lane) => (sum ^ (sum >> 47n) ^ secret(128 + 8 * lane)) * 0x9e3779b1n));
    }
  }
  absorb(size - STRIPE_BYTES, 121);
  let sum = BigInt(size) * PRIME_1;
  for (let lane = 0; lane < lanes.length; lane += 2) {
    sum += foldProduct(lanes[lane] ^ secret(11 + 8 * lane), lanes[lane + 1] ^ secret(19 + 8 * lane));
  }
  return avalanche(sum);
}

/** @param {bigint} word @param {bigint} bits */
export function rotateLeft(word, bits) {
  return BigInt.asUintN(64, word << bits) | (word >> (64n - bits));
}
