// Compiled against an installed package, with no other types.
import * as game from "my-game-data";
import type { Files, GameEvent, StarSystem } from "my-game-data";

const { metadata, Behaviour, CostMap, Cycles, Frontier, LegacyGalaxies, Overlay, RouteNetwork } = game;
declare const system: StarSystem;
declare const bodies: Files["bodies.jsonl"];
declare const { routes }: Files["routes.json"];

const frontier = Frontier.of(metadata);
export const names: string[] = frontier.within(1000n, 0n, 0, 20).map((found) => frontier.name(found));
export const credits: number = Cycles.of(metadata).price("ORE", system, 3);
export const map: game.CostMap = await CostMap.decode(new Uint8Array(), metadata.costMapConfig);
export const path: [number, number][] | undefined = new RouteNetwork(routes).planJourney("a", "b")?.legs[0].route.path;
export const hazards: string[] = system.hazards;
export const air: string = game.profileWords(system).atmosphere;
export const room = game.stationOf(metadata, system)?.cells[0].room === "DOCK";
export const rock: number = game.asteroidsOf(metadata, system, bodies, 0)[0].diameter;
export const action: game.Action = new Behaviour(30).step(0, ["HUNGRY"]).action;
export const lave: string = LegacyGalaxies.classic().systems(0)[7].name;
const event: GameEvent = { id: 1, site: system, time: 0, kind: "RENAMED", target: "SYSTEM", name: "New" };
export const renamed: string = Overlay.of([event]).apply(system, system.name, bodies, 1).name;

// @ts-expect-error There is no such commodity.
Cycles.of(metadata).price("SPICE", system, 3);
// @ts-expect-error A coordinate is not text.
frontier.within("1000", 0n, 0n, 20);
// @ts-expect-error There is no such parameter.
metadata.config.stars.legs;
