// A system's star and planets, as AtlasBodies.java packed them, and their diagram.
import { header, unpack } from "./data.mjs";
import { counted, element, surface } from "../page/dom.mjs";

const [SYSTEM_BYTES, PLANET_BYTES, FIELD_BYTES] = [27, 10, 4];
const [WIDTH, HEIGHT, SHARPNESS] = [310, 130, 2];
/** @type {Record<string, string>} */
const COLOURS = {
  asteroid: "#8d8a86",
  rocky: "#b3a79b",
  desert: "#e0a860",
  ocean: "#3f8fe0",
  earthlike: "#62d49a",
  ice_giant: "#9fe0ea",
  gas_giant: "#e8c9a0",
};
const ROUGH = new Intl.NumberFormat("en", { maximumSignificantDigits: 2 });

/** @type {DataView | undefined} */
let packed;

/** @param {DataView} view @param {number} system */
function read(view, system) {
  let at = 0;
  for (let passed = 0; passed < system; passed++)
    at += SYSTEM_BYTES + PLANET_BYTES * view.getUint8(at) + FIELD_BYTES * view.getUint8(at + 1);
  const brief = (/** @type {number} */ place) =>
    new Float32Array(Uint32Array.of(view.getUint16(place) << 15).buffer)[0];
  const [mass, luminosity, temperature, age, radius, separation, inner, outer, frost] = Array.from(
    { length: 9 },
    (_, field) => brief(at + 9 + 2 * field),
  );
  const planets = Array.from({ length: view.getUint8(at) }, (_, index) => {
    const from = at + SYSTEM_BYTES + PLANET_BYTES * index;
    const [type, moons, rings, water] = new Uint8Array(view.buffer, from + 6, 4);
    return {
      orbit: brief(from),
      radius: brief(from + 2),
      kelvin: view.getUint16(from + 4),
      type: header.planetTypes[type],
      moons,
      rings,
      water,
      main: index === view.getInt8(at + 2),
    };
  });
  const fields = Array.from({ length: view.getUint8(at + 1) }, (_, index) => {
    const from = at + SYSTEM_BYTES + PLANET_BYTES * planets.length + FIELD_BYTES * index;
    return [brief(from), brief(from + 2)];
  });
  const colour = `#${(view.getUint32(at + 5) & 0xffffff).toString(16).padStart(6, "0")}`;
  const star = { type: header.starTypes[view.getUint8(at + 5)], colour, mass, luminosity, temperature, age, radius };
  return {
    star,
    companion: header.starTypes[view.getInt8(at + 4)],
    separation,
    zone: [inner, outer],
    frost,
    planets,
    fields,
    station: view.getUint8(at + 3) > 0,
  };
}

/** The star at the left edge, and distances on a logarithmic scale. @param {ReturnType<typeof read>} bodies */
function diagram({ star, zone, frost, planets, fields }) {
  const pen = surface(WIDTH * SHARPNESS, HEIGHT * SHARPNESS);
  pen.scale(SHARPNESS, SHARPNESS);
  const distances = [...zone, ...planets.map((planet) => planet.orbit), ...fields.flat()].filter(
    (distance) => distance > 0,
  );
  const [least, most] = [Math.min(...distances), Math.max(...distances, frost)];
  const place = (/** @type {number} */ distance) =>
    48 + ((WIDTH - 68) * Math.log(Math.max(distance, least) / least)) / Math.log(most / least + 1e-9);
  /** @param {number} from @param {number} to @param {string} colour @param {number[]} dashes */
  const ring = (from, to, colour, dashes = []) => {
    pen.beginPath();
    pen.arc(-120, HEIGHT / 2, 120 + (place(from) + place(to)) / 2, -1, 1);
    Object.assign(pen, { lineWidth: Math.max(0.8, place(to) - place(from)), strokeStyle: colour }).setLineDash(dashes);
    pen.stroke();
    pen.setLineDash([]);
  };
  /** @param {number} x @param {number} y @param {number} radius @param {string} colour */
  const disc = (x, y, radius, colour) => {
    pen.beginPath();
    pen.arc(x, y, radius, 0, 2 * Math.PI);
    pen.fillStyle = colour;
    pen.fill();
  };
  ring(zone[0], zone[1], "#62d49a38");
  ring(frost, frost, "#9fe0ea", [4, 4]);
  for (const [inner, outer] of fields) ring(inner, outer, "#b3a79b50", [1, 3]);
  for (const { orbit } of planets) ring(orbit, orbit, "#39466e");
  Object.assign(pen, { shadowColor: star.colour, shadowBlur: 40 });
  disc(12, HEIGHT / 2, Math.max(3, Math.min(24, 17 * Math.cbrt(star.radius))), star.colour);
  Object.assign(pen, { shadowBlur: 0, font: "10px system-ui, sans-serif", textAlign: "center", lineWidth: 1 });
  planets.forEach((planet, index) => {
    const lean = planets.length > 6 ? (index % 2 ? 17 : -17) : 0;
    const [x, y, size] = [
      Math.sqrt((120 + place(planet.orbit)) ** 2 - lean ** 2) - 120,
      HEIGHT / 2 + lean,
      1.5 + 2.4 * Math.sqrt(planet.radius),
    ];
    disc(x, y, size, COLOURS[planet.type]);
    pen.strokeStyle = pen.fillStyle = planet.main ? "#ffd23f" : "#97a3c0";
    pen.beginPath();
    if (planet.main) pen.arc(x, y, size + 3, 0, 2 * Math.PI);
    else if (planet.rings) pen.ellipse(x, y, size * 1.6, size * 0.4, -0.4, 0, 2 * Math.PI);
    pen.stroke();
    pen.fillText(`${index + 1}`, x, y + (lean < 0 ? -size - 7 : size + 14));
  });
  return Object.assign(pen.canvas, { id: "orbits", role: "img", ariaLabel: "Orbit diagram" });
}

/** @param {string} type */
function starKind(type) {
  return type === "neutron" ? "neutron star" : `class ${type} star`;
}

/** Nothing, in a galaxy without bodies. @param {number} system @returns {HTMLElement[]} */
export function orbits(system) {
  packed ??= unpack("bodies");
  if (packed.byteLength === 0) return [];
  const bodies = read(packed, system);
  const { star, companion } = bodies;
  const about = [
    starKind(star.type),
    `${ROUGH.format(star.mass)} solar masses`,
    `${ROUGH.format(star.luminosity)} × the Sun's light`,
    `${ROUGH.format(star.temperature)} K`,
    `${ROUGH.format(star.age)} billion years old`,
  ];
  if (companion) about.push(`with a ${starKind(companion)} at ${ROUGH.format(bodies.separation)} AU`);
  const items = bodies.planets.map((planet) => {
    const words = [
      `${planet.type.replace("_", " ")} at ${ROUGH.format(planet.orbit)} AU`,
      `${planet.kelvin} K`,
      planet.water && `${planet.water}% water`,
      planet.moons && counted(planet.moons, "moon"),
      planet.rings && "rings",
      planet.main && (bodies.station ? "main world with a station" : "main world"),
    ];
    return element("li", { className: planet.main ? "main" : "" }, words.filter(Boolean).join(", "));
  });
  const key = element(
    "p",
    { className: "quiet" },
    "Green is the habitable zone, dashes the frost line, dots are asteroids.",
  );
  return [
    element("h3", {}, "Star and planets"),
    element("p", {}, about.join(", ")),
    diagram(bodies),
    key,
    element("ol", { id: "planets" }, ...items),
  ];
}
