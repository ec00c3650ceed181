import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["target/", "dist/", "test-results/"] },
  js.configs.recommended,
  { files: ["web/js/**", "crates/wasm/npm/**"], languageOptions: { globals: globals.browser } },
  { files: ["web/js/worker.js"], languageOptions: { globals: { ...globals.worker, wasm_bindgen: "readonly" } } },
  { files: ["web/js/service-worker.js"], languageOptions: { globals: { ...globals.serviceworker, BUILD: "readonly" } } },
  // Tests and benchmarks run in Node and hand functions to the page.
  { files: ["scripts/**", "tests/**", "*.config.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
