// The last step of a build: `site` writes dist/, and `module` completes the npm package.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { collect, optimised, writeSite } from "./package.js";
import { singleFile } from "./single-file.js";

if (process.argv[2] === "site") {
  const site = collect("target/site");
  writeSite(site, "dist");
  writeFileSync("dist/deponat.html", singleFile(site));
} else {
  const [source, target] = ["crates/wasm/npm", "target/npm/package"];
  const version = /^version = "(.*)"/m.exec(readFileSync("Cargo.toml", "utf8"))?.[1];
  writeFileSync(`${target}/core_bg.wasm`, optimised(`${target}/core_bg.wasm`));
  writeFileSync(`${target}/package.json`, JSON.stringify({ version, ...JSON.parse(readFileSync(`${source}/package.json`, "utf8")) }, null, 2));
  for (const name of ["index.js", "index.d.ts"]) copyFileSync(`${source}/${name}`, `${target}/${name}`);
  copyFileSync("LICENSE", `${target}/LICENSE`);
  copyFileSync("docs/javascript.md", `${target}/README.md`);
  copyFileSync("examples/module.html", `${target}/example.html`);
}
