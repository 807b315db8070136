// What a frontier system holds, as in SystemForge.java, SystemOutline.java and MainWorld.java.
import { childOf, drawBetween, drawWhole, SALT } from "./body-draws.mjs";
import { clamp, lerp, round } from "./numbers.mjs";
import { BLACK_BODY_KELVIN, finishPlanet, planetAt, rockyMass, WARMING } from "./planets.mjs";
import { unitOf } from "./seed.mjs";
import { companionOf, farthestOrbit, longLivedStar, nearestOrbit, primaryOf, roundOrbit, suitsLife } from "./stars.mjs";

/** @import { Band, Bodies, BodiesConfig, Planet, Star } from "./types.mjs" */
/** @import { StellarRegion } from "./stars.mjs" */

const MOST_PLANETS = 12;
const ORBIT_JITTER = 0.1;

/** @param {bigint} system @param {StellarRegion} region @param {boolean} earthlike @param {BodiesConfig} config @returns {Bodies} */
export function forgeBodies(system, region, earthlike, config) {
  const primary = primaryOf(system, region, config);
  const { star, home } = earthlike
    ? withEarthlike(system, primary, region, config)
    : { star: primary, home: undefined };
  const light = Math.sqrt(star.luminosity);
  const frostLine = roundOrbit(2.7 * light);
  const ratio = drawBetween(system, SALT.ORBIT_RATIO, 1.45, 2.05);
  let first = Math.max(
    light * drawBetween(system, SALT.FIRST_ORBIT, 0.12, 0.7),
    nearestOrbit(star) * (1 + 2 * ORBIT_JITTER),
  );
  let count = orbitsThatFit(star, first, ratio, planetsWanted(system, star));

  // The ladder of orbits slides until one rung is the Earth-like's.
  let slot = 0;
  if (home) {
    let inner = home.orbit;
    for (; inner / ratio >= first && slot < count - 1; slot++) inner /= ratio;
    first = inner;
    count = Math.max(slot + 1, orbitsThatFit(star, first, ratio, count));
  }

  const planets = Array.from({ length: count }, (_, index) => {
    if (home && index === slot) return home;
    const seed = childOf(system, SALT.PLANET, index);
    let orbit = first * drawBetween(seed, SALT.ORBIT, 1 - ORBIT_JITTER, 1 + ORBIT_JITTER);
    for (let rung = 0; rung < index; rung++) orbit *= ratio;
    orbit = roundOrbit(orbit);
    return planetAt(seed, star, orbit, orbit > frostLine);
  });
  const asteroidFields = fieldsAmong(system, planets, config.asteroidFieldChance);
  const outermost = Math.max(planets.at(-1)?.orbit ?? frostLine, asteroidFields.at(-1)?.outer ?? 0);
  return {
    star,
    companion: companionOf(system, star, outermost, config),
    habitableZone: bandOf(Math.sqrt(star.luminosity / 1.1), Math.sqrt(star.luminosity / 0.53)),
    frostLine,
    mainWorld: -1,
    planets,
    asteroidFields,
    station: false,
  };
}

/** The Earth-like, and a star that can hold it. @param {bigint} system @param {Star} primary @param {StellarRegion} region @param {BodiesConfig} config */
function withEarthlike(system, primary, region, config) {
  const seed = childOf(system, SALT.MAIN_WORLD, 0);
  const radius = round(drawBetween(seed, SALT.SIZE, 0.8, 1.35), 3);
  const temperature = drawWhole(seed, SALT.CLIMATE, 278, 300);
  const atmosphere = drawWhole(seed, SALT.AIR, 5, 8);
  const root = (BLACK_BODY_KELVIN * WARMING[atmosphere]) / temperature;
  const distance = clamp(root * root * drawBetween(seed, SALT.ORBIT, 0.95, 1.05), 0.96, 1.36);
  /** @param {Star} star */
  const orbitOf = (star) => roundOrbit(distance * Math.sqrt(star.luminosity));

  const fits = orbitOf(primary) >= nearestOrbit(primary) && orbitOf(primary) <= farthestOrbit(primary);
  const star = fits && suitsLife(primary, config) ? primary : longLivedStar(system, region, config);
  const water = drawWhole(seed, SALT.WATER, 40, 85);
  return {
    star,
    home: finishPlanet(seed, {
      orbit: orbitOf(star),
      mass: rockyMass(seed, radius),
      radius,
      temperature,
      atmosphere,
      water,
    }),
  };
}

/** @param {bigint} system @param {Star} star */
function planetsWanted(system, star) {
  const chance = star.type === "neutron" ? 0.15 : 0.3 + 0.7 * Math.min(1, star.metallicity / 0.03);
  let count = 0;
  for (let index = 0; index < MOST_PLANETS; index++) {
    if (unitOf(childOf(system, SALT.PLANET_COUNT, index)) < chance * (1 - 0.07 * index)) count++;
  }
  return count;
}

/** @param {Star} star @param {number} first @param {number} ratio @param {number} wanted */
function orbitsThatFit(star, first, ratio, wanted) {
  let count = 0;
  for (let orbit = first; count < wanted && orbit <= farthestOrbit(star); orbit *= ratio) count++;
  return count;
}

/** @param {bigint} system @param {Planet[]} planets @param {number} chance */
function fieldsAmong(system, planets, chance) {
  return planets.flatMap(({ orbit }, index) => {
    const next = planets.at(index + 1);
    if (unitOf(childOf(system, SALT.FIELD, index)) >= (next?.type.endsWith("giant") ? 3 : 1) * chance) return [];
    const beyond = next?.orbit ?? 2.5 * orbit;
    return [bandOf(lerp(orbit, beyond, 0.25), lerp(orbit, beyond, 0.68))];
  });
}

/** @param {number} inner @param {number} outer @returns {Band} */
function bandOf(inner, outer) {
  return { inner: roundOrbit(inner), outer: roundOrbit(outer) };
}
