// The state of a search, which is all in the URL.

export const FACETS = ["digital", "fonds", "level", "material", "creator", "subject", "place", "language"];
export const LARGE_FACETS = ["creator", "subject", "place"];
export const PAGE_SIZE = 20;
const SORTS = ["date", "title", "code"];

export function stateOf(queryString) {
  const parameters = new URLSearchParams(queryString);
  const number = (name) => (/^\d+$/.test(parameters.get(name)?.trim()) ? Number(parameters.get(name)) : null);
  let [from, to] = [number("from"), number("to")];
  if (from !== null && to !== null && from > to) [from, to] = [to, from];
  const filters = Object.fromEntries(FACETS.map((name) => [name, parameters.getAll(name).filter(Boolean)]));
  const within = parameters.get("in") ?? "";
  return {
    query: parameters.get("q")?.trim() ?? "",
    within,
    from,
    to,
    filters,
    isFiltered: Boolean(within) || from !== null || to !== null || Object.values(filters).some((keys) => keys.length),
    sort: SORTS.find((name) => name === parameters.get("sort")) ?? "",
    isGallery: parameters.get("view") === "gallery",
    asWords: parameters.has("words"),
    open: parameters.getAll("open"),
    shown: number("shown") || PAGE_SIZE,
  };
}

/** This page's address with some parameters replaced. It starts again from the first results. */
export function addressWith(changes) {
  const parameters = new URLSearchParams(location.search);
  for (const [name, values] of Object.entries({ shown: "", ...changes })) {
    parameters.delete(name);
    for (const value of [values].flat()) if (value) parameters.append(name, value);
  }
  return `${location.pathname}?${parameters}`;
}
