// list.html: reviewing the reader's list, and taking it away.

import "./count.js";
import { copy, element, save } from "./handover.js";
import { bibliography, csv, message, namesOf } from "./list-files.js";
import { saveRis } from "./ris.js";
import * as store from "./store.js";
import { titleOf } from "./styles.js";
import { wordsOf } from "./words.js";

// Windows and some mail programs cut or refuse links of about 2,000 characters.
const LONGEST_MAILTO = 1800;
const words = wordsOf(document, location);
const part = (name) => document.getElementById(`list-${name}`);
const list = document.getElementById("list");
let items = [];

function attempt(change, done = "") {
  try {
    change();
    part("status").textContent = done;
  } catch (error) {
    if (!(error instanceof store.ListError)) throw error;
    part("status").textContent = words[error.message];
  }
}

/** The button that was pressed goes away, so the focus needs another place. */
function edit(change, done, position = 0) {
  attempt(change, done);
  const buttons = list.querySelectorAll("tbody button");
  (buttons[position] ?? buttons[position - 1] ?? document.querySelector("h1")).focus();
}

function row(item, position) {
  const title = titleOf(item, words);
  const [code, otherCode] = new Set([item.marks, item.reference].filter(Boolean));
  const facts = [...new Set([namesOf(item), item.date, item.fonds])].filter(Boolean).join(" · ");
  const onclick = () => edit(() => store.remove(item.url), words.removed, position);
  return element(
    "tr",
    {},
    element("td", { className: "code" }, element("b", {}, code), otherCode),
    element("td", {}, element("a", { href: item.url, dir: "auto" }, title), element("small", {}, facts), item.restricted && element("small", {}, words.restricted)),
    element("td", { className: "actions on-screen" }, element("button", { onclick, ariaLabel: `${words.remove}: ${title}` }, words.remove)),
  );
}

function prepareMail(link) {
  const text = message(items, words);
  const empty = `mailto:${link.dataset.to}?subject=${encodeURIComponent(words.request)}`;
  const whole = `${empty}&body=${encodeURIComponent(text)}`;
  const fits = whole.length <= LONGEST_MAILTO;
  link.href = fits ? whole : empty;
  part("long-mail").hidden = fits;
  part("message").value = text;
}

function show() {
  let found;
  attempt(() => (found = store.read()));
  items = found?.items ?? [];
  list.hidden = !items.length;
  list.querySelector("tbody").replaceChildren(...items.map(row));
  part("empty").hidden = !found || items.length > 0;
  part("partial").hidden = !found?.isPartial;
  part("rescue").hidden = part("status").textContent !== words.unreadable;
  if (part("mail")) prepareMail(part("mail"));
}

const ACTIONS = {
  print: () => print(),
  copy: async (button) => (button.nextElementSibling.textContent = words[await copy(part("message"))]),
  bibliography: () => save(`${words.file}.html`, "text/html", bibliography(items, part("style").value, words)),
  csv: () => save(`${words.file}.csv`, "text/csv", csv(items, words)),
  ris: () => saveRis(words.file, items, words),
  clear: () => confirm(words.confirmClear) && edit(store.clear, words.removed),
  rescue: () => save(`${words.file}.txt`, "text/plain", store.storedText()),
  restart: () => edit(store.setAside),
};

for (const button of document.querySelectorAll("[data-action]")) {
  button.addEventListener("click", () => ACTIONS[button.dataset.action](button));
}
part("needs-scripts").remove();
store.watch(show);
