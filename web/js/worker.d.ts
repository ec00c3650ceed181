/** Written by wasm-bindgen at build time from crates/wasm/src/worker.rs. */
declare const wasm_bindgen: {
  (options: { module_or_path: WebAssembly.Module }): Promise<{ memory: WebAssembly.Memory }>;
  run(job: string, bytes: Uint8Array, progress: (rows: number) => void): [string, Uint8Array<ArrayBuffer>];
};

/** Put in front of the service worker by scripts/lib/package.js: the build's files with their hashes. */
declare const BUILD: { version: string; hashes: Record<string, string> };
