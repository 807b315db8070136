// Planets, as in PlanetFormation.java and PlanetClimate.java.
import { drawBetween, drawUnit, drawWhole, SALT } from "./body-draws.mjs";
import { clamp, round } from "./numbers.mjs";

/** @import { Planet, Star } from "./types.mjs" */

export const BLACK_BODY_KELVIN = 278.3;
/** Albedo and greenhouse together, by atmosphere digit. */
export const WARMING = [0.97, 0.94, 0.96, 0.96, 1, 1, 1.035, 1.035, 1.12, 1.12, 1.15, 1.5, 2.25, 1.8, 1.1, 1.1];
const EARTH_GRIP = 11.19 / (6 * 0.02984);
const FREEZING_KELVIN = 273;
const STABLE_ICE_KELVIN = 170;
const GIANT_ATMOSPHERE = 15;
/** The atmosphere digits open to a world, by how firmly it holds gas. */
const AIR_BY_GRIP = [
  [0],
  [0, 1, 1, 1, 2, 3],
  [1, 2, 3, 3, 4, 5, 5, 10],
  [3, 4, 5, 6, 7, 7, 8, 9, 10, 10, 11, 12],
  [7, 8, 9, 10, 10, 11, 12, 13, 14, 15],
];
const SCORCHED_AIR = [1, 10, 11, 11, 12, 13];
const FROZEN_AIR = [0, 1, 1, 2, 3, 10];

/** A planet that no profile describes. @param {bigint} seed @param {Star} star @param {number} orbit @param {boolean} icy */
export function planetAt(seed, star, orbit, icy) {
  const bare = BLACK_BODY_KELVIN * Math.sqrt(Math.sqrt(star.luminosity) / orbit);
  const gas = Math.min(1.5, star.metallicity * 50) * Math.min(1, 0.35 + star.mass) * (icy ? 0.4 : 0.03);
  const kind = drawUnit(seed, SALT.KIND);
  return kind < gas + (icy ? 0.28 : 0.03)
    ? giantPlanet(seed, orbit, bare, kind < gas)
    : solidPlanet(seed, orbit, bare, icy);
}

/** @param {bigint} seed @param {number} radius */
export function rockyMass(seed, radius) {
  const mass = radius * radius * radius * Math.sqrt(radius) * drawBetween(seed, SALT.DENSITY, 0.8, 1.2);
  return Math.max(0.000001, round(mass, mass < 0.1 ? 6 : 3));
}

/** @param {Pick<Planet, "radius" | "temperature" | "atmosphere" | "water">} world */
function isEarthlike({ radius, temperature, atmosphere, water }) {
  const breathable = atmosphere >= 4 && atmosphere <= 9;
  return (
    radius >= 0.6 && breathable && temperature > FREEZING_KELVIN && temperature <= 303 && water >= 35 && water <= 85
  );
}

/** A solid planet with these figures. @param {bigint} seed @param {Omit<Planet, "type" | "moons" | "rings">} world @returns {Planet} */
export function finishPlanet(seed, world) {
  const { orbit, mass, radius, temperature, atmosphere, water } = world;
  const ocean = atmosphere >= 2 && water >= 55 && temperature > FREEZING_KELVIN - 20;
  const desert = atmosphere >= 2 && water < 15 && temperature > STABLE_ICE_KELVIN;
  const type = isEarthlike(world) ? "earthlike" : ocean ? "ocean" : desert ? "desert" : "rocky";
  const luck = drawUnit(seed, SALT.MOONS);
  const moons = Math.trunc(luck * luck * (1 + 2 * radius));
  return {
    orbit,
    type,
    mass,
    radius,
    temperature,
    atmosphere,
    water,
    moons,
    rings: drawUnit(seed, SALT.RINGS) < 0.05 * radius,
  };
}

/** @param {bigint} seed @param {number} orbit @param {number} bare @param {boolean} gas @returns {Planet} */
function giantPlanet(seed, orbit, bare, gas) {
  const size = drawUnit(seed, SALT.SIZE);
  const radius = (gas ? 8.5 + 3.5 * Math.sqrt(size) : 3.4 + 1.5 * size) * drawBetween(seed, SALT.DENSITY, 0.92, 1.08);
  const room = bare < 130 ? 1 : (130 * 130) / (bare * bare);
  return {
    orbit,
    type: gas ? "gas_giant" : "ice_giant",
    mass: round(gas ? 50 + 250 * size + 1200 * size * size * size * size : 10 + 20 * size, 1),
    radius: round(radius, 2),
    temperature: surfaceKelvin(seed, bare, GIANT_ATMOSPHERE),
    atmosphere: GIANT_ATMOSPHERE,
    water: 0,
    moons: Math.trunc(room * (gas ? drawWhole(seed, SALT.MOONS, 3, 24) : drawWhole(seed, SALT.MOONS, 1, 12))),
    rings: drawUnit(seed, SALT.RINGS) < 0.1 + 0.35 * room,
  };
}

/** @param {bigint} seed @param {number} orbit @param {number} bare @param {boolean} icy */
function solidPlanet(seed, orbit, bare, icy) {
  const size = drawUnit(seed, SALT.SIZE);
  const radius = round(0.18 + size * (0.7 + size * (icy ? 0.4 : 0.9)), 3);
  const mass = rockyMass(seed, radius);
  const grip = EARTH_GRIP * Math.sqrt(mass / (radius * bare));
  const held = AIR_BY_GRIP[Math.min(AIR_BY_GRIP.length - 1, Math.trunc(grip))];
  const choices = grip >= 2 && bare > 340 ? SCORCHED_AIR : grip >= 2 && bare < 120 ? FROZEN_AIR : held;
  let atmosphere = choices[drawWhole(seed, SALT.AIR, 0, choices.length - 1)];
  let temperature = surfaceKelvin(seed, bare, atmosphere);
  if (atmosphere > 0 && EARTH_GRIP * EARTH_GRIP * mass < radius * temperature) {
    atmosphere = 0;
    temperature = surfaceKelvin(seed, bare, 0);
  }
  const world = { orbit, mass, radius, temperature, atmosphere, water: waterCover(seed, temperature, atmosphere) };
  if (isEarthlike(world)) world.water = world.water >= 60 ? 88 + Math.trunc((world.water - 60) / 3) : world.water - 35;
  return finishPlanet(seed, world);
}

/** @param {bigint} seed @param {number} kelvin @param {number} atmosphere */
function waterCover(seed, kelvin, atmosphere) {
  if (kelvin >= (atmosphere === 0 ? STABLE_ICE_KELVIN : atmosphere === 1 ? FREEZING_KELVIN : 373)) return 0;
  const cover = clamp(drawWhole(seed, SALT.WATER, -15, 110), 0, 100);
  return atmosphere <= 3 && kelvin >= STABLE_ICE_KELVIN ? cover >> 2 : cover;
}

/** @param {bigint} seed @param {number} bare @param {number} atmosphere */
function surfaceKelvin(seed, bare, atmosphere) {
  return Math.trunc(0.5 + bare * WARMING[atmosphere] * drawBetween(seed, SALT.CLIMATE, 0.97, 1.03));
}
