import { Refusal } from "./refusal.ts";

const MAX_ID_LENGTH = 128;

/** A request's parameters. Each is refused if it is bad, or if it is missing and has no fallback. */
export class Query {
  constructor(private readonly parameters: URLSearchParams) {}

  has(name: string) {
    return this.parameters.has(name);
  }

  text(name: string, what = "an id") {
    const text = this.parameters.get(name);
    if (!text || text.length > MAX_ID_LENGTH) {
      throw new Refusal(400, `${name} must be ${what} of 1 to ${MAX_ID_LENGTH} characters.`);
    }
    return text;
  }

  optionalText(name: string) {
    return this.has(name) ? this.text(name) : null;
  }

  number(name: string, most: number, fallback: number) {
    const text = this.parameters.get(name);
    if (text === null) return fallback;
    if (!/^\d+(\.\d+)?$/.test(text) || Number(text) > most) {
      throw new Refusal(400, `${name} must be a number from 0 to ${most}.`);
    }
    return Number(text);
  }

  count(name: string, most: number, fallback: number) {
    const count = this.number(name, most, fallback);
    if (!Number.isInteger(count)) throw new Refusal(400, `${name} must be a whole number.`);
    return count;
  }

  /** A coordinate, a period or a time. */
  long(name: string, fallback?: bigint) {
    const text = this.parameters.get(name) ?? String(fallback);
    if (!/^-?\d{1,19}$/.test(text) || BigInt.asIntN(64, BigInt(text)) !== BigInt(text)) {
      throw new Refusal(400, `${name} must be a whole number of at most 64 bits.`);
    }
    return BigInt(text);
  }
}
