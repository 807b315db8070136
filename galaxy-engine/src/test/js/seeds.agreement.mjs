import { agree, LIB } from "./agreement.mjs";

const { Dice, derive, seedAt, seedOf, unitOf } = await import(new URL("seed.mjs", LIB));
const signed = (seed) => BigInt.asIntN(64, seed);

agree({
  text: (text) => signed(seedOf(text)),
  children: (text, x, y, z) => [signed(derive(seedOf(text), x)), unitOf(seedAt(seedOf(text), x, y, z))],
  dice(text, bound) {
    const dice = new Dice(derive(seedOf(text), "dice"));
    return [signed(dice.bits()), dice.unit(), dice.below(bound), dice.roll(3, 6)];
  },
});
