import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target/", "**/code2diagram-out/"] },
  js.configs.recommended,
  // These files hold functions that are sent to the browser beside those that run in Node.
  { files: ["browser/**", "editor/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["evaluation/**"], languageOptions: { globals: globals.node } },
  { files: ["site-template/**"], languageOptions: { sourceType: "script", globals: globals.browser } },
];
