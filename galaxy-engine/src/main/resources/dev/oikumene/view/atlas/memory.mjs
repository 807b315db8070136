// What outlasts a galaxy. The preview runs the modules that follow this one again for each galaxy, in the same page.

/** @type {Map<string, {inputs: unknown[], value: any}>} */
const recalled = new Map();
let reign = new AbortController();

/**
 * The last value of this name, if it was made from the very same inputs. A value must hold no function of a galaxy's
 * modules, which would keep all of that galaxy alive.
 * @template T @param {string} name @param {unknown[]} inputs @param {() => T} make @returns {T}
 */
export function recall(name, inputs, make) {
  const last = recalled.get(name);
  const value = last?.inputs.every((input, at) => input === inputs[at]) ? last.value : make();
  recalled.set(name, { inputs, value });
  return value;
}

/** Ends the last galaxy's hold on the page. The signal ends this one's. */
export function takeOver() {
  reign.abort();
  reign = new AbortController();
  return reign.signal;
}
