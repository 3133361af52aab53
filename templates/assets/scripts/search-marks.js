// Marks, on a unit's page, the words by which the reader has just found it.

import { PIECE, wordsOf } from "./search-text.js";

const KEY = "legajo-sought";

/** Keeps, for this tab alone, the words that the hits mark: a correction or a plural is not in the query. */
export function rememberSought(hits) {
  const marked = hits.flatMap(({ title, excerpt }) => [title, excerpt].flatMap((pieces) => pieces.filter((_, index) => index % 2)));
  try {
    sessionStorage.setItem(KEY, [...new Set(marked.flatMap(wordsOf))].join(" "));
  } catch {
    // Storage is forbidden; the query's own words will be marked.
  }
}

function sought(query) {
  try {
    const kept = sessionStorage.getItem(KEY);
    if (kept) return kept.split(" ");
  } catch {
    // As above.
  }
  return wordsOf(query.replace(/(^|\s)-\S+/g, "")).filter((word) => word.length > 3);
}

export function markSought(query) {
  const words = new Set(sought(query));
  const walker = document.createTreeWalker(document.querySelector("main"), NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) if (!walker.currentNode.parentElement.closest("nav, form, button, script, textarea")) texts.push(walker.currentNode);
  for (const text of texts) {
    const found = [...text.data.matchAll(PIECE)].filter(({ 0: piece }) => wordsOf(piece).some((word) => words.has(word)));
    for (const { 0: piece, index } of found.reverse()) {
      const range = new Range();
      range.setStart(text, index);
      range.setEnd(text, index + piece.length);
      range.surroundContents(document.createElement("mark"));
    }
  }
}
