// A unit's pictures: the strip chooses the one that is shown, and the viewer is fetched on demand.

const pictures = document.querySelector(".pictures");
const shown = pictures.querySelector(".shown");
const strip = pictures.querySelector(".strip");
const label = pictures.querySelector(".label");
const enlarge = pictures.querySelector(".enlarge");
let completing;

const isPlainClick = (event) => !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
const current = () => strip?.querySelector("[aria-current]") ?? shown;

function offerDownloads({ full, master }) {
  const download = pictures.querySelector(".download");
  // Every tiled picture is called default.jpg, so it takes its folder's name.
  const name = full.replace("-iiif/full/max/0/default", "").split("/").pop();
  if (download) Object.assign(download, { href: full, download: name });
  const original = pictures.querySelector(".master");
  if (original) Object.assign(original, { href: master ?? full, hidden: !master });
}

function show(link) {
  current().removeAttribute("aria-current");
  link.setAttribute("aria-current", "true");
  const { srcset, full, width, height } = link.dataset;
  Object.assign(shown.firstElementChild, { srcset, src: full }, width && { width, height });
  shown.href = full;
  label.textContent = link.textContent;
  offerDownloads(link.dataset);
}

// A long document's page holds only the start of its strip. The page of all its pictures has the rest.
async function completeStrip() {
  const all = pictures.querySelector(".all");
  if (!all) return;
  try {
    const response = await fetch(all.href);
    if (!response.ok) throw new Error(response.statusText);
    // That page lies one folder deeper, so each of its addresses climbs one more.
    const html = (await response.text()).replaceAll(/\.\.\/(?=media\/)/g, "");
    const items = new DOMParser().parseFromString(html, "text/html").querySelectorAll(".strip li");
    strip.append(...[...items].slice(strip.children.length));
  } catch {
    completing = undefined; // the link to that page still serves, and the next use tries again
  }
}

const complete = () => (completing ??= completeStrip());

const sequence = {
  current: () => ({ ...current().dataset, label: label.textContent }),
  async turn(step) {
    await complete();
    const items = [...strip.querySelectorAll("a")];
    show(items.at((items.indexOf(current()) + step) % items.length));
  },
};

async function openViewer(event) {
  if (!isPlainClick(event)) return;
  event.preventDefault();
  const viewer = await import("./viewer.js").catch(() => location.assign(shown.href));
  viewer?.open(pictures.querySelector(".viewer"), sequence);
}

strip?.addEventListener("click", (event) => {
  const link = event.target.closest("a");
  if (!link || !isPlainClick(event)) return;
  event.preventDefault();
  show(link);
  shown.parentElement.scrollIntoView({ block: "nearest" });
});
for (const use of ["scroll", "focusin"]) strip?.addEventListener(use, complete, { passive: true });
for (const opener of [shown, enlarge]) opener.addEventListener("click", openViewer);
offerDownloads(shown.dataset);
enlarge.hidden = false;
