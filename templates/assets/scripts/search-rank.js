// Ranks rows by BM25F, with figures that hold across all the parts that are searched.

import { stretchesOf } from "./search-facets.js";
import { BEGUN, RESPELT, TYPED } from "./search-plan.js";

// A row may also have a clause through an ancestor's name or an inherited creator.
const INHERITED = 4;
/** The last tier: rows that lack some clause. */
export const PARTIAL = 5;
const WORTH = { [TYPED]: 1, [RESPELT]: 0.7, [BEGUN]: 0.4, [INHERITED]: 0.4 };
const SATURATION = 1.6;
const [TITLE_WEIGHT, TITLE_LENGTH_EFFECT, TEXT_LENGTH_EFFECT] = [4, 0.6, 0.6];
const NEIGHBOURS_BONUS = 0.25;
// What it is worth to have a word at all, however long the text that has it, as in BM25+.
const PRESENCE = 0.25;

const mean = (lists, of) => {
  let [sum, count] = [0, 0];
  for (const list of lists) for (const value of list) [sum, count] = [sum + of(value), count + 1];
  return sum / count || 1;
};
const wordsIn = (size) => 2 ** size - 1;
const averages = new WeakMap();

/** The mean lengths of title and of text, over these parts. */
function meanLengths(columns) {
  const parts = Object.values(columns);
  for (const part of parts.filter((each) => !averages.has(each))) {
    averages.set(part, [mean([part.titleWords], Number), mean([part.textSizes], wordsIn)]);
  }
  const rows = parts.reduce((sum, part) => sum + part.titleWords.length, 0);
  return [0, 1].map((field) => parts.reduce((sum, part) => sum + averages.get(part)[field] * part.titleWords.length, 0) / rows);
}

function saturated(positions, titleWords, textWords, [meanTitle, meanText]) {
  let inTitle = 0;
  for (const at of positions) if (at < titleWords) inTitle += 1;
  const frequency =
    (TITLE_WEIGHT * inTitle) / (1 + TITLE_LENGTH_EFFECT * (titleWords / meanTitle - 1)) +
    (positions.length - inTitle) / (1 + TEXT_LENGTH_EFFECT * (Math.max(textWords, meanText / 2) / meanText - 1));
  return frequency / (frequency + SATURATION);
}

/** For each row of one part: its best `way` of having a clause, its `strength`, and where. */
class Matches {
  constructor(columns) {
    const { length } = columns.titleWords;
    Object.assign(this, { columns, ways: new Uint8Array(length), strengths: new Float32Array(length), positions: new Map(), inherited: [] });
  }

  add(way, row, positions) {
    const { titleWords, creatorWords, below, outside } = this.columns;
    if (row >= titleWords.length) return this.inherited.push(outside[row - titleWords.length]);
    const named = titleWords[row] + (creatorWords[row] ?? 0);
    if (below[row] && way !== BEGUN && positions.some((at) => at < named)) this.inherited.push([row + 1, row + below[row]]);
    const known = this.ways[row];
    if (!known || way < known) this.positions.set(row, positions);
    else if (way === known && positions[0] !== this.positions.get(row)[0]) this.positions.set(row, [...this.positions.get(row), ...positions]);
    if (!known || way < known) this.ways[row] = way;
  }

  weigh(means) {
    const { titleWords, textSizes } = this.columns;
    for (const [row, positions] of this.positions) {
      this.strengths[row] = WORTH[this.ways[row]] * saturated(positions, titleWords[row], wordsIn(textSizes[row]), means);
    }
  }

  /** A date that is nearly the years asked for says more than one that spans a century. */
  addDates([from, to]) {
    for (let row = 0; row < this.ways.length; row += 1) {
      const stretch = this.columns.starts[row] && stretchesOf(row, this.columns).find(([start, end]) => start <= to && end >= from);
      if (!stretch) continue;
      const beyond = Math.max(0, from - stretch[0]) + Math.max(0, stretch[1] - to);
      const likeness = stretch[0] === from && stretch[1] === to ? 0.7 : 0.6 / (1 + Math.log2(1 + beyond));
      this.strengths[row] = Math.max(this.strengths[row], likeness);
      this.ways[row] = TYPED;
    }
  }

