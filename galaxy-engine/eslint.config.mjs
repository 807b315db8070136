import js from "@eslint/js";
import globals from "globals";

// Run from the top of the checkout, so that the sample's Worker is covered too.
export default [
  { ignores: ["**/target/", "**/.wrangler/"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.browser }, rules: { eqeqeq: "error", "prefer-const": "error" } },
  { files: ["**/src/test/js/**"], languageOptions: { globals: globals.node } },
];
