// Finds the rows that answer a query: by exact code, and then by words.

import { load, loadEach, searchCodes } from "./search-index.js";
import { isDoubtful, matchesNothing, planClauses, planExclusion } from "./search-plan.js";
import { parseQuery } from "./search-query.js";
import { rankRows } from "./search-rank.js";
import { beginQuery } from "./search-words.js";

const idOf = ({ part, row }) => `${part}:${row}`;

async function findWords(state, { parts, holds }) {
  const manifest = await load("index.json");
  const { clauses, excluded } = parseQuery(state.query, manifest);
  if (!parts.length || !(clauses.length || excluded.length)) return { all: [], some: [], unmatched: [], corrections: [] };
  beginQuery();
  const scope = { parts, manifest, isLiteral: state.isLiteral };
  let [planned, exclusion] = await Promise.all([planClauses(clauses, scope), planExclusion(excluded, scope)]);
  const holding = new Set(planned.flatMap(({ lists }) => lists.flatMap(({ found }) => found.map(({ part }) => part))));
  const needsNoWord = planned.every((clause) => clause.years.length || clause.isOptional);
  const columns = await loadEach(parts.filter((part) => needsNoWord || holding.has(part)), "columns.json");
  const total = parts.reduce((sum, part) => sum + manifest.rows[part], 0);
  const rank = () => rankRows(planned, exclusion, columns, total, (part, row) => holds({ part, row }));
  let ranked = rank();
  if (!ranked.all.length && planned.some(isDoubtful)) {
    planned = planned.map((clause) => (isDoubtful(clause) ? { ...clause, lists: [], corrections: [] } : clause));
    ranked = rank();
  }
  return {
    ...ranked,
    unmatched: planned.filter((clause) => !clause.isOptional && matchesNothing(clause)).flatMap(({ terms }) => terms.map(({ typed }) => typed)),
    corrections: planned.flatMap(({ corrections }) => corrections),
  };
}

/** The `rows` that have the code or all the words, and `some` that have part of them. */
export async function findRows(state, scope) {
  const codes = (await searchCodes(state.query)).filter(scope.holds);
  const coded = new Map();
  for (const code of codes) if (!coded.has(idOf(code))) coded.set(idOf(code), { part: code.part, row: code.row, code });
  // As words, a(115)c.1 is noise, and would cost the whole index.
  const isCode = codes.length > 0 && !state.asWords && /\d/.test(state.query) && /\D/.test(state.query);
  if (isCode) return { rows: [...coded.values()], some: [], isCode };
  const { all, some, unmatched, corrections } = await findWords({ ...state, isLiteral: state.isLiteral || codes.length > 0 }, scope);
  if (!coded.size) return { rows: all, some, unmatched, corrections };
  const isOther = (each) => !coded.has(idOf(each));
  for (const each of all) if (!isOther(each)) Object.assign(coded.get(idOf(each)), each);
  return { rows: [...coded.values(), ...all.filter(isOther)], some: some.filter(isOther) };
}
