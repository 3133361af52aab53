// The state of a search, which is all in the URL.

export const FACETS = ["digital", "fonds", "level", "material", "creator", "subject", "place", "name", "language"];
export const LARGE_FACETS = ["creator", "subject", "place", "name"];
export const PAGE_SIZE = 20;
const SORTS = ["date", "title", "code"];

export function stateOf(queryString) {
  const parameters = new URLSearchParams(queryString);
  const number = (name) => (/^\d+$/.test(parameters.get(name)?.trim()) ? Number(parameters.get(name)) : null);
  let [from, to] = [number("from"), number("to")];
  if (from !== null && to !== null && from > to) [from, to] = [to, from];
  const [allOf, anyOf, filters] = [{}, {}, {}];
  for (const name of FACETS) {
    const [all, any] = [name, `any-${name}`].map((key) => parameters.getAll(key).filter(Boolean));
    // One value is both, and a second one that she picks widens the search.
    [allOf[name], anyOf[name]] = all.length === 1 && !any.length ? [[], all] : [all, any];
    filters[name] = [...all, ...any];
  }
  const within = parameters.get("in") ?? "";
  return {
    query: parameters.get("q")?.trim() ?? "",
    within,
    from,
    to,
    allOf,
    anyOf,
    filters,
    isFiltered: Boolean(within) || from !== null || to !== null || Object.values(filters).some((keys) => keys.length),
    sort: SORTS.find((name) => name === parameters.get("sort")) ?? "",
    isGallery: parameters.get("view") === "gallery",
    asWords: parameters.has("words"),
    isLiteral: parameters.has("literal"),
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
