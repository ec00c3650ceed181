// Runs in the worker, after the bindings of crates/wasm/src/worker.rs. The first message brings the compiled module.
if (typeof wasm_bindgen === "undefined") importScripts("./deponat-worker.js");

/** @type {Promise<{ memory: WebAssembly.Memory }> | undefined} */
let ready;

/** @param {MessageEvent<{ id: number, module: WebAssembly.Module, job: string, file?: Blob }>} event */
self.onmessage = async ({ data: { id, module, job, file } }) => {
  try {
    const { memory } = await (ready ??= wasm_bindgen({ module_or_path: module }));
    const input = new Uint8Array(file ? await file.arrayBuffer() : new ArrayBuffer(0));
    const [answer, bytes] = wasm_bindgen.run(job, input, (rows) => self.postMessage({ id, rows }));
    self.postMessage({ id, answer, bytes, memory: memory.buffer.byteLength }, { transfer: [bytes.buffer] });
  } catch (error) {
    self.postMessage({ id, error: String(error) });
  }
};
