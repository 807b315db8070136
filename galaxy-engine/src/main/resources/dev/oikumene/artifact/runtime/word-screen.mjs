// Which invented words may be shown, as in NameScreen.java, FamiliarNames.java and ForbiddenNames.java.

/** @import { NameTables } from "./name-tables.mjs" */

/** Letters that Unicode does not take apart, though a keyboard does. @type {Record<string, string>} */
const TYPED_AS = { ø: "o", ł: "l", đ: "d", ħ: "h", ð: "d", þ: "th", æ: "ae", œ: "oe", "’": "'", ʼ: "'", ʻ: "'" };

export class WordScreen {
  #tables;

  /** @param {NameTables} tables */
  constructor(tables) {
    this.#tables = tables;
  }

  /** @param {string} word */
  allows(word) {
    const { known, familiar, forbidden, ignoringAccents } = this.#tables;
    const typed = asTyped(word);
    return (
      !isListed(known, word) &&
      !isListed(familiar, typed) &&
      !isListed(forbidden, ignoringAccents ? typed : foldCase(word)) &&
      this.#isClean(word)
    );
  }

  /** Nothing barred lies anywhere in it, starts a part of it or is a part of it, whatever hyphens come between. @param {string} word */
  #isClean(word) {
    const { spellings, barredParts, barredWords } = this.#tables;
    const plain = Array.from(word, (letter) => spellings[letter]).join("");
    for (let from = 0; from < plain.length; from++) {
      if (plain[from] === " ") continue;
      const startsWord = (plain[from - 1] ?? " ") === " ";
      let rot13 = "";
      for (let at = from; at < plain.length && plain[at] !== "?"; at++) {
        if (plain[at] === " ") continue;
        rot13 += String.fromCharCode(((plain.charCodeAt(at) - 97 + 13) % 26) + 97);
        if (isListed(barredParts, rot13)) return false;
        if (startsWord && isListed(barredWords, `${rot13}*`)) return false;
        if (startsWord && (plain[at + 1] ?? " ") === " " && isListed(barredWords, rot13)) return false;
      }
    }
    return true;
  }
}

/** A binary search of sorted words, since a set would take an isolate's first request too long to build. @param {string[]} words @param {string} word */
function isListed(words, word) {
  let [low, high] = [0, words.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (words[middle] < word) low = middle + 1;
    else high = middle;
  }
  return words[low] === word;
}

/** @param {string} text */
const isPlainAscii = (text) => /^[ -~]*$/.test(text);

/** One lower-case spelling for every way to capitalise the text. @param {string} text */
function foldCase(text) {
  if (isPlainAscii(text)) return text.toLowerCase();
  const upper = text.toLowerCase().toUpperCase().normalize("NFC");
  return Array.from(upper, (letter) => [...letter.toLowerCase()][0])
    .join("")
    .normalize("NFC");
}

/** @param {string} word */
function asTyped(word) {
  if (isPlainAscii(word)) return word.toLowerCase();
  const bare = foldCase(word)
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "");
  return Array.from(bare, (letter) => TYPED_AS[letter] ?? letter).join("");
}
