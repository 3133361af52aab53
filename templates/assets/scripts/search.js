// The search page. Its whole state is `?q=` in the URL.

import { searchCodes, searchWords } from "./search-index.js";

const PAGE_SIZE = 20;
const messages = JSON.parse(document.querySelector("#messages").textContent);
const status = document.querySelector("#status");
const list = document.querySelector("#results");
const more = document.querySelector("#more");

function say(name, values = {}) {
  return messages[name].replace(/\{(\w+)\}/g, (_, key) => values[key]);
}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter(Boolean));
  return made;
}

/** Pagefind's excerpt is HTML. Only its marks are kept: a record's text is always text. */
function excerptOf(html) {
  const text = (piece) => new DOMParser().parseFromString(`<p>${piece.replaceAll("<", "&lt;")}`, "text/html").body.textContent;
  const pieces = html.split(/<\/?mark>/).map(text);
  return pieces.map((piece, index) => (index % 2 ? element("mark", {}, piece) : piece));
}

function matchOf(hit) {
  if (hit.missing) return say(`${hit.missing}Missing`, { asked: hit.asked, code: hit.typed });
  return hit.typed && say("exact", { code: hit.typed });
}

function itemFor(hit) {
  const href = hit.url + (hit.anchor ? `#${hit.anchor}` : "");
  const line = (className, ...content) => content[0] !== undefined && element("p", { className, dir: "auto" }, ...content);
  const text = element(
    "div",
    {},
    element("a", { href, dir: "auto" }, hit.title ?? say("untitled")),
    line("match", matchOf(hit)),
    line("facts", [hit.code, hit.date].filter(Boolean).join(" · ") || undefined),
    hit.excerpt && line("excerpt", ...excerptOf(hit.excerpt)),
    line("facts", hit.trail),
  );
  return element("li", {}, text, hit.picture && element("img", { src: hit.picture, alt: "" }));
}

async function search(query) {
  const shown = new Set();
  const show = (hits) => {
    for (const hit of hits) {
      if (!shown.has(hit.url)) list.append(itemFor(hit));
      shown.add(hit.url);
    }
  };
  status.textContent = say("searching");
  list.setAttribute("aria-busy", "true");
  const exact = await searchCodes(query);
  show(exact);
  // As words, a(115)c.1 is "a", "115", "c" and "1": whatever else that finds is noise.
  const isPrint = exact.some((hit) => hit.copies);
  const waiting = isPrint ? [] : await searchWords(query);
  const showMore = async () => {
    show(await Promise.all(waiting.splice(0, PAGE_SIZE).map((load) => load())));
    const count = shown.size + waiting.length;
    const number = count.toLocaleString(document.documentElement.lang);
    status.textContent = say(["none", "one"][count] ?? "many", { query, count: number });
    more.hidden = !waiting.length;
  };
  more.addEventListener("click", () => showMore().catch(fail));
  await showMore();
}

function fail(error) {
  console.error(error);
  status.textContent = say("failed");
}

const query = new URLSearchParams(location.search).get("q")?.trim() ?? "";
document.querySelector("input[name=q]").value = query;
if (query) search(query).catch(fail).finally(() => list.setAttribute("aria-busy", "false"));
else status.textContent = say("prompt");
