// Filters rows by facet and by years, and counts them.

import { inLanguage, loadEach } from "./search-index.js";
import { FACETS, LARGE_FACETS } from "./search-state.js";

/** For each facet that is shown, its values and rows in each part. */
export async function loadFacets(state, parts, columns) {
  const wanted = FACETS.filter((name) => !LARGE_FACETS.includes(name) || state.open.includes(name) || state.filters[name].length);
  const pairs = wanted.map(async (name) => [
    name,
    LARGE_FACETS.includes(name)
      ? await loadEach(parts, `facet-${name}.json`)
      : Object.fromEntries(parts.map((part) => [part, columns[part].facets[name]])),
  ]);
  return Object.fromEntries(await Promise.all(pairs));
}

/** The rows that have all the values of `allOf`, and one of those of `anyOf` in each facet but `except`. */
export function withValues(rows, { allOf, anyOf }, facets, except) {
  for (const name of FACETS) {
    const choices = [...allOf[name].map((key) => [key]), ...(anyOf[name].length && name !== except ? [anyOf[name]] : [])];
    for (const keys of choices) {
      const byPart = facets[name];
      const numbersOf = ({ values }) => keys.map((key) => values.findIndex(([each]) => each === key));
      const numbers = Object.fromEntries(Object.entries(byPart).map(([part, facet]) => [part, numbersOf(facet)]));
      rows = rows.filter(({ part, row }) => byPart[part].rows[row].some((number) => numbers[part].includes(number)));
    }
  }
  return rows;
}

/** `[first year, last year]` for each stretch that the date of a part's row covers. */
export function stretchesOf(row, { starts, lengths, stretches }) {
  return stretches?.[row] ?? (starts[row] ? [[starts[row], starts[row] + lengths[row]]] : []);
}

/** Those whose dates overlap the years. */
export function withinYears(rows, { from, to }, columns) {
  if (from === null && to === null) return rows;
  return rows.filter(({ part, row }) => stretchesOf(row, columns[part]).some(([start, end]) => start <= (to ?? Infinity) && end >= (from ?? 0)));
}

/** `[key, label, count]` for each value of each part. */
export function countValues(rows, byPart) {
  const counts = Object.fromEntries(Object.entries(byPart).map(([part, { values }]) => [part, new Uint32Array(values.length)]));
  for (const { part, row } of rows) for (const number of byPart[part].rows[row]) counts[part][number] += 1;
  return Object.entries(byPart).flatMap(([part, { values }]) => values.map((value, number) => [...value, counts[part][number]]));
}

/** Adds up the parts' counts: the chosen values first, then the commonest. */
export function totals(counted, chosen, language, names = {}) {
  const values = new Map();
  for (const [key, label, count] of counted) {
    if (!count && !chosen.includes(key)) continue;
    const text = inLanguage(label, language);
    if (!values.has(key)) values.set(key, { key, label: Object.hasOwn(names, text) ? names[text] : text, count: 0, isChosen: chosen.includes(key) });
    values.get(key).count += count;
  }
  return [...values.values()].sort((a, b) => b.isChosen - a.isChosen || b.count - a.count || (a.label < b.label ? -1 : 1));
}

/** `[first decade, last decade, count]`, with 192 for the 1920s. No row counts twice in a decade. */
export function spansOf(rows, columns) {
  const spans = [];
  for (const { part, row } of rows) {
    let reached = -1;
    for (const [start, end] of stretchesOf(row, columns[part])) {
      const last = Math.floor(end / 10);
      if (last > reached) spans.push([Math.max(Math.floor(start / 10), reached + 1), last, 1]);
      reached = last;
    }
  }
  return spans;
}

/** A unit counts in every decade that it overlaps, as it does for the filter. */
export function histogram(spans) {
  const STILL_OPEN = 999;
  const changes = new Int32Array(STILL_OPEN + 2);
  let [first, last] = [Infinity, 0];
  for (const [start, end, count] of spans) {
    changes[start] += count;
    changes[end + 1] -= count;
    first = Math.min(first, start);
    last = Math.max(last, end === STILL_OPEN ? start : end);
  }
  const bars = [];
  for (let decade = first, count = 0; decade <= last; decade += 1) {
    count += changes[decade];
    if (count) bars.push({ year: decade * 10, count });
  }
  return bars;
}
