import { agree, colonyAnswer, LIB } from "./agreement.mjs";

const { atan2, cos } = await import(new URL("strict-angles.mjs", LIB));
const { exp, log, pow } = await import(new URL("strict-math.mjs", LIB));
const plain = (system) => ({ ...system });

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
  galaxy(kind, ...input) {
    const [frontier, cycles] = [this.Frontier.of(this.metadata), this.Cycles.of(this.metadata)];
    const [galaxy, x, y, z, more, period] = input;
    const space = frontier.galaxy(galaxy);
    if (kind === "price") return cycles.price(more, { galaxy, x, y, z }, period);
    if (kind === "influence") return cycles.influence({ galaxy, x, y, z }, more);
    if (kind === "charted") return [cycles.price("FOOD", more, period), cycles.influence(more, period)];
    if (kind === "within") return space.within(x, y, z, more).map((system) => system.position);
    if (kind === "system") return plain(space.system(x, y, z));
    if (kind === "name") return frontier.name(space.system(x, y, z));
    if (kind === "asteroids") return frontier.asteroids(space.system(x, y, z), 0);
    if (kind === "colony") {
      const system = space.system(x, y, z);
      const profile = frontier.profile(system);
      return profile ? colonyAnswer(this, profile, system.bodies, more) : "no world";
    }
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
