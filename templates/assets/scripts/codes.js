// Exact look-up of reference codes, shelf marks and prints.

// A print, a copy or a sequence, once `codeKey` has dropped the punctuation.
const LOCATION = /^([a-d]) (\d+)(?: (\d+))?(?: (?:c|cop|copia|copy) (\d+))?$/;
// A sequence may run over several records; each print looked up may cost a request.
const PRINTS_LOOKED_UP = 6;

/** The same for every way of typing a code. `lookup_key` in the builder must agree. */
export function codeKey(code) {
  const plain = code.normalize("NFKD").toLowerCase().replace(/\p{M}/gu, "");
  const tokens = plain.match(/[0-9]+|(?:(?![0-9])[\p{L}\p{N}])+/gu) ?? [];
  return tokens.map((token) => token.replace(/^0+(?=[0-9])/, "")).join(" ");
}

/** FNV-1a over UTF-8. `shard_of` in the builder must agree. */
export function shardOf(key, count) {
  let value = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(key)) value = Math.imul(value ^ byte, 0x01000193);
  return (value >>> 8) % count;
}

/** The units that have this code, best first. `lookUp` gives a key's entries. */
export async function findCode(query, lookUp) {
  const key = codeKey(query);
  if (!key) return [];
  const typed = query.trim();
  const closeness = (hit) =>
    (hit.typed === typed ? 2 : 0) + (hit.typed.toLowerCase() === typed.toLowerCase() ? 1 : 0);
  const [entries, prints] = await Promise.all([lookUp(key), findPrints(key, lookUp)]);
  const others = entries.filter((hit) => !hit.copies).sort((a, b) => closeness(b) - closeness(a));
  // `A.1` and `a(1)` share a key; the brackets say which was meant.
  return typed.includes("(") ? [...prints, ...others] : [...others, ...prints];
}

async function findPrints(key, lookUp) {
  const [, size, firstDigits, lastDigits = "", copyDigits] = key.match(LOCATION) ?? [];
  if (!size) return [];
  const copy = Number(copyDigits ?? 0);
  const first = Number(firstDigits);
  // An abbreviated end borrows the first number's leading digits: 114-18.
  const borrowed = firstDigits.slice(0, Math.max(0, firstDigits.length - lastDigits.length));
  const last = Math.max(first, Number(borrowed + lastDigits));
  const count = Math.min(last - first + 1, PRINTS_LOOKED_UP);
  const numbers = new Set([...Array.from({ length: count }, (_, step) => first + step), last]);
  const entries = await Promise.all([...numbers].map((number) => lookUp(`${size} ${number}`)));
  return entries.flatMap((ofOnePrint) => {
    const hits = ofOnePrint.filter((hit) => hit.copies);
    const asked = (hit) => hit.typed + (copy ? `c.${copy}` : "");
    const recorded = hits.filter((hit) => hit.copies.includes(copy));
    if (recorded.length) return recorded.map((hit) => ({ ...hit, typed: asked(hit) }));
    hits.sort((a, b) => a.copies[0] - b.copies[0]);
    return hits.map((hit) => ({ ...hit, asked: asked(hit), missing: copy ? "copy" : "original" }));
  });
}
