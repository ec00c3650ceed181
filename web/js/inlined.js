// In the single-file build only: unpacks the files that scripts/lib/single-file.js stored in the page.
(() => {
  const host = (globalThis.deponatHost ??= {});

  /** @param {string} name */
  function inlined(name) {
    const packed = Uint8Array.from(atob(document.getElementById(name)?.textContent ?? ""), (c) => c.charCodeAt(0));
    return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  }

  host.inlined = inlined;
  host.unpacked = inlined("worker.js").then((script) => {
    host.workerUrl = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  });
})();
