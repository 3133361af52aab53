// Gives a contact sheet the first picture of each manifest, as it comes into view.

import { picturesIn } from "./manifests.js";

const observer = new IntersectionObserver((seen) => {
  for (const { target } of seen.filter(({ isIntersecting }) => isIntersecting)) {
    observer.unobserve(target);
    picturesIn(target.dataset.manifest).then(
      ([picture]) => picture && target.replaceWith(Object.assign(new Image(), { src: picture.thumbnail, alt: "" })),
      () => {}, // the host's name stays in its place
    );
  }
}, { rootMargin: "300px" });
for (const each of document.querySelectorAll("[data-manifest]")) observer.observe(each);
