// The reader's list in localStorage. Its format is in docs/reference/reader-services.md, and must stay readable.

const VERSION = 1;
const KEY = `legajo:list:${new URL("../../../", import.meta.url).pathname}`;

/** `message` is the key of the words that explain it: unavailable, unreadable or full. */
export class ListError extends Error {}

export function storedText() {
  try {
    return localStorage.getItem(KEY);
  } catch {
    throw new ListError("unavailable");
  }
}

function load() {
  const text = storedText();
  if (text === null) return { version: VERSION, items: [] };
  try {
    const list = JSON.parse(text);
    if (list.version === VERSION && Array.isArray(list.items)) return list;
  } catch {
    // Reported below, like a version that we do not know.
  }
  throw new ListError("unreadable");
}

function write(key, text) {
  try {
    localStorage.setItem(key, text);
  } catch (error) {
    throw new ListError(error.name === "QuotaExceededError" ? "full" : "unavailable");
  }
}

/** Reads afresh, since another tab may have written; what we do not understand is written back. */
function change(edit) {
  const list = load();
  write(KEY, JSON.stringify({ ...list, items: edit(list.items) }));
  dispatchEvent(new Event(KEY));
}

/** A page below the site's root: no scheme, host, query or way upwards. */
const isPage = (url) => /^(?:[\p{L}\p{N}_~-][\p{L}\p{N}_~.-]*\/)*[\p{L}\p{N}_~.-]+\.html$/u.test(url);
const isReadable = (item) => typeof item?.url === "string" && isPage(item.url);

/** Only values of the right type reach the rest of the scripts. */
function typed(item) {
  const texts = Object.entries(item).filter(([, value]) => typeof value === "string");
  const creators = Array.isArray(item.creators) ? item.creators : [];
  return { ...Object.fromEntries(texts), creators: creators.filter((each) => typeof each?.name === "string") };
}

export function read() {
  const stored = load().items;
  const items = stored.filter(isReadable).map(typed);
  return { items, isPartial: items.length < stored.length };
}

/** For places that have nothing to say about a list that cannot be read. */
export function itemsOrNone() {
  try {
    return read().items;
  } catch {
    return [];
  }
}

export const add = (item) => change((items) => (items.some((each) => each?.url === item.url) ? items : [...items, item]));
export const remove = (url) => change((items) => items.filter((each) => each?.url !== url));
export const clear = () => change((items) => items.filter((each) => !isReadable(each)));

export function setAside() {
  write(`${KEY}:kept:${Date.now()}`, storedText());
  localStorage.removeItem(KEY);
  dispatchEvent(new Event(KEY));
}

/** Calls `show` now, on a change in any tab, and on coming back with the Back button. */
export function watch(show) {
  addEventListener(KEY, show);
  addEventListener("storage", (event) => [KEY, null].includes(event.key) && show());
  addEventListener("pageshow", (event) => event.persisted && show());
  show();
}
