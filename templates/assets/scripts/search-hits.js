// What is shown of the best rows.

import { inLanguage, loadHit, loadPiece } from "./search-index.js";
import { TYPED } from "./search-plan.js";
import { PARTIAL, positionsIn } from "./search-rank.js";
import { PAGE_SIZE } from "./search-state.js";
import { highlight, wordsOf } from "./search-text.js";

const MOST_ROUNDS = 6;
const [EXACT_BONUS, ACCENTS_BONUS] = [0.5, 0.25];
// How many rows are weighed for the first page, when few of its own have the words as typed.
const WIDER_LOOK = 3 * PAGE_SIZE;

const withAccents = (text) => ` ${text.normalize("NFC").toLowerCase().match(/[\p{L}\d]+/gu)?.join(" ")} `;
const hasToTheLetter = (terms, words) => terms.some((term) => ` ${words.join(" ")} `.includes(` ${term.words.join(" ")} `));

/** Whether a row has each quoted phrase to the letter. The index knows only the stems of its words. */
function hasQuoted({ clauses = [] }, positions, words) {
  const quoted = clauses.map((clause, index) => [clause.terms, positions[index]]).filter(([terms]) => terms.every(({ isQuoted }) => isQuoted));
  // A phrase in an ancestor's name, or in a part of the text that is not shown, cannot be checked.
  const isUnseen = (own) => !own.length || own.some((at) => at >= words.length);
  return quoted.every(([terms, own]) => isUnseen(own) || hasToTheLetter(terms, words));
}

/**
 * A row's `score`, raised for the words that it has as typed: "casa" before "caso", which has its
 * stem, and "pena" before "Peña". It `isExact` if it has them all, accents aside.
 */
function likeness({ clauses = [], score = 0 }, words, text) {
  const spelt = clauses.filter((clause) => !clause.isOptional && !clause.years.length && !clause.corrections.length);
  const exact = spelt.filter(({ terms }) => hasToTheLetter(terms, words));
  const asWritten = withAccents(text);
  const accented = exact.filter(({ terms }) => terms.some(({ typed }) => asWritten.includes(withAccents(typed))));
  const bonus = (EXACT_BONUS * exact.length + ACCENTS_BONUS * accented.length) / (spelt.length || 1);
  return { score: score * (1 + bonus), isExact: spelt.length < 2 || exact.length === spelt.length };
}

/**
 * A hit's `text`, and the `positions` of each clause as if it followed the `head` words of title and
 * creators. Of a long text this is the piece that has most clauses; a position outside it is Infinity.
 */
async function textOf(found, { text = "", pieceEnds }, head) {
  const positions = positionsIn(found);
  if (!pieceEnds) return { text, positions };
  const within = pieceEnds.map((end, number) => {
    const start = pieceEnds[number - 1] ?? 0;
    return positions.map((own) => own.map((at) => (at < head ? at : at >= head + start && at < head + end ? at - start : Infinity)));
  });
  const clauses = within.map((each) => each.filter((own) => own.some((at) => at >= head && at < Infinity)).length);
  const best = clauses.indexOf(Math.max(...clauses));
  return { text: await loadPiece(found, best), positions: within[best] };
}

async function hitOf(found, { isGallery, query }, language, names) {
  const hasText = Boolean(found.clauses) && (!isGallery || /["“«„]/.test(query));
  const hit = await loadHit(found);
  const title = inLanguage(hit.title, language);
  const head = { titles: hit.titles ?? title, creators: hit.creators ?? "" };
  const { positions, ...body } = await textOf(found, hasText ? hit : {}, wordsOf(`${head.titles}\n${head.creators}`).length);
  const fields = { ...head, ...body };
  const text = found.clauses ? Object.values(fields).join("\n") : "";
  const words = wordsOf(text);
  if (!hasQuoted(found, positions, words)) return null;
  const marked = highlight(title, isGallery ? { ...fields, creators: "", text: "" } : fields, positions.flat().filter(Number.isFinite));
  const trail = (hit.trail ?? []).map((label) => inLanguage(label, language));
  const { url, code, date, picture } = hit;
  return { url, code, date, picture, level: names[hit.level], match: found.code, tier: found.tier, ...likeness(found, words, text), trail, ...marked };
}

const byLikeness = (a, b) => a.tier - b.tier || (a.tier === TYPED && b.isExact - a.isExact) || b.score - a.score;

/** Reorders the first `opening` hits, and each later page by itself, so that showing more moves none. Codes stay first. */
function refined(hits, opening) {
  const blocks = [hits.slice(0, opening)];
  for (let at = opening; at < hits.length; at += PAGE_SIZE) blocks.push(hits.slice(at, at + PAGE_SIZE));
  return blocks.flatMap((block) => [...block.filter(({ match }) => match), ...block.filter(({ match }) => !match).sort(byLikeness)]);
}

/** The first `state.shown` hits among these rows, and the rows that were `dropped` on a closer look. */
export async function firstHits(rows, state, language, names) {
  const [hits, dropped] = [[], []];
  async function gather(wanted) {
    for (let round = 0; round < MOST_ROUNDS && hits.length < wanted; round += 1) {
      const next = hits.length + dropped.length;
      const batch = rows.slice(next, next + (round ? wanted : wanted - hits.length));
      const made = await Promise.all(batch.map((each) => hitOf(each, state, language, names)));
      made.forEach((hit, index) => (hit ? hits.push(hit) : dropped.push(batch[index])));
    }
  }
  await gather(state.shown);
  const isRanked = state.query && !state.sort;
  const hasFewExact = hits.slice(0, PAGE_SIZE).filter(({ isExact }) => isExact).length < PAGE_SIZE / 4;
  const opening = isRanked && hasFewExact && rows[PAGE_SIZE]?.tier === TYPED ? WIDER_LOOK : PAGE_SIZE;
  await gather(opening);
  const shown = (isRanked ? refined(hits, opening) : hits).slice(0, state.shown);
  return { hits: shown.map((hit) => ({ ...hit, isPartial: hit.tier === PARTIAL })), dropped };
}
