// The years that a piece of a query names.

import { wordsOf } from "./search-text.js";

const YEAR = "(1\\d{3}|20\\d\\d)";
const ONE_YEAR = new RegExp(`^${YEAR}$`);
const IN_FIGURES = new RegExp(`^\\W*${YEAR}(?:(s)|\\s*[-–—/]\\s*${YEAR}|[-–—](\\d\\d))?\\W*$`);
const [EARLIEST, LATEST] = [1, 9999];
const ROMAN = "i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx xxi".split(" ");

const isYear = (word) => ONE_YEAR.test(word);
const inOrder = (...years) => years.map(Number).sort((a, b) => a - b);

/** 1918, 1920s, 1914-1918 or 1914-18. In 1918-11, the 11 is a month. */
function inFigures(typed) {
  const [, first, decade, last, short] = typed.match(IN_FIGURES) ?? [];
  if (!first) return undefined;
  const end = short ? Math.max(first, first.slice(0, 2) + short) : Number(last ?? first) + (decade ? 9 : 0);
  return inOrder(first, end);
}

/** "1914 to 1918", "antes de 1820", "siglo XIX" or "19th century". */
function inWords(words, { ignored, operators }) {
  const [first, last, between] = [words[0], words.at(-1), words.slice(1, -1)];
  if (words.length < 2 || !between.every((word) => ignored.includes(word))) return undefined;
  if (isYear(first) && isYear(last)) return between.length && !between.some((word) => operators.or.includes(word)) ? inOrder(first, last) : undefined;
  if (isYear(last) && operators.before.includes(first)) return [EARLIEST, Number(last)];
  if (isYear(last) && operators.after.includes(first)) return [Number(last), LATEST];
  const ordinal = operators.century.includes(first) ? last : operators.century.includes(last) ? first : "";
  const century = ROMAN.indexOf(ordinal) + 1 || Number(ordinal.match(/^(1\d|2[01])(?:st|th)?$/)?.[1]);
  return century && !between.length ? [century * 100 - 100, century * 100 - 1] : undefined;
}

/** `[first, last]`, if all of this text names years. */
export const yearsOf = (typed, manifest) => inFigures(typed) ?? inWords(wordsOf(typed), manifest);
