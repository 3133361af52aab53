// Answers a search away from the page, which therefore never freezes.

import { countValues, histogram, loadFacets, spansOf, totals, withValues, withinYears } from "./search-facets.js";
import { findBranch, inLanguage, load, loadEach, loadHit, searchCodes } from "./search-index.js";
import { clausesOf, highlight, wordsOf } from "./search-text.js";
import { relevance, searchWords } from "./search-words.js";

const VALUES_OFFERED = 200;
const idOf = ({ part, row }) => `${part}:${row}`;
const partsOf = (rows) => [...new Set(rows.map(({ part }) => part))];

/** The parts that can hold a result, and the unit that `in` names. */
async function scopeOf(state, manifest) {
  const urls = [state.within, ...state.filters.fonds].filter(Boolean);
  const branches = await Promise.all(urls.map(findBranch));
  const all = state.query && !state.isFiltered ? [...manifest.parts, ...manifest.headingParts] : manifest.parts;
  const parts = all.filter((part) => branches.every((branch) => branch && (branch.part === part || branch.below[part])));
  const within = state.within ? branches[0] : undefined;
  const holds = ({ part, row }) => parts.includes(part) && (!within || (row >= within.below[part]?.[0] && row <= within.below[part][1]));
  return { parts, within, holds };
}

/** Exact codes, then words. As words, a(115)c.1 is noise, and would cost the whole index. */
async function findRows(state, { parts, holds }) {
  const codes = (await searchCodes(state.query)).filter(holds);
  const isCode = codes.length > 0 && !state.asWords && /\d/.test(state.query) && /\D/.test(state.query);
  const words = await searchWords(isCode ? [] : clausesOf(state.query), parts);
  const rows = new Map();
  for (const code of codes) if (!rows.has(idOf(code))) rows.set(idOf(code), { part: code.part, row: code.row, code });
  for (const row of words.rows.filter(holds)) rows.set(idOf(row), { ...row, ...rows.get(idOf(row)) });
  return { rows: [...rows.values()], isCode, unmatched: codes.length ? [] : words.unmatched };
}

async function everyRow({ parts, holds }) {
  const columns = await loadEach(parts, "columns.json");
  return parts.flatMap((part) => columns[part].starts.map((_, row) => ({ part, row }))).filter(holds);
}

/** Units that lack the key come last. */
async function sorted(rows, { sort, query }, columns, language) {
  if (sort) {
    const keys = await loadEach(partsOf(rows), `sort-${sort}.json`);
    for (const each of rows) each.key = inLanguage(keys[each.part][each.row], language) || "\uffff";
    return rows.sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)));
  }
  if (!query) return rows;
  const words = rows.filter((each) => !each.code);
  for (const each of words) each.score = relevance(each, columns[each.part].titleWords[each.row]);
  words.sort((a, b) => b.score - a.score || (a.part === b.part ? a.row - b.row : a.part < b.part ? -1 : 1));
  return [...rows.filter((each) => each.code), ...words];
}

async function hitOf(found, state, language, names) {
  const hasExcerpt = Boolean(found.matches) && !state.isGallery;
  const hit = await loadHit(found, hasExcerpt);
  const title = inLanguage(hit.title, language);
  const positions = found.matches?.flatMap((match) => match.positions) ?? [];
  const titles = hit.titles ?? title;
  let text = hasExcerpt ? (hit.text ?? "") : "";
  // The text ends with the date and the codes, which are worth repeating only to mark a word.
  const titleWords = wordsOf(titles).length;
  if (positions.every((at) => at < titleWords)) text = text.split("\n").filter((line) => line !== hit.date && !hit.code?.includes(line)).join("\n");
  const marked = highlight(title, titles, text, positions);
  const trail = (hit.trail ?? []).map((label) => inLanguage(label, language));
  return { url: hit.url, code: hit.code, date: hit.date, picture: hit.picture, level: names[hit.level], match: found.code, trail, ...marked };
}

async function answer(state, language) {
  const manifest = await load("index.json");
  const names = manifest.names[language];
  const offered = (counted) => Object.fromEntries(counted.map(([name, values]) => {
    const translations = ["level", "material"].includes(name) ? names : {};
    return [name, totals(values, state.filters[name], language, translations).slice(0, VALUES_OFFERED)];
  }));
  const isOpening = !state.query && !state.isFiltered;
  if (isOpening && !state.open.length) {
    const parts = Object.values(await loadEach(manifest.parts, "opening.json"));
    const counted = Object.keys(parts[0]?.facets ?? {}).map((name) => [name, parts.flatMap((part) => part.facets[name])]);
    return { isOpening, hits: [], facets: offered(counted), decades: histogram(parts.flatMap((part) => part.spans)) };
  }

  const scope = await scopeOf(state, manifest);
  let { rows, isCode, unmatched } = state.query ? await findRows(state, scope) : { rows: await everyRow(scope) };
  const result = { isOpening, isCode, unmatched, facets: {}, decades: [] };
  if (scope.within) result.within = inLanguage((await loadHit(scope.within)).title, language);
  let columns;
  if (!isCode || state.isFiltered) {
    const parts = state.isFiltered ? scope.parts : partsOf(rows);
    columns = await loadEach(parts, "columns.json");
    const facets = await loadFacets(state, parts, columns);
    rows = withValues(rows, state.filters, facets);
    // The histogram ignores the years chosen, so that a reader sees what lies outside them.
    result.decades = histogram(spansOf(rows, columns));
    rows = withinYears(rows, state, columns);
    result.facets = offered(Object.entries(facets).map(([name, byPart]) => [name, countValues(rows, byPart)]));
  }
  const shown = isOpening ? [] : (await sorted(rows, state, columns, language)).slice(0, state.shown);
  return { ...result, count: rows.length, hits: await Promise.all(shown.map((each) => hitOf(each, state, language, names))) };
}

self.addEventListener("message", ({ data: { number, state, language } }) => {
  answer(state, language).then(
    (result) => self.postMessage({ number, result }),
    (error) => self.postMessage({ number, error: String(error) }),
  );
});
