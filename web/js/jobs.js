// Hands jobs to workers. Each lane has a worker of its own, so that cancelling one job leaves the others running.
(() => {
  const host = (globalThis.deponatHost ??= {});
  const base = /** @type {HTMLScriptElement | null} */ (document.currentScript)?.src;

  /** @typedef {{ resolve: (answer: [string, Uint8Array] | null) => void, reject: (cause: string) => void, progress: (rows: number) => void }} Waiting */
  /** @type {Map<string, { worker: Worker, waiting: Map<number, Waiting> }>} */
  const lanes = new Map();
  /** @type {Promise<WebAssembly.Module> | undefined} */
  let compiled;
  let lastId = 0;

  async function compile() {
    if (host.inlined) return WebAssembly.compile(await host.inlined("worker.wasm"));
    const response = await fetch(new URL("deponat-worker_bg.wasm", base));
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return WebAssembly.compile(await response.arrayBuffer());
  }

  /** The worker's code, compiled once. After a failure the next call tries again. */
  function code() {
    return (compiled ??= compile().catch((error) => {
      compiled = undefined;
      throw error;
    }));
  }

  /**
   * Stops a lane's worker. Its jobs end with `null`, or fail if there is a `cause`.
   * @param {string} name
   * @param {string} [cause]
   */
  function cancelJobs(name, cause) {
    const lane = lanes.get(name);
    lanes.delete(name);
    lane?.worker.terminate();
    for (const job of lane?.waiting.values() ?? []) cause === undefined ? job.resolve(null) : job.reject(cause);
  }

  /** @param {string} name */
  function openLane(name) {
    const worker = new Worker(host.workerUrl ?? new URL("worker.js", base));
    /** @type {Map<number, Waiting>} */
    const waiting = new Map();
    worker.onerror = (event) => cancelJobs(name, event.message || "the worker did not load");
    worker.onmessage = ({ data }) => {
      // After a failure the worker's memory cannot be trusted.
      if ("error" in data) return cancelJobs(name, data.error);
      if ("rows" in data) return waiting.get(data.id)?.progress(data.rows);
      waiting.get(data.id)?.resolve([data.answer, data.bytes]);
      waiting.delete(data.id);
    };
    lanes.set(name, { worker, waiting });
    return { worker, waiting };
  }

  /**
   * @param {string} name the lane
   * @param {string} job
   * @param {Blob | undefined} file
   * @param {(rows: number) => void} progress
   * @returns {Promise<[string, Uint8Array] | null>}
   */
  function runJob(name, job, file, progress) {
    return new Promise((resolve, reject) => {
      const [lane, id] = [lanes.get(name) ?? openLane(name), ++lastId];
      lane.waiting.set(id, { resolve, reject, progress });
      code().then(
        (module) => lane.worker.postMessage({ id, module, job, file }),
        (error) => cancelJobs(name, String(error)),
      );
    });
  }

  Object.assign(host, {
    runJob,
    cancelJobs,
    prepareJobs: () => void code().catch(() => undefined),
    isBusy: (/** @type {string} */ name) => Boolean(lanes.get(name)?.waiting.size),
  });
})();
