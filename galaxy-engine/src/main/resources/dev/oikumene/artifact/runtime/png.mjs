// Decodes an 8-bit grey PNG.

/** @import { Bytes } from "./cost-map.mjs" */

const PNG_SIGNATURE = [137, 80, 78, 71, 13, 10, 26, 10];
const CHUNK_FRAME_BYTES = 12;
const HEADER_BYTES = 13;
const SPARE_FILE_BYTES = 1 << 20;
/** Deflate expands about a thousandfold at most, so this bounds what one write can unpack. */
const INFLATE_SLICE_BYTES = 1 << 14;

/**
 * @param {string} reason
 * @param {unknown} [cause]
 */
function badPng(reason, cause) {
  return new Error(`Cannot decode the cost map: ${reason}.`, cause === undefined ? {} : { cause });
}

/**
 * @param {Bytes | readonly Bytes[]} png
 * @param {number} width
 * @param {number} height
 */
export async function decodePng(png, width, height) {
  const rowBytes = (width + 1) * height;
  const file = joinParts(png, 2 * rowBytes + SPARE_FILE_BYTES);
  return unfilter(await inflate(imageData(file, width, height), rowBytes), width, height);
}

/**
 * @param {Bytes | readonly Bytes[]} png
 * @param {number} maxBytes
 */
function joinParts(png, maxBytes) {
  const parts = (Array.isArray(png) && typeof png[0] !== "number" ? png : [png]).map((part) => {
    if (ArrayBuffer.isView(part)) return new Uint8Array(part.buffer, part.byteOffset, part.byteLength);
    if (part instanceof ArrayBuffer) return new Uint8Array(part);
    if (Array.isArray(part)) return part;
    throw new TypeError("Each part of the cost map must be an ArrayBuffer, a typed array or an array of bytes.");
  });
  const size = parts.reduce((sum, part) => sum + part.length, 0);
  if (size > maxBytes) throw badPng(`the file's ${size} bytes are too many for a map of this size`);
  const file = new Uint8Array(size);
  let at = 0;
  for (const part of parts) {
    // For a plain array, as D1 gives, the loop is several times faster than set().
    if (Array.isArray(part)) for (let byte = 0; byte < part.length; byte++) file[at + byte] = part[byte];
    else file.set(part, at);
    at += part.length;
  }
  return file;
}

/**
 * Checks every chunk, and moves the compressed pixels to the front of the file.
 * @param {Uint8Array<ArrayBuffer>} file
 * @param {number} width
 * @param {number} height
 */
function imageData(file, width, height) {
  if (file.length === 0) throw badPng("the file is empty");
  if (PNG_SIGNATURE.some((byte, at) => file[at] !== byte)) throw badPng("the file is not a PNG");
  const view = new DataView(file.buffer);
  let size = 0;
  for (let at = PNG_SIGNATURE.length; ;) {
    const next = at + CHUNK_FRAME_BYTES + (at + 4 <= file.length ? view.getUint32(at) : 0);
    if (next > file.length) throw badPng("the file is cut short; is a part missing?");
    if (crc32(file, at + 4, next - 4) !== view.getInt32(next - 4)) {
      throw badPng(`the chunk at byte ${at} fails its checksum; is a part damaged or out of order?`);
    }
    const type = String.fromCharCode(...file.subarray(at + 4, at + 8));
    const body = file.subarray(at + 8, next - 4);
    if (at === PNG_SIGNATURE.length) {
      if (type !== "IHDR" || body.length !== HEADER_BYTES) throw badPng("the file does not begin with a header");
      const found = `${view.getUint32(at + 8)} x ${view.getUint32(at + 12)}`;
      if (found !== `${width} x ${height}`) throw badPng(`it is ${found}, but the metadata says ${width} x ${height}`);
      if (body.subarray(8).join() !== "8,0,0,0,0") throw badPng("it must be 8-bit grey and not interlaced");
    } else if (type === "IDAT") {
      file.copyWithin(size, at + 8, next - 4);
      size += body.length;
    } else if (type === "IEND") {
      if (next < file.length) throw badPng("there are bytes after the end of the image");
      return file.subarray(0, size);
    } else if (!/^[a-z][a-zA-Z]{3}$/.test(type)) {
      throw badPng(`it has an unexpected chunk, ${JSON.stringify(type)}`);
    }
    at = next;
  }
}

const CRC_TABLE = new Int32Array(256).map((_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

/**
 * @param {Uint8Array} bytes
 * @param {number} start
 * @param {number} end
 */
function crc32(bytes, start, end) {
  let crc = -1;
  for (let at = start; at < end; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc;
}

/**
 * Stops as soon as the data unpacks to more than the expected size.
 * @param {Uint8Array<ArrayBuffer>} packed
 * @param {number} size
 */
async function inflate(packed, size) {
  let sent = 0;
  const slices = new ReadableStream({
    pull(stream) {
      if (sent >= packed.length) stream.close();
      else stream.enqueue(packed.subarray(sent, (sent += INFLATE_SLICE_BYTES)));
    },
  });
  const reader = slices.pipeThrough(new DecompressionStream("deflate")).getReader();
  const rows = new Uint8Array(size);
  for (let filled = 0; ;) {
    const { done, value } = await reader.read().catch((cause) => {
      throw badPng("its compressed pixels are damaged", cause);
    });
    if (done) {
      if (filled < size) throw badPng("it has too few pixels");
      return rows;
    }
    if (filled + value.length > size) {
      await reader.cancel().catch(() => {});
      throw badPng("it has too many pixels");
    }
    rows.set(value, filled);
    filled += value.length;
  }
}

/**
 * Undoes each row's filter and drops its filter byte, in place.
 * @param {Uint8Array} rows
 * @param {number} width
 * @param {number} height
 */
function unfilter(rows, width, height) {
  for (let y = 0; y < height; y++) {
    const start = y * width;
    const filter = rows[start + y];
    if (filter >= PREDICTORS.length) throw badPng(`row ${y} has the unknown filter ${filter}`);
    rows.copyWithin(start, start + y + 1, start + y + 1 + width);
    const predict = PREDICTORS[filter];
    if (!predict) continue;
    for (let at = start, left = 0, upLeft = 0; at < start + width; at++) {
      const up = y > 0 ? rows[at - width] : 0;
      left = rows[at] = (rows[at] + predict(left, up, upLeft)) & 0xff;
      upLeft = up;
    }
  }
  return rows.subarray(0, width * height);
}

/**
 * PNG's filters: None, Sub, Up, Average and Paeth.
 * @type {(((left: number, up: number, upLeft: number) => number) | null)[]}
 */
const PREDICTORS = [
  null,
  (left) => left,
  (_, up) => up,
  (left, up) => (left + up) >> 1,
  (left, up, upLeft) => {
    const offLeft = Math.abs(up - upLeft);
    const offUp = Math.abs(left - upLeft);
    const offUpLeft = Math.abs(left + up - 2 * upLeft);
    if (offLeft <= offUp && offLeft <= offUpLeft) return left;
    return offUp <= offUpLeft ? up : upLeft;
  },
];
