/** A request that cannot be served, with the status and the reason to answer. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    reason: string,
    readonly headers: Record<string, string> = {},
  ) {
    super(reason);
  }
}

export const unavailable = () =>
  new Refusal(503, "The galaxy is not loaded yet, or is being upgraded.", { "Retry-After": "10" });

export const unmigrated = () => new Refusal(503, "The database has an earlier schema. Load the galaxy again.");

export const offTheMap = () => new Refusal(409, "An upgrade has left a route off the map. Explore it again.");
