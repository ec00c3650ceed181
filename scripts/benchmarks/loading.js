// What a first visit downloads, and how long it waits for the first result.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { freshPage, median, report } from "./bench.js";

/** Notes the paint after the first card has appeared. */
function timeFirstResult() {
  globalThis.measured = new Promise((done) => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector(".card .figure")) return;
      observer.disconnect();
      const shown = performance.now();
      requestAnimationFrame(() => setTimeout(() => done([performance.now(), shown])));
    });
    observer.observe(document, { childList: true, subtree: true });
  });
}

/** @type {(paths: string[]) => number} */
const kilobytes = (paths) => paths.reduce((sum, path) => sum + gzipSync(readFileSync(`dist/${path}`)).length / 1000, 0);

/** @param {import("./bench.js").Bench} bench */
export async function loading(bench) {
  /** @type {number[]} */
  const times = [];
  /** @type {string[]} */
  let needed = [];
  for (let visit = 0; visit < 7; visit++) {
    const { page, devtools } = await freshPage(bench, { slowdown: 4 });
    await devtools.send("Network.enable");
    await devtools.send("Network.emulateNetworkConditions", { offline: false, latency: 20, downloadThroughput: 10e6 / 8, uploadThroughput: 1e6 });
    await page.addInitScript(timeFirstResult);
    await page.goto(bench.url, { waitUntil: "commit" });
    const [painted, shown] = await page.evaluate(() => globalThis.measured);
    times.push(painted);
    needed = await page.evaluate((until) => performance.getEntriesByType("resource").filter((entry) => entry.startTime < until).map((entry) => entry.name), shown);
    await page.close();
  }
  const offline = Object.keys(JSON.parse(/^const BUILD = (.*);/.exec(readFileSync("dist/service-worker.js", "utf8"))?.[1] ?? "").hashes);
  report("Loaded before the first result, gzip", kilobytes(["index.html", ...needed.map((url) => url.slice(bench.url.length))]), "kB", { most: 450 });
  report("Kept for offline use, gzip", kilobytes([...offline, "service-worker.js"]), "kB", { most: 2500 });
  report("First result on a cold visit, 10 Mbit/s, 20 ms, CPU slowed 4×", median(times), "ms", { most: 1500 });
}
