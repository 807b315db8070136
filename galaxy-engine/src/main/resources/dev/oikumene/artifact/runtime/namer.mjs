// Invents words as Namer.java does, from chains that Java has already trained.
import { WordDraft } from "./word-draft.mjs";
import { WordScreen } from "./word-screen.mjs";

/** @import { NameTables, NameChain } from "./name-tables.mjs" */
/** @import { Dice } from "./seed.mjs" */

/** Of each kind of context: how many examples the chance to back off is worth, at first and per daring. */
const CONTEXT_ESCAPES = [
  [24, 16],
  [32, 16],
  [0, 2],
  [0, 0],
];
const FUSSY_DRAFTS = 100;

/** @param {NameTables} tables @param {Dice} dice @param {number} minLength @param {number} maxLength */
export function inventWord(tables, dice, minLength, maxLength) {
  const screen = new WordScreen(tables);
  const models = tables.lengths.length;
  for (let drafts = 0; drafts < Math.min(300 + models, 1500); drafts++) {
    const daring = drafts >> 2;
    const fussy = drafts < FUSSY_DRAFTS;
    const model = dice.below(models);
    const usual = Math.max(minLength, Math.min(tables.lengths[model], maxLength));
    const aim = usual + dice.below(Math.min(fussy ? Math.min(daring, 2) : daring, maxLength - usual) + 1);
    const chain = tables.chains.filter((chain) => chain.firstModel <= model).at(-1) ?? tables.chains[0];
    const draft = new WordDraft(tables, maxLength);
    if (
      writeSounds(tables, chain, draft, dice, aim, daring) &&
      draft.reaches(minLength) &&
      (fussy ? draft.flows() : !draft.stutters())
    ) {
      const word = draft.name();
      if (screen.allows(word)) return word;
    }
  }
  throw new Error(`names.corpus yields no new word of ${minLength} to ${maxLength} letters.`);
}

/** @param {NameTables} tables @param {NameChain} chain @param {WordDraft} draft @param {Dice} dice @param {number} aim @param {number} daring */
function writeSounds(tables, { alphabet, openings }, draft, dice, aim, daring) {
  let previous = "^";
  let current = tables.sounds[openings[dice.below(openings.length)]];
  let vowel = false;
  for (let written = 1; draft.append(current); written++) {
    if (!alphabet && aim === 1) return true;
    const [text, , , followers, afterPair] = current;
    const context = Object.hasOwn(afterPair, previous) ? afterPair[previous] : followers;
    const mayEnd = !vowel && (written > 1 || !alphabet || aim <= 4 || daring > 0);
    const ending = mayEnd ? drawSound(tables, context, dice, true, daring) : undefined;
    if (ending) {
      const length = [...ending[0]].length;
      if (draft.length + (alphabet ? Math.min(length, 4) + 1 : length) >= aim) return draft.append(ending);
    }
    const next = drawSound(tables, context, dice, false, daring);
    if (!next) return false;
    [previous, current] = [text, next];
    vowel = alphabet && !vowel;
  }
  return false;
}

/** @param {NameTables} tables @param {number} context @param {Dice} dice @param {boolean} ending @param {number} daring */
function drawSound({ contexts, sounds }, context, dice, ending, daring) {
  for (let at = context; at >= 0; at = contexts[at][0]) {
    const [, kind, inner, endings] = contexts[at];
    const seen = ending ? endings : inner;
    if (seen.length) {
      const pick = dice.below(seen.length + CONTEXT_ESCAPES[kind][0] + CONTEXT_ESCAPES[kind][1] * daring);
      if (pick < seen.length) return sounds[seen[pick]];
    }
  }
  return undefined;
}
