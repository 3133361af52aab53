// Answers a search away from the page, which therefore never freezes.

import { countValues, histogram, loadFacets, spansOf, totals, withValues, withinYears } from "./search-facets.js";
import { firstHits } from "./search-hits.js";
import { findBranch, inLanguage, load, loadEach, loadHit } from "./search-index.js";
import { PARTIAL, byRelevance } from "./search-rank.js";
import { findRows } from "./search-rows.js";

const VALUES_OFFERED = 200;
const MOST_PARTIAL = 100;
const partsOf = (rows) => [...new Set(rows.map(({ part }) => part))];

/** The parts that can hold a result, and the unit that `in` names. */
async function scopeOf(state, manifest) {
  const urls = [state.within, ...state.allOf.fonds].filter(Boolean);
  const branches = await Promise.all(urls.map(findBranch));
  const all = state.query && !state.isFiltered ? [...manifest.parts, ...manifest.headingParts] : manifest.parts;
  const parts = all.filter((part) => branches.every((branch) => branch && (branch.part === part || branch.below[part])));
  const within = state.within ? branches[0] : undefined;
  const included = new Set(parts);
  const holds = ({ part, row }) => included.has(part) && (!within || (row >= within.below[part]?.[0] && row <= within.below[part][1]));
  return { parts, within, holds };
}

async function everyRow({ parts, holds }) {
  const columns = await loadEach(parts, "columns.json");
  return parts.flatMap((part) => columns[part].starts.map((_, row) => ({ part, row }))).filter(holds);
}

/** Units that lack the key come last. By relevance, those that have the code come first. */
async function sorted(rows, { sort, query }, language) {
  if (sort) {
    const keys = await loadEach(partsOf(rows), `sort-${sort}.json`);
    for (const each of rows) each.key = inLanguage(keys[each.part][each.row], language) || "\uffff";
    return rows.sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)));
  }
  return query ? [...rows.filter((each) => each.code), ...rows.filter((each) => !each.code).sort(byRelevance)] : rows;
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
    return { isOpening, messages: manifest.messages[language], hits: [], facets: offered(counted), decades: histogram(parts.flatMap((part) => part.spans)) };
  }

  const scope = await scopeOf(state, manifest);
  let { rows, some = [], ...notices } = state.query ? await findRows(state, scope) : { rows: await everyRow(scope) };
  const result = { isOpening, ...notices, messages: manifest.messages[language], facets: {}, decades: [] };
  if (scope.within) result.within = inLanguage((await loadHit(scope.within)).title, language);
  if (!notices.isCode || state.isFiltered) {
    const parts = state.isFiltered ? scope.parts : partsOf(rows);
    const columns = await loadEach(parts, "columns.json");
    const facets = await loadFacets(state, parts, columns);
    const chosen = (list, except) => withValues(list, state, facets, except);
    // A facet ignores its own choice, and the histogram the years, so that a reader sees what else there is.
    result.decades = histogram(spansOf(chosen(rows), columns));
    const dated = withinYears(rows, state, columns);
    rows = chosen(dated);
    const counted = (name) => (state.anyOf[name].length ? chosen(dated, name) : rows);
    result.facets = offered(Object.entries(facets).map(([name, byPart]) => [name, countValues(counted(name), byPart)]));
    if (state.isFiltered) some = chosen(withinYears(some, state, columns));
  }
  const partial = rows.length < state.shown ? some.sort(byRelevance).slice(0, MOST_PARTIAL) : [];
  const listed = isOpening ? [] : [...(await sorted(rows, state, language)), ...partial];
  const { hits, dropped } = await firstHits(listed, state, language, names);
  const count = rows.length - dropped.filter(({ tier }) => tier !== PARTIAL).length;
  return { ...result, count, hits, hasMore: hits.length < rows.length + Math.min(some.length, MOST_PARTIAL) - dropped.length };
}

self.addEventListener("message", ({ data: { number, state, language } }) => {
  answer(state, language).then(
    (result) => self.postMessage({ number, result }),
    (error) => self.postMessage({ number, error: String(error) }),
  );
});