  inherit() {
    for (const [first, last] of this.inherited) {
      for (let row = first; row <= last; row += 1) {
        if (this.ways[row]) continue;
        this.ways[row] = INHERITED;
        this.strengths[row] = WORTH[INHERITED] / 2;
      }
    }
  }
}

/** A clause's matches by part, and its `rarity` among `total` rows. */
function matchClause(clause, columns, means, total) {
  const byPart = Object.fromEntries(Object.entries(columns).map(([part, own]) => [part, new Matches(own)]));
  for (const { way, found } of clause.lists) for (const { part, row, positions } of found) byPart[part]?.add(way, row, positions);
  let [whole, begun] = [0, 0];
  for (const matches of Object.values(byPart)) {
    matches.weigh(means);
    for (const years of clause.years) matches.addDates(years);
    for (const way of matches.ways) if (way === BEGUN) begun += 1; else if (way) whole += 1;
    matches.inherit();
  }
  const holders = whole || begun;
  return { ...clause, byPart, rarity: Math.log(1 + (total - holders + 0.5) / (holders + 0.5)) };
}

/** What it is worth that clauses stand side by side in a row, as they do in the query. */
function nearness(clauses, part, row) {
  let bonus = 0;
  for (let index = 1; index < clauses.length; index += 1) {
    const [before, after] = [clauses[index - 1], clauses[index]];
    const [firsts, seconds] = [before.byPart[part].positions.get(row), after.byPart[part].positions.get(row)];
    const gap = after.place - before.place;
    if (firsts && seconds?.some((at) => firsts.some((other) => at > other && at - other <= gap))) bonus += Math.min(before.rarity, after.rarity);
  }
  return NEIGHBOURS_BONUS * bonus;
}

/**
 * The rows that have `all` the clauses and those that have `some`, each with its `tier` and `score`.
 * Of the former, those that say so themselves come first, and the typed spelling before others.
 */
export function rankRows(planned, exclusion, columns, total, isWanted) {
  const means = meanLengths(columns);
  const clauses = planned.map((clause) => matchClause(clause, columns, means, total));
  const excluded = matchClause(exclusion, columns, means, total).byPart;
  const [all, some] = [[], []];
  for (const part of Object.keys(columns)) {
    const matches = clauses.map((clause) => clause.byPart[part]);
    for (let row = 0; row < columns[part].titleWords.length; row += 1) {
      let [score, tier, isLacking, hasWord, lacksPhrase] = [0, TYPED, false, false, false];
      for (let index = 0; index < clauses.length; index += 1) {
        const [way, { isOptional, rarity, terms }] = [matches[index].ways[row], clauses[index]];
        score += way && rarity * (matches[index].strengths[row] + PRESENCE * WORTH[way]);
        if (isOptional) continue;
        tier = Math.max(tier, way);
        isLacking ||= !way;
        lacksPhrase ||= !way && terms[0].isQuoted;
        hasWord ||= way > 0 && matches[index].positions.has(row);
      }
      if ((isLacking && (!hasWord || lacksPhrase)) || excluded[part].ways[row] || !isWanted(part, row)) continue;
      (isLacking ? some : all).push({ part, row, clauses, tier: isLacking ? PARTIAL : tier, score: score + nearness(clauses, part, row) });
    }
  }
  return { all, some };
}

export const byRelevance = (a, b) => a.tier - b.tier || b.score - a.score || (a.part === b.part ? a.row - b.row : a.part < b.part ? -1 : 1);

/** Where a ranked row has each clause. */
export const positionsIn = ({ clauses = [], part, row }) => clauses.map((clause) => clause.byPart[part].positions.get(row) ?? []);
