import { launchOptions } from "./scripts/lib/browser.js";

export default {
  testDir: "tests/browser",
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: { launchOptions, locale: "en-GB", viewport: { width: 1440, height: 900 }, actionTimeout: 20_000 },
};
