// Finds words with Pagefind, a clause at a time, and ranks what has them all.

import { FOLDER } from "./search-index.js";

// A shorter word, or a number, is not taken as the beginning of another.
const SHORTEST_PREFIX = 4;
const merged = new Map();
const answers = new Map();
let starting;

// Our words are already cut, and Pagefind would make a segmenter for every part at every search.
delete Intl.Segmenter;

// Pagefind takes a chunk that it could not fetch for one without the word.
let failure;
const plainFetch = self.fetch;
self.fetch = async (...request) => {
  try {
    const response = await plainFetch(...request);
    if (!response.ok) throw new Error(`${response.status} for ${response.url}`);
    return response;
  } catch (error) {
    failure = error;
    throw error;
  }
};

async function pagefindOver(parts) {
  const folder = (part) => new URL(`${part}/`, FOLDER).href;
  if (!starting) {
    starting = import(`${folder(parts[0])}pagefind.js`);
    merged.set(parts[0], starting.then((pagefind) => pagefind.search("")));
  }
  const pagefind = await starting;
  for (const part of parts.filter((each) => !merged.has(each))) {
    merged.set(part, pagefind.mergeIndex(folder(part)));
    answers.clear();
  }
  await Promise.all(merged.values());
  return pagefind;
}

const partOf = ({ id }) => id.slice(0, id.indexOf(":"));

function idsByPart(results) {
  const ids = {};
  for (const result of results) (ids[partOf(result)] ??= new Set()).add(result.id);
  return ids;
}

/** By id, the positions of the clause's words, and whether they are whole. */
async function findClause(pagefind, { words, isQuoted }) {
  const ask = async (term) => (await pagefind.search(term)).results;
  const whole = await ask(`"${words.join(" ")}"`);
  const found = new Map(whole.map(({ id, words: positions }) => [id, { positions, isWhole: true }]));
  const [word] = words;
  if (isQuoted || words.length > 1 || word.length < SHORTEST_PREFIX || /\d/.test(word)) return found;
  const begun = await ask(word);
  // Where nothing begins with a word, Pagefind shortens it until something matches: "azulejo"
  // finds "a". A part that gives the same answer for the word with nonsense added has done so.
  const [sure, offered] = [idsByPart(whole), idsByPart(begun)];
  const doubtful = Object.keys(offered).filter((part) => !sure[part]);
  const nonsense = doubtful.length ? idsByPart(await ask(`${word}qxq`)) : {};
  const shortened = doubtful.filter((part) => [...offered[part]].every((id) => nonsense[part]?.has(id)));
  for (const result of begun) {
    if (shortened.includes(partOf(result))) continue;
    found.set(result.id, { positions: result.words, isWhole: found.has(result.id) });
  }
  return found;
}

/** The rows that match every clause, and the clauses that match nothing in these parts. */
export async function searchWords(clauses, parts) {
  if (!parts.length || !clauses.length) return { rows: [], unmatched: [] };
  const pagefind = await pagefindOver(parts);
  const wanted = new Set(clauses.map((clause) => clause.typed));
  for (const typed of answers.keys()) if (!wanted.has(typed)) answers.delete(typed);
  const found = await Promise.all(clauses.map((clause) => {
    if (!answers.has(clause.typed)) answers.set(clause.typed, findClause(pagefind, clause));
    return answers.get(clause.typed);
  }));
  if (failure) throw failure;
  const ids = found.map((each) => [...each.keys()].filter((id) => parts.includes(partOf({ id }))));
  const rarities = ids.map((each) => 1 / Math.log2(8 + each.length));
  const rows = ids[0].filter((id) => found.every((each) => each.has(id))).map((id) => {
    const [part, row] = id.split(":");
    return { part, row: Number(row), rarities, matches: found.map((each) => each.get(id)) };
  });
  return { rows, unmatched: clauses.filter((_, index) => !ids[index].length).map((clause) => clause.typed) };
}

/** Pagefind's scores hold only within a part. In ours, a title outweighs any number of notes. */
export function relevance({ matches, rarities }, titleWords) {
  return matches.reduce((score, { positions, isWhole }, index) => {
    const first = positions.reduce((a, b) => Math.min(a, b), Infinity);
    const inTitle = first < titleWords ? 4 + 2 / Math.sqrt(titleWords) + 0.25 / (1 + first) : 0;
    return score + rarities[index] * (inTitle + Number(isWhole) + positions.length / (positions.length + 2));
  }, 0);
}
