// What opens under "Cite this".

import { copy, element } from "./handover.js";
import { saveRis } from "./ris.js";
import { STYLES, citation } from "./styles.js";

export function showCitations(details, status, item, words) {
  const blocks = (item.citation ? ["own"] : Object.keys(STYLES)).map((style) => {
    const text = element("p", { dir: "auto" }, ...citation(item, style, words));
    const onclick = async () => (status.textContent = `${words[style]}: ${words[await copy(text)]}`);
    const button = element("button", { onclick, ariaLabel: `${words.copy}: ${words[style]}` }, words.copy);
    return element("div", { className: "citation" }, element("b", {}, words[style]), text, button);
  });
  const name = item.url.replace(/^.*\/|\.html$/g, "");
  details.querySelector(".own-citation")?.remove();
  details.append(...blocks, element("button", { onclick: () => saveRis(name, [item], words) }, words.ris));
}
