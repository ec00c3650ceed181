// The whole app as one HTML file. A page opened from a disk may load no other file, so everything is stored in it.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { digest } from "./package.js";

/**
 * The generated bindings and the loader of the app's second part as one script, which starts the app.
 * @param {string} bindings
 * @param {string} loader
 */
function joined(bindings, loader) {
  /** @type {(code: string, pattern: RegExp) => RegExpExecArray} */
  const found = (code, pattern) => {
    const match = pattern.exec(code);
    if (!match) throw new Error(`the generated code has no ${pattern}`);
    return match;
  };
  const [importOfLoader, alias] = found(bindings, /^import \* as (\w+) from "\.\/__wasm_split\.js".*/m);
  const [download] = found(loader, /fetch\(new URL\("\.\/split_rest\.wasm", import\.meta\.url\)\)/);
  const stored = `deponatHost.inlined("rest.wasm").then((bytes) => new Response(bytes, { headers: { "Content-Type": "application/wasm" } }))`;
  return [
    loader.replace(found(loader, /^import .*/m)[0], "").replace(download, stored),
    bindings.replace(importOfLoader, `const ${alias} = { __wasm_split_load_rest };`),
    "await deponatHost.unpacked",
    `await ${found(bindings, /(\w+) as default/)[1]}({ module_or_path: await deponatHost.inlined("app.wasm") });`,
  ].join("\n;");
}

/** @param {{ page: string, files: Map<string, Buffer> }} site */
export function singleFile({ page, files }) {
  const text = (/** @type {string} */ name) => String(files.get(name));
  /** @type {(name: string, content: Buffer | string | undefined) => string} */
  const stored = (name, content) => `<script type="text/plain" id="${name}">${gzipSync(content ?? "", { level: 9 }).toString("base64")}</script>`;
  const script = [
    ...[readFileSync("web/js/inlined.js"), text("host.js"), text("jobs.js"), text("offline.js")],
    joined(text("deponat-web.js"), text("__wasm_split.js")),
  ].join("\n;");
  if (/<\/script|<!--/i.test(script)) throw new Error("the script cannot stand inside HTML");
  const hash = (/** @type {string} */ content) => `'sha256-${digest(content, "base64")}'`;
  const policy =
    `default-src 'none'; script-src ${hash(script)} 'wasm-unsafe-eval'; style-src ${hash(text("app.css"))}; ` +
    "img-src data:; worker-src blob:; base-uri 'none'; form-action 'none'";
  const icon = `<link rel="icon" href="data:image/svg+xml;base64,${files.get("icon.svg")?.toString("base64")}" />`;
  const body = [
    stored("app.wasm", files.get("deponat-web_bg.wasm")),
    stored("rest.wasm", files.get("split_rest.wasm")),
    stored("worker.wasm", files.get("deponat-worker_bg.wasm")),
    stored("worker.js", `${text("deponat-worker.js")}\n;${text("worker.js")}`),
    `<script type="module">${script}</script>`,
  ];
  return page
    .replace(/\s*<link [^>]*>|\s*<script[^>]*><\/script>/g, "")
    .replace(/content="default-src[^"]*"/, () => `content="${policy}"`)
    .replace("</head>", () => `${icon}<style>${text("app.css")}</style></head>`)
    .replace("</body>", () => `${body.join("\n")}</body>`);
}
