// Deep zoom, rotation and full screen: OpenSeadragon in a dialog, under our own buttons.

const TILE = 512;
const ZOOM_STEP = 1.6;
const ZOOM_KEYS = { "+": ZOOM_STEP, "=": ZOOM_STEP, "-": 1 / ZOOM_STEP };
let library, viewer, isWired;

const zoom = (factor) => viewer?.viewport.zoomBy(factor).applyConstraints();

function loadLibrary() {
  return (library ??= new Promise((resolve, reject) => {
    // OpenSeadragon adds an inline style unless it finds this one, and a strict policy forbids that.
    // Outside HTML's namespace, it is a style in name only.
    const marker = document.createElementNS(null, "style");
    marker.setAttribute("data-openseadragon-mobile-css", "");
    const script = document.createElement("script");
    script.src = new URL("../vendor/openseadragon/openseadragon.min.js", import.meta.url);
    script.onload = resolve;
    script.onerror = () => reject((library = undefined));
    document.head.append(marker, script);
  }));
}

// The tiles are described here and not by info.json, which a site without a base URL lacks.
function sourceOf(picture) {
  if (picture.info) return picture.info; // of a IIIF service on another site
  if (!picture.tiles) return { type: "image", url: picture.full };
  const [width, height] = [Number(picture.width), Number(picture.height)];
  const scaleFactors = [1];
  while (Math.max(width, height) > TILE * scaleFactors.at(-1)) scaleFactors.push(2 * scaleFactors.at(-1));
  return {
    "@context": "http://iiif.io/api/image/3/context.json",
    id: new URL(picture.tiles, location.href).href,
    type: "ImageService3",
    protocol: "http://iiif.io/api/image",
    profile: "level0",
    width,
    height,
    tiles: [{ width: TILE, height: TILE, scaleFactors }],
  };
}

function say(dialog, state, text = dialog.dataset[state]) {
  dialog.dataset.state = state;
  dialog.querySelector("[role=status]").textContent = text;
}

function start(dialog, sequence) {
  const made = OpenSeadragon({
    element: dialog.querySelector(".stage"),
    drawer: "canvas",
    showNavigationControl: false,
    maxZoomPixelRatio: 2,
    visibilityRatio: 0.8,
    animationTime: matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : 0.5,
  });
  made.canvas.setAttribute("role", "application");
  made.canvas.setAttribute("aria-label", dialog.dataset.keys);
  made.addHandler("tile-loaded", () => dialog.dataset.state === "loading" && say(dialog, "ready", sequence.current().label));
  made.addHandler("tile-load-failed", () => say(dialog, "failed"));
  made.addHandler("open-failed", () => {
    made.close(); // which removes its own message, in English
    say(dialog, "failed");
  });
  made.addHandler("canvas-key", (event) => {
    const { key, code, ctrlKey, metaKey } = event.originalEvent;
    // It knows + and - by their places on an English keyboard. And its F mirrors the picture,
    // which a reader could take for the photograph as it is.
    event.preventDefaultAction ||= key in ZOOM_KEYS || code === "KeyF";
    if (key in ZOOM_KEYS && !ctrlKey && !metaKey) zoom(ZOOM_KEYS[key]);
  });
  return made;
}

function display(dialog, sequence) {
  if (!viewer) return;
  say(dialog, "loading");
  viewer.viewport.setRotation(0, true);
  viewer.open(sourceOf(sequence.current()));
}

function wire(dialog, sequence) {
  const turn = (step) => sequence.turn(step).then(() => display(dialog, sequence));
  const actions = {
    in: () => zoom(ZOOM_STEP),
    out: () => zoom(1 / ZOOM_STEP),
    fit: () => viewer?.viewport.goHome(),
    rotate: () => viewer?.viewport.setRotation(viewer.viewport.getRotation() + 90, true).goHome(),
    screen: () => (document.fullscreenElement ? document.exitFullscreen() : dialog.firstElementChild.requestFullscreen()),
    previous: () => turn(-1),
    next: () => turn(1),
    close: () => dialog.close(),
  };
  for (const button of dialog.querySelectorAll("[data-action]")) button.addEventListener("click", actions[button.dataset.action]);
  dialog.querySelector("[data-action=screen]").hidden = !document.fullscreenEnabled;
  dialog.addEventListener("close", () => {
    if (document.fullscreenElement) document.exitFullscreen();
    viewer?.destroy();
    viewer = undefined;
  });
  isWired = true;
}

export async function open(dialog, sequence) {
  if (!isWired) wire(dialog, sequence);
  dialog.showModal();
  say(dialog, "loading");
  try {
    await loadLibrary();
  } catch {
    return say(dialog, "failed");
  }
  if (!dialog.open) return;
  viewer ??= start(dialog, sequence);
  display(dialog, sequence);
  viewer.canvas.focus();
}
