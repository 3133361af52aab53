// The words of a language, the archive's name and its address, as list.html gives them.

export function wordsOf(page, address) {
  const holder = page.getElementById("service-words");
  const words = Object.fromEntries([...holder.children].map((each) => [each.dataset.word, each.textContent]));
  const base = holder.dataset.base || new URL(".", address).href;
  return { ...words, language: page.documentElement.lang, archive: holder.dataset.archive, base };
}

export async function fetchWords(address) {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${response.status} for ${address}`);
  return wordsOf(new DOMParser().parseFromString(await response.text(), "text/html"), address);
}
