// Starts the app, or says why it cannot start.
import init from "./deponat-web.js";

init().catch((/** @type {unknown} */ error) => {
  const loading = document.getElementById("loading");
  if (loading) {
    loading.textContent =
      "Deponat ließ sich nicht starten. Laden Sie die Seite neu oder nehmen Sie einen aktuellen Browser. " +
      `Deponat could not start. Reload the page or use a current browser. (${String(error)})`;
  }
});
