// Shows the server's message, and loads its page again when it has another. The address keeps the view.
const RETRY_MS = 1000;

/** @param {string | null} message */
function complain(message) {
  const box = /** @type {HTMLElement} */ (document.getElementById("preview-error"));
  box.textContent = message;
  box.hidden = message === null;
}

/** The server names each page in its response, and answers `/next` once its state is not the one that was seen. */
async function follow() {
  const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  const own = navigation.serverTiming[0]?.description;
  for (let seen = ""; ;) {
    try {
      const { page, state, error } = await (await fetch(`/next?${seen}`)).json();
      if (page !== own) return location.reload();
      complain(error);
      seen = state;
    } catch {
      complain("The preview has stopped. Run mvn galaxy:preview again.");
      seen = "";
      await new Promise((resume) => setTimeout(resume, RETRY_MS));
    }
  }
}

// A link to a system keeps the layers, colours and filters.
for (const link of document.querySelectorAll("#preview a")) {
  link.addEventListener("click", (event) => {
    event.preventDefault();
    const view = new URLSearchParams(location.hash.slice(1));
    for (const name of ["x", "y", "zoom", "system", "to"]) view.delete(name);
    location.hash = `${link.getAttribute("href")}&${view}`;
  });
}

follow();
