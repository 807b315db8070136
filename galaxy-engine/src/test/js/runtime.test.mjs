// Run by RuntimeIT, which writes the galaxy and the engine's answers.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { crc32, deflateSync } from "node:zlib";

const file = (name) => join(process.env.GALAXY_TEST_FOLDER, name);
const json = (name) => JSON.parse(readFileSync(file(name), "utf8"));
const runtime = await import(pathToFileURL(file("galaxy/runtime/galaxy.mjs")));
const { CostMap, RouteNetwork } = runtime;
const { CostChunks, findRouteInChunks } = await import(pathToFileURL(file("node_modules/my-game-data/index.mjs")));
const { routes } = json("galaxy/routes.json");
const point = ([x, y]) => ({ x, y });

let state = 1;
const random = (bound) => (state = (state * 48271) % 2147483647) % bound;

test("the exports are the documented three", () => {
  assert.deepEqual(Object.keys(runtime), ["CostMap", "RouteNetwork", "Voyages"]);
});

for (const { name, png, levels, config, passages } of json("expected.json")) {
  test(`${passages.length} costs and paths equal the engine's: ${name}`, async () => {
    const map = await CostMap.decode(Buffer.from(png, "base64"), config);
    for (const passage of passages) {
      assert.deepEqual(map.findRoute(point(passage.path[0]), point(passage.path.at(-1))), passage);
    }
  });

  test(`so do those that are found in chunks: ${name}`, async () => {
    const chunks = chunksOf(Buffer.from(levels, "base64"), config);
    for (const passage of passages) {
      const asked = [];
      const read = async (numbers) => (asked.push(...numbers), numbers.map((number) => chunks[number]).reverse());
      const [from, to] = [point(passage.path[0]), point(passage.path.at(-1))];
      assert.deepEqual(await findRouteInChunks(config, from, to, read), passage);
      assert.equal(new Set(asked).size, asked.length);
    }
  });

  test(`the chunks under a path give the map's costs: ${name}`, () => {
    const pixels = Buffer.from(levels, "base64");
    const [map, chunks] = [new CostMap(pixels, config), chunksOf(pixels, config)];
    for (const { path } of passages.slice(-100)) {
      const rows = CostChunks.under(config, path).map((number) => chunks[number]);
      const part = new CostChunks(rows, config);
      for (const cell of path.map(point)) assert.equal(part.costAt(cell), map.costAt(cell));
    }
  });
}

/** The rows of costmap_chunks, as docs/d1.md describes them. */
function chunksOf(levels, { gridWidth, gridHeight }) {
  const chunks = [];
  for (let at = 0; at < gridWidth * gridHeight; at++) {
    (chunks[((at / gridWidth) >> 6) * Math.ceil(gridWidth / 64) + ((at % gridWidth) >> 6)] ??= []).push(levels[at]);
  }
  return chunks.map((cells, chunk) => ({ chunk, levels: Buffer.from(cells).toString("base64") }));
}

test("a chunk that is missing or of another map is refused", async () => {
  const search = (rows) => findRouteInChunks(TINY, { x: 0, y: 0 }, { x: 3, y: 3 }, async () => rows);
  await assert.rejects(search([]), /Chunk 0 of the cost map is missing/);
  await assert.rejects(search([{ chunk: 0, levels: "AAAA" }]), /does not fit/);
  assert.throws(() => new CostChunks([], TINY).costAt({ x: 0, y: 0 }), /Chunk 0 of the cost map is missing/);
  assert.throws(() => CostChunks.under(TINY, [[-1, 0]]), /outside the cost map/);
});

test("parts of any kind join to a map that gives every published route", async () => {
  const png = new Uint8Array(readFileSync(file("galaxy/costmap.png")));
  const parts = [
    [...png.subarray(0, 5)],
    png.slice(5, 99).buffer,
    [],
    new DataView(png.buffer, 99, 1),
    png.subarray(100),
  ];
  for (const input of [parts, [...png], png.buffer]) {
    const map = await CostMap.decode(input, json("galaxy/metadata.json").costMapConfig);
    for (const { cost, path } of routes) {
      assert.deepEqual(map.findRoute(point(path[0]), point(path.at(-1))), { cost, path });
    }
  }
});

const SIDE = 16;
const TINY = { gridOriginX: 0, gridOriginY: 0, gridWidth: SIDE, gridHeight: SIDE, minCost: 1, maxCost: 256 };
const BLANK = Buffer.alloc((SIDE + 1) * SIDE);

