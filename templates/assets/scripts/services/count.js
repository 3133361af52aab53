// Shows in the menu how many units are on the reader's list.

import { itemsOrNone, watch } from "./store.js";

const link = document.querySelector('.masthead a:is([href="list.html"], [href$="../list.html"]):not([hreflang])');
const count = link?.appendChild(new Text());
if (count) {
  watch(() => {
    const { length } = itemsOrNone();
    count.data = length ? ` (${length})` : "";
  });
}
