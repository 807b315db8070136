import { agree, LIB } from "./agreement.mjs";

const { Cycles } = await import(new URL("cycles.mjs", LIB));
const { Frontier } = await import(new URL("frontier.mjs", LIB));
const { atan2, cos } = await import(new URL("strict-angles.mjs", LIB));
const { exp, log, pow } = await import(new URL("strict-math.mjs", LIB));
const plain = (system) => ({ ...system });
let frontier, cycles;

agree({
  math: (a, b, angle) => [
    exp(-40 * a),
    exp(6 * b),
    log(a * 1e3),
    pow(a, -1 / 1.35),
    pow(a, 1.35),
    cos(angle),
    atan2(b, a - 0.5),
  ],
  // The cases of each galaxy follow the one that brings its metadata.
  galaxy(kind, ...input) {
    if (kind === "metadata") {
      const metadata = JSON.parse(input[0]);
      [frontier, cycles] = [Frontier.of(metadata), Cycles.of(metadata)];
      return true;
    }
    const [galaxy, x, y, z, more, period] = input;
    const space = frontier.galaxy(galaxy);
    if (kind === "price") return cycles.price(more, { galaxy, x, y, z }, period);
    if (kind === "influence") return cycles.influence({ galaxy, x, y, z }, more);
    if (kind === "charted") return [cycles.price("FOOD", more, period), cycles.influence(more, period)];
    if (kind === "within") return space.within(x, y, z, more).map((system) => system.position);
    if (kind === "system") return plain(space.system(x, y, z));
    if (kind === "asteroids") return frontier.asteroids(space.system(x, y, z), 0);
    const sector = space.sector(x, y, z);
    return [
      space.isCharted(x, y, z),
      space.exists(x, y, z),
      space.density(x, y, z, 1, 1, 1)[0][0],
      sector.metallicity,
      sector.age,
      sector.positions(),
    ];
  },
});
