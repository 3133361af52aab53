// What a query asks for. docs/reference/search.md gives its syntax.

import { wordsOf } from "./search-text.js";

const PIECE = /-?["“”«„][^"“”»]+["“”»]|[^\s"“”«»]+/g;
const QUOTE = /^-?["“”«„]/;
const YEAR = "(1\\d{3}|20\\d\\d)";
const YEARS = new RegExp(`^\\W*${YEAR}(?:(s)|[-–—/]${YEAR})?\\W*$`);
const SPACED_RANGE = new RegExp(`\\b${YEAR}\\s+[-–—]\\s+(?=${YEAR}\\b)`, "g");

/** `[first, last]` for 1918, 1920s or 1914-1918. */
function yearsOf(typed) {
  const [, first, decade, last] = typed.match(YEARS) ?? [];
  return first && [Number(first), Number(last ?? first) + (decade ? 9 : 0)].sort((a, b) => a - b);
}

/** A word, or a phrase: words that are quoted, or joined as in `O'Higgins`. */
function termOf(typed) {
  const isQuoted = QUOTE.test(typed);
  return { typed, words: wordsOf(typed), isQuoted, years: !isQuoted && yearsOf(typed) };
}

/**
 * The `clauses` that a unit should have, each a list of `terms` of which any will do, and the
 * `excluded` terms. Little words and a question's phrasing are left out, unless that is all there is.
 */
export function parseQuery(query, { ignored, optional }) {
  const [clauses, excluded] = [[], []];
  const pieces = query.replace(SPACED_RANGE, "$1-").match(PIECE) ?? [];
  pieces.forEach((piece, index) => {
    const term = termOf(piece);
    if (!term.words.length || (piece === "OR" && pieces.length > 1)) return;
    if (piece.startsWith("-")) excluded.push(termOf(piece.slice(1)));
    else if (pieces[index - 1] === "OR" && clauses.length) clauses.at(-1).terms.push(term);
    else clauses.push({ terms: [term], place: index });
  });
  const isAmong = (list) => ({ terms: [term, ...others], place }) => {
    const isLetter = place > 0 && /^[A-Z]$/.test(term.typed); // "Serie A"
    return !others.length && !term.isQuoted && !isLetter && term.words.length === 1 && list.includes(term.words[0]);
  };
  const meaningful = clauses.filter((clause) => !isAmong(ignored)(clause));
  const kept = meaningful.length ? meaningful : clauses;
  const isOptional = kept.every(isAmong(optional)) ? () => false : isAmong(optional);
  return { clauses: kept.map((clause) => ({ ...clause, isOptional: isOptional(clause) })), excluded };
}
