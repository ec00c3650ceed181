/** Written by wasm-bindgen at build time. */
export default function init(options?: { module_or_path: BufferSource }): Promise<{ memory: WebAssembly.Memory }>;
