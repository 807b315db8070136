// Stars, as in StarPhysics.java and StarFormation.java.
import { drawBetween, drawUnit, drawWhole, SALT } from "./body-draws.mjs";
import { clamp, lerp, round } from "./numbers.mjs";
import { pow } from "./strict-math.mjs";

/** @import { Bodies, BodiesConfig, Star } from "./types.mjs" */
/** @typedef {{metallicity: number, age: number}} StellarRegion */

const SUN_KELVIN = 5772;
const SALPETER_EXPONENT = 1.35;
const LEAST_FUSING_MASS = 0.08;
const MOST_LONG_LIVED_MASS = 1.4;
const NEUTRON_RADIUS = 0.000017;
const COLOUR_KELVIN = [800, 1500, 2500, 3500, 4500, 5800, 7000, 10000, 20000, 40000];
const STAR_COLOURS = [
  0x9c2a4a, 0xe0521e, 0xff9a4a, 0xffc080, 0xffdcb0, 0xfff3e0, 0xf5f3ff, 0xcfdcff, 0xadc4ff, 0x9bb4ff,
];

/** @param {bigint} system @param {StellarRegion} region @param {BodiesConfig} config @returns {Star} */
export function primaryOf(system, region, config) {
  const mass = salpeter(config.minStarMass, drawUnit(system, SALT.STAR_MASS));
  if (mass < 8 || drawUnit(system, SALT.COLLAPSE) >= config.neutronShare) return bornIn(system, region, mass);
  const temperature = 1000 * drawWhole(system, SALT.REMNANT_HEAT, 200, 900);
  const heat = temperature / SUN_KELVIN;
  const rootLuminosity = NEUTRON_RADIUS * heat * heat;
  return {
    type: "neutron",
    mass: round(drawBetween(system, SALT.REMNANT_MASS, 1.2, 2.1), 2),
    luminosity: round(rootLuminosity * rootLuminosity, 6),
    temperature,
    radius: NEUTRON_RADIUS,
    colour: starColour(temperature),
    age: starAge(system, region.age),
    metallicity: starMetals(system, region),
  };
}

/** @param {Star} star @param {BodiesConfig} config */
export function suitsLife({ type, mass }, config) {
  return (
    type !== "neutron" && mass >= Math.max(LEAST_FUSING_MASS, config.minLivingStarMass) && mass <= MOST_LONG_LIVED_MASS
  );
}

/** Stands in for a primary that cannot hold a living world. @param {bigint} system @param {StellarRegion} region @param {BodiesConfig} config */
export function longLivedStar(system, region, config) {
  const least = Math.max(config.minStarMass, config.minLivingStarMass);
  const share = 1 - pow(least / MOST_LONG_LIVED_MASS, SALPETER_EXPONENT);
  return bornIn(system, region, salpeter(least, share * drawUnit(system, SALT.HOST_MASS)));
}

/** @param {bigint} system @param {Star} primary @param {number} outermost @param {BodiesConfig} config @returns {Bodies["companion"]} */
export function companionOf(system, primary, outermost, config) {
  if (drawUnit(system, SALT.BINARY) >= config.binaryShare) return null;
  let most = primary.mass;
  while (lifetime(most) < primary.age) most *= 0.9;
  const mass = round(drawBetween(system, SALT.COMPANION_MASS, Math.min(config.minStarMass, most), most), 4);
  const age = Math.min(primary.age, round(lifetime(mass) - 0.0001, 4));
  const spread = drawUnit(system, SALT.SEPARATION);
  const separation = Math.max(1, 4 * outermost) * (1 + 30 * spread * spread * spread);
  return { star: shining(mass, age, primary.metallicity), separation: round(separation, 1) };
}

/** @param {Star} star */
export const nearestOrbit = (star) => 3 * 0.00465 * Math.max(0.1, star.radius);

/** @param {Star} star */
export const farthestOrbit = (star) => 120 * Math.sqrt(star.mass);

/** @param {number} orbit */
export const roundOrbit = (orbit) => round(orbit, orbit < 0.01 ? 6 : orbit < 0.1 ? 5 : orbit < 1 ? 4 : 3);

/** @param {number} least @param {number} unit */
const salpeter = (least, unit) => round(Math.min(100, least * pow(1 - unit, -1 / SALPETER_EXPONENT)), 4);

/** @param {number} mass */
const lifetime = (mass) => Math.max(0.003, (10 * mass) / luminosityOf(mass));

/** @param {bigint} system @param {number} oldest */
const starAge = (system, oldest) => round(oldest * drawBetween(system, SALT.STAR_AGE, 0.3, 1), oldest < 1 ? 4 : 2);

/** @param {bigint} system @param {StellarRegion} region */
const starMetals = (system, region) => round(region.metallicity * drawBetween(system, SALT.STAR_METALS, 0.5, 1.5), 4);

/** @param {bigint} system @param {StellarRegion} region @param {number} mass */
function bornIn(system, region, mass) {
  return shining(mass, starAge(system, Math.min(region.age, 0.95 * lifetime(mass))), starMetals(system, region));
}

/** @param {number} mass @param {number} age @param {number} metallicity @returns {Star} */
function shining(mass, age, metallicity) {
  const luminosity = luminosityOf(mass);
  const root = Math.sqrt(mass);
  const fourthRoot = Math.sqrt(root);
  const radius = Math.max(0.1, root * Math.sqrt(Math.sqrt(fourthRoot)) * (mass < 1 ? fourthRoot : 1));
  const temperature = Math.round(SUN_KELVIN * Math.sqrt(Math.sqrt(luminosity) / radius));
  return {
    type: spectralClass(mass),
    mass,
    luminosity: round(luminosity, luminosity < 1 ? 6 : 2),
    temperature,
    radius: round(radius, 3),
    colour: starColour(temperature),
    age,
    metallicity,
  };
}

/** @param {number} mass */
function spectralClass(mass) {
  if (mass < LEAST_FUSING_MASS) return mass > 0.013 ? "L" : "T";
  if (mass <= 0.8) return mass > 0.45 ? "K" : "M";
  if (mass <= MOST_LONG_LIVED_MASS) return mass > 1.04 ? "F" : "G";
  return mass > 16 ? "O" : mass > 2.1 ? "B" : "A";
}

/** @param {number} mass */
function luminosityOf(mass) {
  const squared = mass * mass;
  const fourthRoot = Math.sqrt(Math.sqrt(mass));
  if (mass < 0.43) return 0.24 * squared * fourthRoot * Math.sqrt(Math.sqrt(fourthRoot));
  return mass < 2 ? squared * squared : Math.min(1.415 * squared * mass * Math.sqrt(mass), 32000 * mass);
}

/** @param {number} kelvin */
function starColour(kelvin) {
  let above = 1;
  while (above < STAR_COLOURS.length - 1 && COLOUR_KELVIN[above] < kelvin) above++;
  const share = clamp((kelvin - COLOUR_KELVIN[above - 1]) / (COLOUR_KELVIN[above] - COLOUR_KELVIN[above - 1]), 0, 1);
  let colour = 0;
  for (let shift = 0; shift <= 16; shift += 8) {
    colour |=
      (lerp((STAR_COLOURS[above - 1] >> shift) & 255, (STAR_COLOURS[above] >> shift) & 255, share) + 0.5) << shift;
  }
  return `#${colour.toString(16).padStart(6, "0")}`;
}
