// The site's search files: the code table and the parts of the Pagefind index.

import { findCode, shardOf } from "./codes.js";

const FOLDER = new URL("../../search/", import.meta.url);
const loaded = new Map();

function fetchJson(path) {
  if (!loaded.has(path)) {
    const request = fetch(new URL(path, FOLDER)).then((response) => {
      if (!response.ok) throw new Error(`${response.status} for ${path}`);
      return response.json();
    });
    loaded.set(path, request);
  }
  return loaded.get(path);
}

export async function searchCodes(query) {
  const { codeShards } = await fetchJson("index.json");
  return findCode(query, async (key) => {
    const shard = await fetchJson(`codes/${shardOf(key, codeShards)}.json`);
    return Object.hasOwn(shard, key) ? shard[key] : [];
  });
}

/** A function for each result, best first, that loads what is shown of it. */
export async function searchWords(query) {
  const { parts } = await fetchJson("index.json");
  if (!parts.length) return [];
  const [first, ...others] = parts.map((part) => new URL(`${part}/`, FOLDER).pathname);
  const pagefind = await import(`${first}pagefind.js`);
  await pagefind.options({ excerptLength: 28 });
  await Promise.all(others.map((path) => pagefind.mergeIndex(path)));
  const { results } = await pagefind.search(query);
  return results.map((result) => async () => {
    const { meta, raw_url: url, excerpt } = await result.data();
    return { ...decodeHit(meta.hit), url, excerpt };
  });
}

function decodeHit(hexadecimal) {
  return JSON.parse(decodeURIComponent(hexadecimal.slice(2).replace(/../g, "%$&")));
}
