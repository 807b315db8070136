// A frontier system's profile, read off its bodies, as in WildProfiles.java and Hazards.java.
import { BLACK_BODY_KELVIN } from "./planets.mjs";
import { economicsOf, isFromTo, thoseThatHold, tradeCodesOf } from "./trade.mjs";

/** @import { FrontierSystem, Planet, Star, SystemProfile } from "./types.mjs" */
/** @typedef {SystemProfile["planetary"]} PlanetaryDigits */

// What each digit takes from the environment.
const AIR_HARM = [2, 2, 1, 1, 0, 0, 0, 0, 0, 0, 2, 3, 3, 3, 2, 2];
const HEAT_HARM = [2, 2, 1, 1, 0, 0, 0, 0, 0, 0, 1, 1, 2, 3, 4, 4];
const METAL_STEPS = [0.004, 0.009, 0.018, 0.028];
/** The temperature digit is the number of these that a world is warmer than. */
const KELVIN_STEPS = [180, 223, 248, 273, 278, 283, 293, 303, 313, 323, 338, 353, 373, 410, 460];

/** @param {FrontierSystem} system @param {string} name @returns {SystemProfile | undefined} */
export function wildProfile({ galaxy, position, bodies }, name) {
  const { star, asteroidFields } = bodies;
  const main = kindestPlanet(bodies.planets, star) ?? (asteroidFields[0] && fieldAsWorld(asteroidFields[0], star));
  if (!main) return undefined;
  const metals = METAL_STEPS.filter((least) => star.metallicity >= least).length - 3;
  const digits = {
    attributes: {
      technology: 0,
      environment: Math.max(-4, kindnessOf(main.planetary, star)),
      resources: main.ore + metals + Math.min(2, asteroidFields.length),
    },
    planetary: main.planetary,
    civilization: { population: 0, starport: 0, government: 0, factions: 0, lawLevel: 0 },
  };
  return {
    galaxy,
    ...position,
    name,
    mainWorld: main.index,
    classification: "uninhabited",
    ...digits,
    tradeCodes: tradeCodesOf(digits),
    economics: economicsOf(digits),
    hazards: wildHazards(digits, star),
  };
}

/** @param {Planet[]} planets @param {Star} star */
function kindestPlanet(planets, star) {
  const solid = planets.flatMap(({ type, radius, mass, atmosphere, temperature, water }, index) => {
    if (type === "gas_giant" || type === "ice_giant") return [];
    const planetary = {
      size: Math.min(10, Math.round((radius * 12_742) / 1600)),
      atmosphere,
      temperature: temperatureDigit(temperature),
      hydrography: Math.floor((water + 5) / 10),
    };
    const density = mass / (radius * radius * radius * Math.sqrt(radius));
    const ore = Number(density > 1.1) - Number(density < 0.9);
    return [{ index, planetary, ore, radius, kindness: kindnessOf(planetary, star) }];
  });
  return solid.sort((one, other) => other.kindness - one.kindness || other.radius - one.radius)[0];
}

/** @param {import("./types.mjs").Band} field @param {Star} star */
function fieldAsWorld({ inner, outer }, star) {
  const kelvin = BLACK_BODY_KELVIN * Math.sqrt(Math.sqrt(star.luminosity) / ((inner + outer) / 2));
  const planetary = { size: 0, atmosphere: 0, temperature: temperatureDigit(kelvin), hydrography: 0 };
  return { index: -1, planetary, ore: 0 };
}

/** @param {number} kelvin */
const temperatureDigit = (kelvin) => KELVIN_STEPS.filter((edge) => kelvin > edge).length;

/** @param {Star} star */
const irradiates = ({ type }) => type === "O" || type === "B" || type === "neutron";

/** @param {PlanetaryDigits} world @param {Star} star */
function kindnessOf({ atmosphere: air, temperature: heat, hydrography: water }, star) {
  const harm = AIR_HARM[air] + HEAT_HARM[heat] + (water === 0 ? 1 : 0) + (irradiates(star) ? 2 : 0);
  if (harm > 0) return -harm;
  const someSeas = isFromTo(water, 4, 9);
  return [
    someSeas,
    someSeas && isFromTo(air, 6, 7),
    someSeas && isFromTo(heat, 6, 7),
    air === 6 && isFromTo(water, 6, 7),
  ].filter(Boolean).length;
}

/** Without those of crowding, which the frontier lacks, or of the land, since every hostile world here has another. @param {import("./trade.mjs").ProfileDigits} digits @param {Star} star */
function wildHazards({ attributes, planetary: { atmosphere: air, temperature: heat, hydrography: water } }, star) {
  const hostile = attributes.environment < 0;
  return thoseThatHold({
    radiation: irradiates(star),
    flares: hostile && star.type === "M" && star.age < 4,
    vacuum: air === 0,
    "thin air": isFromTo(air, 1, 3),
    "toxic air": air === 10 || air >= 14,
    "corrosive air": isFromTo(air, 11, 13),
    ice: heat <= 3 && water > 0,
    cold: heat <= 3 && water === 0,
    heat: heat >= 10,
    drought: air >= 2 && heat > 3 && water === 0,
    storms: hostile && isFromTo(air, 8, 9) && heat >= 6 && water >= 5,
  });
}
