// The site's search files. docs/reference/search.md says what each holds.

import { findCode, shardOf } from "./codes.js";

export const FOLDER = new URL("../../search/", import.meta.url);
const loaded = new Map();

/** Files point into one another by row, so none may come unchecked from an earlier build's cache. */
export function load(path) {
  if (!loaded.has(path)) {
    const request = fetch(new URL(path, FOLDER), { cache: "no-cache" }).then((response) => {
      if (!response.ok) throw new Error(`${response.status} for ${path}`);
      return response.json();
    });
    loaded.set(path, request);
  }
  return loaded.get(path);
}

/** The file of this name in each of the parts, by part. */
export async function loadEach(parts, name) {
  const pairs = parts.map(async (part) => [part, await load(`${part}/${name}`)]);
  return Object.fromEntries(await Promise.all(pairs));
}

async function lookUp(key) {
  const { codeShards } = await load("index.json");
  const shard = await load(`codes/${shardOf(key, codeShards)}.json`);
  return Object.hasOwn(shard, key) ? shard[key] : [];
}

export const searchCodes = (query) => findCode(query, lookUp);

/** A fonds or series: its part and row, and the first and last row `below` it in each part. */
export const findBranch = async (url) => (await lookUp(`/${url}`))[0];

export async function loadHit({ part, row }) {
  const { hitsPerFile } = await load("index.json");
  return (await load(`${part}/hits/${Math.floor(row / hitsPerFile)}.json`))[row % hitsPerFile];
}

export const loadPiece = ({ part, row }, number) => load(`${part}/texts/${row}-${number}.json`);

/** A label is one text, or a text for each language. */
export function inLanguage(label = "", language) {
  return typeof label === "string" ? label : (label[language] ?? label[""]);
}
