// Fills a unit's page with its pictures from another site, and then hands them to pictures.js.

import { picturesIn } from "./manifests.js";

const block = document.querySelector("[data-online]");
const [shown, strip] = [".shown", ".strip"].map((selector) => block.querySelector(selector));
const [addresses, thumbnails] = [block.dataset.online, block.dataset.images].map((list) => JSON.parse(list));

function fail() {
  block.hidden = true;
  document.querySelector("#online-failed").hidden = false;
}

function stripItem({ thumbnail, ...picture }, index) {
  const link = Object.assign(document.createElement("a"), { href: picture.full });
  Object.assign(link.dataset, picture, { srcset: "" });
  link.append(Object.assign(new Image(), { loading: "lazy", src: thumbnail, alt: "" }), String(index + 1));
  if (!index) link.setAttribute("aria-current", "true");
  const item = document.createElement("li");
  item.append(link);
  return item;
}

const lists = addresses.map((full, index) => (thumbnails[index] ? [{ full, thumbnail: thumbnails[index] }] : picturesIn(full).catch(() => [])));
const pictures = (await Promise.all(lists)).flat();
if (pictures.length) {
  Object.assign(shown.dataset, pictures[0]);
  shown.href = pictures[0].full;
  if (pictures.length === 1) shown.firstElementChild.addEventListener("error", fail);
  shown.firstElementChild.src = pictures[0].full;
  if (pictures.length > 1) strip.append(...pictures.map(stripItem));
  else for (const each of block.querySelectorAll(".strip, .turning button")) each.remove();
  block.hidden = strip.hidden = false;
  await import("./pictures.js");
} else fail();
