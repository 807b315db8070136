// A word being written, and the ear that judges it, as in WordDraft.java.

/** @import { NameSound, NameTables } from "./name-tables.mjs" */

const EARSHOT_LETTERS = 11;

export class WordDraft {
  #tables;
  #room;
  /** @type {string[]} */
  #letters = [];
  #effort = 0;
  #syllables = 0;

  /** @param {NameTables} tables @param {number} maxLength */
  constructor(tables, maxLength) {
    this.#tables = tables;
    this.#room = maxLength;
  }

  get length() {
    return this.#letters.length;
  }

  /** False if the sound does not fit. @param {NameSound} sound */
  append([text, effort, syllables]) {
    this.#effort += effort;
    this.#syllables += syllables;
    return this.#letters.push(...text) <= this.#room;
  }

  /** @param {number} minLength */
  reaches(minLength) {
    const joiners = this.#letters.filter((letter) => this.#tables.joiners.includes(letter)).length;
    return joiners <= 1 && this.length - joiners >= minLength;
  }

  stutters() {
    const letters = this.#letters;
    for (let period = 1; period <= 4; period++) {
      for (let at = period, run = 0; at < letters.length; at++) {
        run = letters[at] === letters[at - period] ? run + 1 : 0;
        if (run >= Math.max(2, period)) return true;
      }
    }
    return false;
  }

  flows() {
    const letters = this.#letters;
    const strain = this.#effort + 2 * Math.max(0, this.#syllables - 3);
    return (
      strain <= 2 + Math.max(0, letters.length - EARSHOT_LETTERS) &&
      letters.filter((letter, at) => letter === letters[at - 1]).length < 2 &&
      letters.filter((letter) => "άέήίόύώΐΰ".includes(letter)).length < 2 &&
      !letters.some((_, at) => this.#echoes(at))
    );
  }

  name() {
    return this.#letters
      .map((letter, at, all) => {
        if (at === 0 || all[at - 1] === "-") return this.#tables.capitals[letter];
        return letter === "σ" && (all[at + 1] ?? "-") === "-" ? "ς" : letter;
      })
      .join("");
  }

  /** @param {number} at */
  #echoes(at) {
    for (let earlier = Math.max(0, at - EARSHOT_LETTERS); earlier < at - 1; earlier++) {
      if (this.#letters[earlier] === this.#letters[at] && this.#clashes(earlier, at)) return true;
    }
    return false;
  }

  /** @param {number} earlier @param {number} at */
  #clashes(earlier, at) {
    const letter = this.#letters[at];
    if (this.#letters[earlier - 1] === this.#letters[at - 1]) return true;
    if (!this.#tables.consonants.includes(letter)) return "yu".includes(letter);
    return at - earlier < ("ns".includes(letter) ? 3 : "rl".includes(letter) ? 5 : 4) || "jqwxyz".includes(letter);
  }
}
