// go.html?code=…: the page of the one unit that has the code, or else a search for it.

import { loadHit, searchCodes } from "./search-index.js";

/** `A.1` and `A-1` share a key, so a code typed exactly as one unit has it means that unit. */
async function pageOf(code) {
  const found = await searchCodes(code);
  const exact = found.filter((match) => match.typed === code);
  const matches = exact.length ? exact : found;
  const units = new Set(matches.map((match) => `${match.part}/${match.row}`));
  // The search says that a copy is not on record; the unit's page would not.
  if (units.size !== 1 || matches.every((match) => match.missing)) return null;
  const [match] = matches;
  return (await loadHit(match)).url + (match.anchor ? `#${match.anchor}` : "");
}

const code = (new URLSearchParams(location.search).get("code") ?? "").trim();
const page = await pageOf(code).catch(() => null);
location.replace(page ?? `search.html?${new URLSearchParams({ q: code })}`);
