// Turns each term of a query into look-ups in the index: as typed, respelt, begun or corrected.

import { correctionsOf, isSpelt, relativesOf } from "./search-spelling.js";
import { wordsOf } from "./search-text.js";
import { findBeginning, findPhrase } from "./search-words.js";

/** The ways in which a row may have a term, the best first. */
export const [TYPED, RESPELT, BEGUN] = [1, 2, 3];
// With more words than this, Pagefind's own search for beginnings is quicker, though it is looser.
const MOST_LONGER_WORDS = 4;
const SHORTEST_SURE = 6;

/** `{ way, found }` for each distinct phrase among these words. */
function lookUp(way, words, parts) {
  const phrases = new Set(words.map((word) => wordsOf(word).join(" ")));
  return Promise.all([...phrases].map(async (phrase) => ({ way, found: await findPhrase(phrase.split(" "), parts) })));
}

const isEmpty = (lists) => lists.every(({ found }) => !found.length);
const wordsIn = (entries) => entries.map(({ word }) => word);

async function lookUpLonger(term, longer, parts) {
  if (longer.length <= MOST_LONGER_WORDS) return lookUp(BEGUN, wordsIn(longer), parts);
  const holding = parts.filter((part) => longer.some((entry) => entry.parts.includes(part)));
  return [{ way: BEGUN, found: await findBeginning(term.words.join(""), holding) }];
}

async function correct(term, { parts, manifest }) {
  const words = await correctionsOf(term.typed, parts, manifest);
  return { words, isGuessed: true, lists: await lookUp(TYPED, words, parts) };
}

/** A term's `lists` of rows, and the `words` that it was corrected to, if nothing has it. */
async function planTerm(term, scope) {
  const { parts, manifest, isLiteral } = scope;
  const typed = lookUp(TYPED, [term.typed], parts);
  if (!isSpelt(term)) return { lists: await typed };
  const [{ same, respelt, longer }, asTyped] = await Promise.all([relativesOf(term.typed, parts, manifest), typed]);
  const others = wordsIn(same).filter((word) => wordsOf(word).join(" ") !== term.words.join(" "));
  const lists = [...asTyped, ...(await lookUp(TYPED, others, parts))];
  if (!isLiteral && isEmpty(lists) && respelt.length) return { words: wordsIn(respelt), lists: await lookUp(TYPED, wordsIn(respelt), parts) };
  lists.push(...(await lookUp(RESPELT, isLiteral ? [] : wordsIn(respelt), parts)), ...(await lookUpLonger(term, longer, parts)));
  return isEmpty(lists) && !isLiteral ? correct(term, scope) : { lists };
}

/** Each clause with its `lists`, the `years` that it may match as a date, and its `corrections`. */
export function planClauses(clauses, scope) {
  return Promise.all(clauses.map(async (clause) => {
    const plans = await Promise.all(clause.terms.map((term) => planTerm(term, scope)));
    return {
      ...clause,
      lists: plans.flatMap(({ lists }) => lists),
      isGuessed: plans.some(({ isGuessed }) => isGuessed),
      years: clause.terms.map(({ years }) => years).filter(Boolean),
      corrections: plans.flatMap(({ words }, index) => (words?.length ? [{ typed: clause.terms[index].typed, words }] : [])),
    };
  }));
}

/** One clause that stands for any of these terms as typed, or in the plural. */
export async function planExclusion(terms, scope) {
  const plans = await Promise.all(terms.map((term) => planTerm(term, { ...scope, isLiteral: true })));
  return { lists: plans.flatMap(({ lists }) => lists.filter(({ way }) => way === TYPED)), years: [] };
}

/** Whether a clause rests on the correction of a short word: "Maria" is one slip from "marca". */
export const isDoubtful = ({ isGuessed, terms }) => isGuessed && terms.length === 1 && terms[0].words[0].length < SHORTEST_SURE;

export const matchesNothing = (clause) => isEmpty(clause.lists) && !clause.years.length;
