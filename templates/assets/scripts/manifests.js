// Reads the pictures of a IIIF manifest, of version 2 or 3. Only those at the hosts that the site names.

const hosts = document.querySelector("script[data-hosts]").dataset.hosts.split(" ");

const first = (value) => [value ?? []].flat()[0];
const idOf = (thing) => thing?.id ?? thing?.["@id"];

function isAllowed(address) {
  try {
    const { protocol, hostname } = new URL(address);
    return /^https?:$/.test(protocol) && hosts.includes(hostname);
  } catch {
    return false;
  }
}

function pictureOf(canvas) {
  const body = first(canvas.images?.[0]?.resource ?? canvas.items?.[0]?.items?.[0]?.body);
  const image = first(body?.items ?? body?.default ?? body);
  const [service, full] = [first(image?.service), idOf(image)];
  const info = idOf(service)?.replace(/\/$/, "");
  if (!isAllowed(info)) return isAllowed(full) && { full, thumbnail: full };
  // A service of level 0 has only the sizes that it lists.
  const isFixed = /level0/.test(JSON.stringify(service.profile ?? "")) && isAllowed(full);
  const sized = (width) => (isFixed ? full : `${info}/full/${Math.min(width, canvas.width || width)},/0/default.jpg`);
  return { full: sized(1200), thumbnail: sized(400), ...(!isFixed && { info: `${info}/info.json` }) };
}

/** `{ full, thumbnail, info }` for each picture. It rejects if the manifest cannot be read. */
export async function picturesIn(address) {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${response.status} for ${address}`);
  const manifest = await response.json();
  return (manifest.sequences?.[0]?.canvases ?? manifest.items ?? []).map(pictureOf).filter(Boolean);
}
