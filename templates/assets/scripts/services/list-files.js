// The reader's list as a bibliography, a spreadsheet and a message.

import { element } from "./handover.js";
import { addressOf, citation, titleOf } from "./styles.js";

export const namesOf = (item) => item.creators.map((each) => each.name).join("; ");

/** HTML, which keeps the italics and opens in a word processor. */
export function bibliography(items, style, words) {
  const order = new Intl.Collator(words.language, { numeric: true }).compare;
  const key = (entry) => entry.textContent.replace(/^[^\p{L}\p{N}]+/u, "");
  const entries = items.map((item) => element("p", { dir: "auto" }, ...citation(item, style, words))).sort((a, b) => order(key(a), key(b)));
  const parts = [element("title", {}, words.bibliography), element("h1", {}, words.bibliography), ...entries];
  return `<!doctype html>\n<html lang="${words.language}">\n<meta charset="utf-8">\n${parts.map((each) => each.outerHTML).join("\n")}\n`;
}

/** An apostrophe stops a formula, also after a semicolon, where some spreadsheets split cells. */
const cell = (text = "") => `"${text.replace(/\s+/g, " ").replace(/(^|;)(?=[\s"]*[=+\-@])/g, "$1'").replaceAll('"', '""')}"`;

export function csv(items, words) {
  const rows = [
    [words.marks, words.reference, words.title, words.creators, words.date, words.fonds, "URL"],
    ...items.map((item) => [item.marks, item.reference, item.title, namesOf(item), item.date, item.fonds, addressOf(item, words)]),
  ];
  // Without the byte-order mark Excel garbles the accents.
  return `\ufeff${rows.map((row) => `${row.map(cell).join(",")}\r\n`).join("")}`;
}

export function message(items, words) {
  const entries = items.map((item, index) => {
    const title = [titleOf(item, words), item.date].filter(Boolean).join(", ");
    return [`${index + 1}. ${title}`, item.archiveLocation, addressOf(item, words)].filter(Boolean).join("\r\n");
  });
  return [words.greeting, ...entries].join("\r\n\r\n").replace(/\p{Surrogate}/gu, "\ufffd");
}
