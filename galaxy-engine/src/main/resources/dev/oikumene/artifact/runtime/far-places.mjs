// The core's sites and the gates, as in FarPlaces.java.
import { derive, Dice } from "./seed.mjs";
import { tableRows } from "./voyage-table.mjs";

/** @import { VoyageRules } from "./chart-travel.mjs" */
/** @typedef {{name: string, kind: string, x: number, y: number, richness: number, text: string}} CoreSite `richness` runs from 1 to 100. */
/** @typedef {{galaxy: bigint, x: bigint, y: bigint, z: bigint}} GateEnd */
/** @typedef {{from: GateEnd, to: GateEnd}} Gate */

// Java reads this table too, from between the backticks: a row of epithets, then a row for each site.
const SITE_LINES = `
Ashen | Black | Blind | Broken | Burning | Crimson | Crooked | Drowned | Elder | Fallen | Far | Forsaken | Gilded | Glass
  Grey | Hidden | Hollow | Hungry | Iron | Ivory | Last | Lonely | Lost | Nameless | Ninth | Old | Pale | Patient | Quiet
  Red | Restless | Scarred | Shattered | Shining | Silent | Silver | Singing | Sleeping | Starless | Sunken | Thirteenth
  Unlit | Veiled | Waiting | Wandering | Weeping | White | Widowed
wreck | Armada | Ten thousand warships hang in formation, with their magazines full.
wreck | Ark | A colony ship the size of a moon, provisioned for a voyage that it never began.
wreck | Galleon | A tribute ship lies open from bow to stern, in a slowly spreading cloud of coin.
wreck | Caravan | Ninety freighters, still chained together, circle the star that killed their crews.
wreck | Flagship | Its hull has sat in a sun's corona for an age, and is cool to the touch.
wreck | Sargasso | The tides bring every ship that dies in the core to this one eddy.
ruin | Observatory | Its builders watched the centre for a million years, and left their notes.
ruin | Throne | A seat carved from a whole asteroid faces the centre. Offerings are heaped at its foot.
ruin | Necropolis | A world paved with tombs, each furnished for a comfortable afterlife.
ruin | Bridge | A span joins two planets, and the shops along it were never emptied.
ruin | Parliament | It has seats for four hundred species, and a translating machine at each.
ruin | Harbour | Berths for ships ten miles long, with the dockyard's tools still in their racks.
lode | Anvil | The bare core of a giant planet, veined with metals that have no names.
lode | Diadem | A ring of diamonds, the smallest as big as a house, round a dead white star.
lode | Well | Antimatter gathers in a fold of a pulsar's field, and can be drawn off by the flask.
lode | Reef | Two neutron stars met here, and left shoals of platinum.
lode | Cinder | The crust of a burnt-out sun, any chip of which carries current without loss.
lode | Fountain | A moon squeezed by three suns spouts ready-refined fuel.
vault | Reliquary | Somebody hid their treasure where they thought that nobody could follow.
vault | Library | Every book of a vanished people, etched on sapphire and shelved in order.
vault | Granary | The seeds of ten thousand dead worlds, frozen and labelled.
vault | Arsenal | The weapons that ended some war were locked up here. The lock has failed.
vault | Mint | An empire's reserves, guarded by sentries whose power ran out long ago.
vault | Gallery | Portraits of every people in the galaxy hang here. Ours is recent.
anomaly | Stair | Clocks disagree here, and ships leave a little before they arrive.
anomaly | Mirror | It shows your ship as it will be in a year, and pilots pay well to look.
anomaly | Lens | A knot of gravity through which you can count the moons of another galaxy.
anomaly | Calm | Nothing decays within this sphere, and what was left here is as good as new.
anomaly | Maw | A black hole that now and then gives something back.
anomaly | Knot | A loop of flawed space, which yields power to any cable passed through it.
forge | Foundry | A ring of machines still draws matter from a star, and makes things of it.
forge | Loom | It spins a thread that nothing cuts, and has been piling it up for millennia.
forge | Shipyard | It finishes one flawless hull in every decade, and waits for the buyer.
forge | Kiln | Planets were made here. The last is still on the wheel, with its ores laid bare.
forge | Hospice | Its machines mend whatever is brought to them, living or not.
forge | Mill | Vanes as wide as continents turn in the starlight, charging cells that nobody collects.
life | Garden | Something grows in the glare between the suns, and its sap cures most things.
life | Herd | Beasts a mile long graze on the stellar wind, and shed plates of perfect armour.
life | Orchard | Trees rooted in comets bear fruit that keeps for a century.
life | Hive | Its swarms build combs of pure iridium, and abandon them when they are full.
life | Leviathan | The carcass of something that ate stars. Perfumers will pay anything for its oil.
life | Nursery | Living ships hatch here, and follow the first vessel that they see.
beacon | Lighthouse | It repeats one message, which reads like a list of destinations.
beacon | Oracle | It answers one question for each visitor, and has not yet been caught in an error.
beacon | Choir | Twelve pulsars, tuned by somebody, spell out a textbook of physics.
beacon | Orrery | A working model of the galaxy, with some worlds marked that are on no chart.
beacon | Bell | It rings a day before any star in the core flares.
beacon | Herald | An envoy has stood here since before there were people, with gifts for the first to come.
`;
const GATE_LANDING = 0.2;

