// What is shown of the best rows.

import { inLanguage, loadHit } from "./search-index.js";
import { PARTIAL, positionsIn } from "./search-rank.js";
import { PAGE_SIZE } from "./search-state.js";
import { highlight, wordsOf } from "./search-text.js";

const MOST_ROUNDS = 6;
const EXACT_BONUS = 0.5;

const hasToTheLetter = (terms, words) => terms.some((term) => ` ${words.join(" ")} `.includes(` ${term.words.join(" ")} `));

/** Whether a row has each quoted phrase to the letter. The index knows only the stems of its words. */
function hasQuoted({ clauses = [] }, positions, words) {
  const quoted = clauses.map((clause, index) => [clause.terms, positions[index]]).filter(([terms]) => terms.every(({ isQuoted }) => isQuoted));
  // A phrase in an ancestor's name, or in a part of the text that is not shown, cannot be checked.
  const isUnseen = (own) => !own.length || own.some((at) => at >= words.length);
  return quoted.every(([terms, own]) => isUnseen(own) || hasToTheLetter(terms, words));
}

/** A row's score, raised for the words that it has as typed: "casa" before "caso", which has its stem. */
function refinedScore({ clauses = [], score = 0 }, words) {
  return score * (1 + (EXACT_BONUS * clauses.filter(({ terms }) => hasToTheLetter(terms, words)).length) / (clauses.length || 1));
}

async function hitOf(found, { isGallery, query }, language, names) {
  const hasText = Boolean(found.clauses) && (!isGallery || /["“«„]/.test(query));
  const hit = await loadHit(found, hasText);
  const title = inLanguage(hit.title, language);
  const fields = { titles: hit.titles ?? title, creators: hit.creators ?? "", text: hasText ? (hit.text ?? "") : "" };
  const positions = positionsIn(found);
  const words = found.clauses ? wordsOf(Object.values(fields).join("\n")) : [];
  if (!hasQuoted(found, positions, words)) return null;
  const marked = highlight(title, isGallery ? { ...fields, creators: "", text: "" } : fields, positions.flat());
  const trail = (hit.trail ?? []).map((label) => inLanguage(label, language));
  const { url, code, date, picture } = hit;
  return { url, code, date, picture, level: names[hit.level], match: found.code, tier: found.tier, score: refinedScore(found, words), trail, ...marked };
}

/** Reorders each page of hits by itself, so that showing more moves none. Codes stay first. */
function refined(hits) {
  const pages = Array.from({ length: Math.ceil(hits.length / PAGE_SIZE) }, (_, page) => hits.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE));
  return pages.flatMap((page) => [...page.filter(({ match }) => match), ...page.filter(({ match }) => !match).sort((a, b) => a.tier - b.tier || b.score - a.score)]);
}

/** The first `state.shown` hits among these rows, and the rows that were `dropped` on a closer look. */
export async function firstHits(rows, state, language, names) {
  const [hits, dropped] = [[], []];
  for (let round = 0, next = 0; round < MOST_ROUNDS && hits.length < state.shown && next < rows.length; round += 1) {
    const batch = rows.slice(next, next + state.shown);
    const made = await Promise.all(batch.map((each) => hitOf(each, state, language, names)));
    made.forEach((hit, index) => (hit ? hits.push(hit) : dropped.push(batch[index])));
    next += batch.length;
  }
  const shown = hits.slice(0, state.shown);
  const ordered = state.query && !state.sort ? refined(shown) : shown;
  return { hits: ordered.map((hit) => ({ ...hit, isPartial: hit.tier === PARTIAL })), dropped };
}
