// The whole app as one HTML file. A page opened from a disk may load no other file, so everything is stored in it.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { digest } from "./package.js";

/** @param {{ page: string, files: Map<string, Buffer> }} site */
export function singleFile({ page, files }) {
  const text = (/** @type {string} */ name) => String(files.get(name));
  /** @type {(name: string, content: Buffer | string | undefined) => string} */
  const stored = (name, content) => `<script type="text/plain" id="${name}">${gzipSync(content ?? "", { level: 9 }).toString("base64")}</script>`;
  const bindings = text("deponat-web.js");
  const start = /(\w+) as default/.exec(bindings)?.[1];
  if (!start) throw new Error("wasm-bindgen's output has no default export");
  const parts = [readFileSync("web/js/inlined.js"), text("host.js"), text("jobs.js"), text("offline.js"), bindings];
  const script = `${parts.join("\n;")}\n;await deponatHost.unpacked;\nawait ${start}({ module_or_path: await deponatHost.inlined("app.wasm") });`;
  if (/<\/script|<!--/i.test(script)) throw new Error("the script cannot stand inside HTML");
  const hash = (/** @type {string} */ content) => `'sha256-${digest(content, "base64")}'`;
  const policy =
    `default-src 'none'; script-src ${hash(script)} 'wasm-unsafe-eval'; style-src ${hash(text("app.css"))}; ` +
    "img-src data:; worker-src blob:; base-uri 'none'; form-action 'none'";
  const icon = `<link rel="icon" href="data:image/svg+xml;base64,${files.get("icon.svg")?.toString("base64")}" />`;
  const body = [
    stored("app.wasm", files.get("deponat-web_bg.wasm")),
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