/** Richest first. @param {VoyageRules} rules @param {import("./cost-map.mjs").CostMapConfig} grid */
export function coreSitesOf({ seed, frame, config }, grid) {
  const [epithets, ...unused] = tableRows(SITE_LINES);
  const dice = new Dice(derive(seed, "core"));
  /** @type {CoreSite[]} */
  const sites = [];
  for (let index = 0; index < config.coreSites; index++) {
    const [east, north] = randomHeading(dice);
    const outward = Math.sqrt((index + 0.25) / config.coreSites);
    const x = Math.round(frame.x + east * outward * config.coreRadius) + 0;
    const y = Math.round(frame.y + north * outward * config.coreRadius) + 0;
    const [kind, noun, text] = unused.splice(dice.below(unused.length), 1)[0];
    const name = `The ${epithets.splice(dice.below(epithets.length), 1)[0]} ${noun}`;
    const [column, row] = [x - grid.gridOriginX, y - grid.gridOriginY];
    const onMap = column >= 0 && column < grid.gridWidth && row >= 0 && row < grid.gridHeight;
    if (onMap && !sites.some((site) => site.x === x && site.y === y)) {
      sites.push(Object.freeze({ name, kind, x, y, richness: 100 - Math.trunc(90 * outward), text }));
    }
  }
  return sites;
}

/** From the frontier, ever farther out, to galaxies 1, 2 and so on. @param {VoyageRules} rules @param {number} scaleLength @returns {Gate[]} */
export function gatesOf({ seed, frame, config }, scaleLength) {
  return Array.from({ length: config.gates }, (_, index) => {
    const dice = new Dice(derive(derive(seed, "gates"), index));
    /** @param {number} galaxy @param {number} x @param {number} y @param {number} distance */
    const end = (galaxy, x, y, distance) => {
      const [east, north] = randomHeading(dice);
      return {
        galaxy: BigInt(galaxy),
        x: BigInt(Math.round(x + east * distance)),
        y: BigInt(Math.round(y + north * distance)),
        z: 0n,
      };
    };
    return {
      from: end(0, frame.x, frame.y, frame.armRadius * (2 + index / 2)),
      to: end(index + 1, 0, 0, GATE_LANDING * scaleLength),
    };
  });
}

/** A vector of length 1, by rejection, which needs no sine. @param {Dice} dice */
function randomHeading(dice) {
  for (;;) {
    const x = 2 * dice.unit() - 1;
    const y = 2 * dice.unit() - 1;
    const length = Math.sqrt(x * x + y * y);
    if (length > 0.1 && length <= 1) return [x / length, y / length];
  }
}
