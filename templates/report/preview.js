// Added to pages by `legajo serve`, and never published: reloads after a build, or shows its errors.

const version = new URL(import.meta.url).search.slice(1);
const panel = Object.assign(document.createElement("pre"), { role: "alert", id: "legajo-errors", tabIndex: 0 });
panel.style.cssText = `position: fixed; inset: auto 0 0; z-index: 99; max-height: 60vh; overflow: auto; margin: 0;
  padding: 1.25rem; border-top: 6px solid #b3261e; background: #fff4f2; color: #221e1a;
  font: 0.95rem/1.5 system-ui, sans-serif; white-space: pre-wrap;`;

async function look() {
  try {
    const state = await (await fetch("/.legajo/state")).json();
    if (state.version !== version) return location.reload();
    const text = state.errors.join("\n");
    if (panel.textContent !== text) panel.textContent = text;
    if (!text) panel.remove();
    else if (!panel.isConnected) document.body.append(panel);
  } catch {
    // The server has stopped; it may come back.
  }
  setTimeout(look, document.hidden ? 1000 : 150);
}

look();
