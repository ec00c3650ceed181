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

  /** @type {(name: string, content: BlobPart) => File} */
  const fileOf = (name, content) => new File([content], name, { type: mediaTypes[name.slice(name.lastIndexOf(".") + 1)] });

  /** Desktop browsers have share sheets too, but there people expect a download. @type {(file: File) => boolean} */
  const goesToShareSheet = (file) => matchMedia("(pointer: coarse)").matches && Boolean(navigator.canShare?.({ files: [file] }));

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
    const file = fileOf(name, content);
    if (goesToShareSheet(file)) {
      try {
        await navigator.share({ files: [file] });
        return true;
      } catch (error) {
        if (error instanceof DOMException && error.name === "AbortError") return false;
      }
    }
    download(file);
    return true;
  }

  // An on-screen keyboard shrinks the visual viewport, on iPadOS without moving the page.
  visualViewport?.addEventListener("resize", () => {
    const field = document.activeElement;
    if (!visualViewport || visualViewport.scale > 1.01 || !(field instanceof HTMLInputElement)) return;
    document.documentElement.style.setProperty("--visible-height", `${visualViewport.height}px`);
    const { top, bottom } = field.getBoundingClientRect();
    const [upper, lower] = [visualViewport.offsetTop, visualViewport.offsetTop + visualViewport.height];
    const covered = document.elementFromPoint(field.getBoundingClientRect().left + 2, (top + bottom) / 2) !== field;
    if (top < upper || bottom > lower - 8 || covered) {
      field.scrollIntoView({ block: "center" });
      scrollBy(0, field.getBoundingClientRect().top - visualViewport.offsetTop - visualViewport.height / 2);
    }
  });
  addEventListener("focusout", ({ relatedTarget }) => {
    if (!relatedTarget) document.documentElement.style.removeProperty("--visible-height");
  });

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
    needsTap: (/** @type {string} */ name) => goesToShareSheet(fileOf(name, "")) && navigator.userActivation?.isActive === false,
    pickFile,
    reveal,
    watchAppearance,
    isDark: () => darkScheme.matches,
    askForPersistence: () => void navigator.storage?.persist?.().catch(() => false),
  });
})();
