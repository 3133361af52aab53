// Keeps a screen current: shows what Legajo is doing, and draws the `data-live` parts again when it ends.

const PAUSE = 250;
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const drawn = new Map(all("[data-live]").map((part) => [part.id, part.outerHTML]));

/** Puts a new part in the place of the old, with what she had typed, opened, scrolled and focused. */
function replace(old, fresh) {
  const twinOf = (element) => element.id && fresh.querySelector(`#${CSS.escape(element.id)}`);
  const twins = all("[id]", old).map((each) => [each, twinOf(each), each.scrollLeft]).filter(([, twin]) => twin);
  const focused = old.contains(document.activeElement) && document.activeElement;
  old.replaceWith(fresh);
  for (const [before, twin, left] of twins) {
    if (before.dataset.touched) Object.assign(twin, { value: before.value, checked: before.checked }).dataset.touched = "1";
    if (before.open) twin.open = true;
    twin.scrollLeft = left;
  }
  // Never onto a button that was not there: a key meant for the old one could publish.
  if (focused) (twinOf(focused) || Object.assign(fresh, { tabIndex: -1 })).focus({ preventScroll: true });
}

async function redraw() {
  const response = await fetch(location.href, { headers: { live: "1" } });
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  if (response.redirected || page.title !== document.title) return location.reload();
  for (const fresh of all("[data-live]", page).filter((part) => part.outerHTML !== drawn.get(part.id))) {
    drawn.set(fresh.id, fresh.outerHTML);
    replace(document.getElementById(fresh.id), fresh);
  }
  document.body.dataset.version = page.body.dataset.version;
}

function show({ doing, fraction }) {
  document.querySelector("#activity").hidden = !doing || Boolean(document.querySelector(".working"));
  for (const each of all("[data-doing]")) each.textContent = doing;
  for (const bar of all("progress")) fraction === null ? bar.removeAttribute("value") : (bar.value = fraction);
}

async function watch() {
  try {
    if (!document.hidden) {
      const status = await (await fetch("status")).json();
      if (status.version !== Number(document.body.dataset.version)) await redraw();
      show(status);
      document.querySelector("#gone").hidden = true;
    }
  } catch {
    document.querySelector("#gone").hidden = false;
  }
  setTimeout(watch, PAUSE);
}

/** An action, or the choice of a column, comes back to the same screen: so does her place in it. */
function keepPlace() {
  const sheet = document.querySelector("#sheet");
  const kept = JSON.parse(sessionStorage.getItem("place"));
  sessionStorage.removeItem("place");
  if (kept?.path === location.pathname && !location.hash) {
    scrollTo(0, kept.top);
    if (sheet) sheet.scrollLeft = kept.left;
  }
  const chosen = sheet?.querySelector("[aria-current]")?.parentElement;
  const isInView = chosen && chosen.offsetLeft >= sheet.scrollLeft && chosen.offsetLeft + chosen.offsetWidth <= sheet.scrollLeft + sheet.clientWidth;
  if (chosen && !isInView) sheet.scrollLeft = chosen.offsetLeft;
  const keep = () => {
    const left = document.querySelector("#sheet")?.scrollLeft;
    sessionStorage.setItem("place", JSON.stringify({ path: location.pathname, top: scrollY, left }));
  };
  addEventListener("submit", ({ target }) => target.method === "post" && keep());
  addEventListener("click", ({ target }) => target.closest(".meaning, #another") && keep());
}

// A second click, while the first is on its way, would do the thing twice.
let isLeaving = false;
addEventListener("pageshow", () => (isLeaving = false));
addEventListener("submit", (event) => {
  if (isLeaving) event.preventDefault();
  isLeaving = event.target.method === "post";
});
addEventListener("input", ({ target }) => (target.dataset.touched = "1"));
addEventListener("click", ({ target }) => target.closest("[data-dismiss]") && document.querySelector("#notice").remove());
keepPlace();
(document.querySelector("#notice") ?? document.querySelector("#meaning"))?.focus();
watch();
