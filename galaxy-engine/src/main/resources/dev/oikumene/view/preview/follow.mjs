// Shows the server's message, and takes each new galaxy into the open page.
const RETRY_MS = 1000;
/** As AtlasData.java writes them. */
const DATA = /<script type="text\/plain" id="([\w-]+)">([^<]*)<\/script>/g;

/** @param {string} selector @param {Document} page */
const part = (selector, page = document) => /** @type {HTMLElement} */ (page.querySelector(selector));

/** @param {string | null} message */
function complain(message) {
  part("#preview-error").textContent = message;
  part("#preview-error").hidden = message === null;
}

/** Gives whether the atlas could take it: there may be none yet, or that of another version of the plugin. @param {string} html */
async function takeIn(html) {
  /** @type {{openGalaxy?: () => Promise<void>}} */
  const { openGalaxy } = /** @type {object} */ (globalThis);
  /** @type {Map<string, string>} */
  const data = new Map();
  // The data is nearly all of the page, and the HTML parser is slow to pass over it.
  const markup = html.replace(DATA, (_, id, text) => (data.set(id, text), ""));
  const page = new DOMParser().parseFromString(markup, "text/html");
  if (!openGalaxy || part("[type=module]", page)?.textContent !== part("[type=module]").textContent) return false;
  for (const [id, text] of data) if (part(`#${id}`).textContent !== text) part(`#${id}`).textContent = text;
  await openGalaxy();
  delete document.body.dataset.ready;
  for (const selector of ["title", "h1", "#preview-changes"]) {
    part(selector).replaceChildren(...part(selector, page).childNodes);
  }
  return true;
}

/** The server names each page in its response, and answers `/next` once its state is not the one that was seen. */
async function follow() {
  const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  let own = navigation.serverTiming[0]?.description;
  for (let seen = ""; ;) {
    try {
      const { page, state, error } = await (await fetch(`/next?${seen}`)).json();
      if (page !== own) {
        const response = await fetch("/");
        if (!(await takeIn(await response.text()).catch(reportError))) return location.reload();
        own = response.headers.get("Server-Timing")?.replace("page;desc=", "") ?? "";
      }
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
part("#preview-changes").onclick = (event) => {
  if (!(event.target instanceof HTMLAnchorElement)) return;
  event.preventDefault();
  const view = new URLSearchParams(location.hash.slice(1));
  for (const name of ["x", "y", "zoom", "system", "to"]) view.delete(name);
  location.hash = `${event.target.getAttribute("href")}&${view}`;
};

follow();
