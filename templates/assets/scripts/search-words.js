// The only script that knows Pagefind. It says which rows have a word or a phrase, and where.

import { FOLDER } from "./search-index.js";

const merged = new Map();
// Those of this query and of the last, so that a filter or another page of results asks nothing again.
let [answers, lastAnswers] = [new Map(), new Map()];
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
    [answers, lastAnswers] = [new Map(), new Map()];
  }
  await Promise.all(merged.values());
  return pagefind;
}

export function beginQuery() {
  [answers, lastAnswers] = [new Map(), answers];
}

async function ask(term, parts) {
  const pagefind = await pagefindOver(parts);
  const answer = answers.get(term) ?? lastAnswers.get(term) ?? pagefind.search(term).then(({ results }) => results.map(({ id, words }) => {
    const colon = id.indexOf(":");
    return { part: id.slice(0, colon), row: Number(id.slice(colon + 1)), positions: words };
  }));
  answers.set(term, answer);
  const found = await answer;
  if (failure) throw failure;
  const wanted = new Set(parts);
  return found.filter(({ part }) => wanted.has(part));
}

/** The rows of these parts that have the words, one after another, in any of their inflections. */
export const findPhrase = (words, parts) => (parts.length ? ask(`"${words.join(" ")}"`, parts) : []);

/**
 * The rows that have a word which begins so. Name only parts that have one: in any other, Pagefind
 * shortens the word until something matches, and "azulejo" finds "a".
 */
export const findBeginning = (word, parts) => (parts.length ? ask(word, parts) : []);
