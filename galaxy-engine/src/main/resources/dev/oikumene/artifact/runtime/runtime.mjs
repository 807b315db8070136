// What runtime/galaxy.mjs exports.
export { CostMap } from "./cost-map.mjs";
export { RouteNetwork } from "./route-network.mjs";
export { Voyages } from "./voyages.mjs";
