// The button that copies a system as canon.
import { isAuthored } from "./canon.mjs";
import { element } from "../page/dom.mjs";
import { entryOf } from "./entry.mjs";

/** The button, and the place where it tells what happened. @param {number} system */
export function copyButton(system) {
  const button = element("button", { id: "copy" }, "Copy as canon");
  const outcome = element("div", { id: "copied", className: "quiet" });
  const advice = isAuthored(system)
    ? "Paste it over its entry in your canon."
    : "Paste it under “systems:” in your canon.";
  button.onclick = async () => {
    const entry = entryOf(system);
    try {
      await navigator.clipboard.writeText(entry);
      outcome.replaceChildren(element("p", {}, `Copied. ${advice}`));
    } catch {
      const box = element("textarea", { value: entry, readOnly: true, rows: 8, wrap: "off", ariaLabel: "Canon entry" });
      outcome.replaceChildren(element("p", {}, `The browser refused the clipboard, so copy this. ${advice}`), box);
      box.focus();
      box.select();
      box.scrollTop = 0;
    }
  };
  return [button, outcome];
}