function chunk(type, body) {
  const framed = Buffer.concat([Buffer.alloc(4), Buffer.from(type), body, Buffer.alloc(4)]);
  framed.writeUInt32BE(body.length);
  framed.writeUInt32BE(crc32(framed.subarray(4, -4)), framed.length - 4);
  return framed;
}

function pngOf(packed, { width = SIDE, format = [8, 0, 0, 0, 0], extra = "tEXt" } = {}) {
  return Buffer.concat([
    Buffer.from("89504e470d0a1a0a", "hex"),
    chunk("IHDR", Buffer.from([0, 0, 0, width, 0, 0, 0, SIDE, ...format])),
    chunk(extra, Buffer.from("a\0b")),
    chunk("IDAT", packed.subarray(0, 3)),
    chunk("IDAT", packed.subarray(3)),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}

test("all five filters decode, on the first row too", async () => {
  for (let trial = 0; trial < 10; trial++) {
    const pixels = Array.from({ length: SIDE }, () => Array.from({ length: SIDE }, () => random(trial < 5 ? 256 : 5)));
    const rows = pixels.flatMap((row, y) => {
      const filter = (y + trial) % 5;
      const bytes = row.map((pixel, x) => {
        const [a, b, c] = [row[x - 1] ?? 0, pixels[y - 1]?.[x] ?? 0, pixels[y - 1]?.[x - 1] ?? 0];
        const [paeth] = [a, b, c].sort((p, q) => Math.abs(a + b - c - p) - Math.abs(a + b - c - q));
        return pixel - [0, a, b, Math.floor((a + b) / 2), paeth][filter];
      });
      return [filter, ...bytes];
    });
    const map = await CostMap.decode(pngOf(deflateSync(Buffer.from(rows))), TINY);
    assert.deepEqual(
      pixels.map((row, y) => row.map((_, x) => Math.round(map.costAt({ x, y }) - 1))),
      pixels,
    );
  }
});

test("a wrong file is refused with its reason", async () => {
  const packed = deflateSync(BLANK);
  for (const [png, reason] of [
    [[], /empty/],
    [["text"], /must be an ArrayBuffer/],
    [Buffer.from("GIF89a and more"), /not a PNG/],
    [pngOf(packed, { width: 17 }), /17 x 16, but the metadata says 16 x 16/],
    [pngOf(packed, { format: [8, 2, 0, 0, 0] }), /8-bit grey/],
    [pngOf(packed, { format: [8, 0, 0, 0, 1] }), /interlaced/],
    [pngOf(packed, { extra: "IHDR" }), /unexpected chunk/],
    [[pngOf(packed), [0]], /after the end/],
    [[pngOf(packed), Buffer.alloc(2 << 20)], /too many for a map/],
    [pngOf(packed.subarray(0, -2)), /damaged/],
    [pngOf(deflateSync(BLANK.subarray(1))), /too few pixels/],
    [pngOf(deflateSync(Buffer.alloc(50 << 20))), /too many pixels/],
    [pngOf(deflateSync(Buffer.from(BLANK).fill(5))), /unknown filter 5/],
  ]) {
    await assert.rejects(CostMap.decode(png, TINY), reason);
  }
});

test("every truncation and every flipped bit is refused", async () => {
  const png = pngOf(deflateSync(BLANK));
  for (let at = 0; at < png.length; at++) {
    await assert.rejects(CostMap.decode(png.subarray(0, at), TINY), /Cannot decode the cost map/);
    for (let bit = 0; bit < 8; bit++) {
      const flipped = Buffer.from(png);
      flipped[at] ^= 1 << bit;
      await assert.rejects(CostMap.decode(flipped, TINY), /Cannot decode the cost map/);
    }
  }
});

test("random damage under good checksums is decoded or refused", async () => {
  const end = Date.now() + 1000 * Number(process.env.FUZZ_SECONDS ?? 1);
  const spoil = (bytes) => {
    const at = random(bytes.length);
    const noise = Array.from({ length: random(4) }, () => random(256));
    return Buffer.from([...bytes.subarray(0, at), ...noise, ...bytes.subarray(at + random(4))]);
  };
  let refused = 0;
  for (let round = 0; round < 100 || Date.now() < end; round++) {
    const rows = BLANK.map(() => random(5));
    const png = [
      () => pngOf(deflateSync(spoil(rows))),
      () => pngOf(spoil(deflateSync(rows))),
      () => pngOf(deflateSync(rows), { format: spoil(Buffer.from([8, 0, 0, 0, 0])) }),
      () => spoil(pngOf(deflateSync(rows))),
    ][round % 4]();
    await CostMap.decode(png, TINY).then(
      (map) => assert.ok(map.costAt({ x: SIDE - 1, y: SIDE - 1 }) >= 1),
      (error) => {
        assert.match(error.message, /^Cannot decode the cost map/, png.toString("hex"));
        refused++;
      },
    );
  }
  assert.ok(refused > 0);
});

test("bad points, configurations and routes are refused", () => {
  const levels = new Uint8Array(SIDE * SIDE);
  const map = new CostMap(levels, TINY);
  assert.throws(() => map.findRoute({ x: 0, y: 0 }, { x: 16, y: 0 }), /\(16, 0\) lies outside .* to \(15, 15\)/);
  assert.throws(() => map.costAt({ x: 0.5, y: 0 }), /whole numbers/);
  assert.throws(() => new CostMap(levels.subarray(1), TINY), /a byte for each cell/);
  assert.throws(() => new CostMap(levels, undefined), /costMapConfig/);
  for (const change of [{ minCost: 0 }, { maxCost: NaN }, { maxCost: 1e300 }, { gridWidth: 2 ** 30 }]) {
    assert.throws(() => new CostMap(levels, { ...TINY, ...change }), RangeError);
  }
  assert.throws(() => new RouteNetwork([{ origin_id: "a", destination_id: "b", cost: 1 }]), /originId/);
});

test("journeys cost what Floyd and Warshall's method gives", () => {
  const sparse = routes.filter(() => random(4) === 0);
  const ids = [...new Set(routes.flatMap((route) => [route.originId, route.destinationId]))];
  const least = Object.fromEntries(
    ids.map((a) => [a, Object.fromEntries(ids.map((b) => [b, a === b ? 0 : Infinity]))]),
  );
  for (const { originId: a, destinationId: b, cost } of sparse) least[a][b] = least[b][a] = Math.round(cost * 1000);
  for (const via of ids) {
    for (const a of ids) for (const b of ids) least[a][b] = Math.min(least[a][b], least[a][via] + least[via][b]);
  }
  const network = new RouteNetwork(sparse.slice(20));
  for (const a of ids) {
    for (const b of ids) {
      const journey = network.planJourney(a, b, { discoveries: sparse.slice(0, 20) });
      assert.equal(journey?.cost ?? Infinity, least[a][b] / 1000);
      if (!journey) continue;
      assert.deepEqual([a, ...journey.legs.map((leg) => leg.toId)], [...journey.legs.map((leg) => leg.fromId), b]);
    }
  }
});

const route = ([originId, destinationId], cost) => ({ originId, destinationId, cost });

test("discoveries serve one journey only", () => {
  const network = new RouteNetwork([route("ab", 0.1)]);
  assert.equal(network.planJourney("a", "c", { discoveries: [route("cb", 0.2)] }).cost, 0.3);
  assert.equal(network.planJourney("a", "c"), null);
});

test("equal journeys are settled by legs, then ids, in any order of routes", () => {
  const ways = [
    route("ab", 1),
    route("bc", 1),
    route("cz", 4),
    route("ae", 3),
    route("ez", 3),
    route("ad", 4),
    route("dz", 2),
  ];
  for (const order of [ways, ways.toReversed()]) {
    const { legs } = new RouteNetwork(order).planJourney("a", "z");
    assert.equal(legs.map((leg) => leg.toId).join(""), "dz");
  }
});

test("a numbered network plans the same journeys, and refuses bad numbers", () => {
  const ids = [...new Set(routes.flatMap((route) => [route.destinationId, route.originId]))].reverse();
  const plain = routes.map(({ originId, destinationId, cost }) => ({ originId, destinationId, cost }));
  const numbers = plain.flatMap((route) => [ids.indexOf(route.originId), ids.indexOf(route.destinationId), route.cost]);
  const [numbered, named] = [RouteNetwork.numbered(ids, numbers), new RouteNetwork(plain)];
  const options = { discoveries: [{ originId: "new", destinationId: ids[3], cost: 1 }] };
  for (const from of ids) {
    for (const to of [...ids, "new", "unknown"]) {
      assert.deepEqual(numbered.planJourney(from, to, options), named.planJourney(from, to, options));
    }
  }
  for (const bad of ["0 2 1", "-1 1 1", "0.5 1 1", "0 1 -1", "0 1 NaN", "0 1"]) {
    assert.throws(() => RouteNetwork.numbered(["a", "b"], bad.split(" ").map(Number)), /Route 0 must/);
  }
  assert.throws(() => RouteNetwork.numbered(["a", "a"], []), /differ/);
});
