// One sector of the frontier, as in SectorContents.java, Occupancy.java and Earthlikes.java.
import { forgeBodies } from "./forge.mjs";
import { floorDiv, floorMod, toLong } from "./numbers.mjs";
import { derive, seedAt, unitOf } from "./seed.mjs";
import { hashTwo } from "./xxh3.mjs";

/** @import { Bodies, BodiesConfig, FrontierSystem, Position } from "./types.mjs" */
/** @import { Coordinate } from "./numbers.mjs" */
/** @typedef {{index: bigint, disc: import("./disc.mjs").Disc, bodies: BodiesConfig, cubeSide: bigint, existence: bigint, contents: bigint, earthlikes: bigint}} FrontierGalaxy */

const BLOCKS = /* @__PURE__ */ Array.from({ length: 64 }, (_, block) => BigInt(block));

/** A cube of space, 16 cells a side. Each of its 64 blocks holds one system at most. */
export class Sector {
  /** Its cell with the least coordinates. @readonly @type {Position} */
  corner;
  #galaxy;
  #seed;
  #chance;
  #earthlikeBlock;
  /** @type {import("./stars.mjs").StellarRegion | undefined} */
  #region;

  /** @internal @param {FrontierGalaxy} galaxy @param {bigint} x @param {bigint} y @param {bigint} z */
  constructor(galaxy, x, y, z) {
    const expected = galaxy.disc.density(x, y, z);
    this.corner = { x: x & -16n, y: y & -16n, z: z & -16n };
    this.#galaxy = galaxy;
    this.#seed = seedAt(galaxy.existence, this.corner.x, this.corner.y, this.corner.z);
    this.#chance = expected / BLOCKS.length;
    this.#earthlikeBlock = holdsEarthlike(galaxy, [x >> 4n, y >> 4n, z >> 4n], expected)
      ? Number(this.#seed & 63n)
      : -1;
  }

  #stellarRegion() {
    return (this.#region ??= this.#galaxy.disc.region(this.corner.x, this.corner.y, this.corner.z));
  }

  /** The share of heavy elements in its stars, on average; about 0.02 near the Sun. */
  get metallicity() {
    return this.#stellarRegion().metallicity;
  }

  /** The age of its oldest stars, in billions of years. */
  get age() {
    return this.#stellarRegion().age;
  }

  /** Whether a cell lies in this sector and holds a system. @param {Coordinate} x @param {Coordinate} y @param {Coordinate} z */
  exists(x, y, z) {
    return this.system(x, y, z) !== undefined;
  }

  /** The system in a cell of this sector. @param {Coordinate} x @param {Coordinate} y @param {Coordinate} z */
  system(x, y, z) {
    const at = { x: toLong(x, "x"), y: toLong(y, "y"), z: toLong(z, "z") };
    const block = Number(((at.x >> 2n) & 3n) | (at.y & 12n) | ((at.z & 12n) << 2n));
    const held = this.#positionIn(block);
    return held?.x === at.x && held.y === at.y && held.z === at.z ? this.#make(at, block) : undefined;
  }

  /** Where its systems are. */
  positions() {
    return this.systems().map((system) => system.position);
  }

  /** Its systems. The bodies of each are made when they are first read. */
  systems() {
    const systems = [];
    for (let block = 0; block < BLOCKS.length; block++) {
      const position = this.#positionIn(block);
      if (position) systems.push(this.#make(position, block));
    }
    return systems;
  }

  /** @param {number} block */
  #positionIn(block) {
    const hash = hashTwo(this.#seed, BLOCKS[block]);
    if (unitOf(hash) >= this.#chance && block !== this.#earthlikeBlock) return undefined;
    const cell = Number(hash & 63n);
    return {
      x: this.corner.x + BLOCKS[((block & 3) << 2) | (cell & 3)],
      y: this.corner.y + BLOCKS[(block & 12) | ((cell >> 2) & 3)],
      z: this.corner.z + BLOCKS[((block >> 4) << 2) | (cell >> 4)],
    };
  }

  /** @param {Position} position @param {number} block @returns {FrontierSystem} */
  #make(position, block) {
    const { index, contents, bodies: config } = this.#galaxy;
    const forge = () =>
      forgeBodies(
        seedAt(contents, position.x, position.y, position.z),
        this.#stellarRegion(),
        block === this.#earthlikeBlock,
        config,
      );
    /** @type {Bodies | undefined} */
    let bodies;
    return {
      galaxy: index,
      position,
      get bodies() {
        return (bodies ??= forge());
      },
    };
  }
}

/** Each cube of sectors draws one to hold its Earth-like. @param {FrontierGalaxy} galaxy @param {bigint[]} sector @param {number} expected */
function holdsEarthlike({ earthlikes, cubeSide }, sector, expected) {
  const [x, y, z] = sector.map((index) => floorDiv(index, cubeSide));
  const cube = seedAt(earthlikes, x, y, z);
  const drawn = sector.every((index, axis) => floorMod(BigInt.asIntN(64, derive(cube, axis)) - index, cubeSide) === 0n);
  return drawn && unitOf(derive(cube, 3)) < expected;
}
