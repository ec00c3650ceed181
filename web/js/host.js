// The browser's services that are simpler to reach from JavaScript. web/src/host.rs declares them for the app.
(() => {
  const darkScheme = matchMedia("(prefers-color-scheme: dark)");

  /** @type {Record<string, string>} */
  const mediaTypes = {
    csv: "text/csv",
    html: "text/html",
    json: "application/json",
    pdf: "application/pdf",
    png: "image/png",
    svg: "image/svg+xml",
    xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  };

  /** @param {File} file */
  function download(file) {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(file);
    link.download = file.name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }

  /**
   * @param {string} name
   * @param {Uint8Array<ArrayBuffer> | Blob} content
   * @returns {Promise<boolean>} whether the user took the file
   */
  async function deliver(name, content) {
    download(new File([content], name, { type: mediaTypes[name.slice(name.lastIndexOf(".") + 1)] }));
    return true;
  }

  /**
   * @param {string} text
   * @returns {Promise<boolean>}
   */
  async function copy(text) {
    await navigator.clipboard.writeText(text);
    return true;
  }

  /** @param {(file: File) => void} picked */
  function pickFile(picked) {
    const input = Object.assign(document.createElement("input"), { type: "file", hidden: true });
    input.onchange = () => {
      if (input.files?.[0]) picked(input.files[0]);
      input.remove();
    };
    input.oncancel = () => input.remove();
    document.body.append(input);
    input.click();
  }

  /** @param {string} id */
  function reveal(id) {
    const show = () => {
      const element = document.getElementById(id);
      for (let fold = element?.closest("details"); fold; fold = fold.parentElement?.closest("details")) fold.open = true;
      element?.focus();
      return element !== null && document.activeElement === element;
    };
    // A new row or page is there once the app's pending effects have run.
    if (!show()) setTimeout(show);
  }

  /**
   * @param {Element} element
   * @param {() => void} changed
   * @returns {() => void} a function that stops watching
   */
  function watchAppearance(element, changed) {
    const observer = new ResizeObserver(() => changed());
    const stopper = new AbortController();
    const watchRatio = () =>
      matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener(
        "change",
        () => {
          changed();
          watchRatio();
        },
        { once: true, signal: stopper.signal },
      );
    watchRatio();
    darkScheme.addEventListener("change", () => changed(), { signal: stopper.signal });
    observer.observe(element);
    return () => {
      observer.disconnect();
      stopper.abort();
    };
  }

  Object.assign((globalThis.deponatHost ??= {}), {
    deliver,
    offerPicture: (/** @type {string} */ name, /** @type {HTMLCanvasElement} */ canvas) => canvas.toBlob((blob) => blob && deliver(name, blob)),
    copy,
    pickFile,
    reveal,
    watchAppearance,
    isDark: () => darkScheme.matches,
    askForPersistence: () => void navigator.storage?.persist?.().catch(() => false),
  });
})();
