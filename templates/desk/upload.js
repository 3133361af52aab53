// Copies into the archive the files that she chooses or drops, folders included.

const report = document.querySelector(".uploads");
const zone = document.querySelector(".drop");
let queue = Promise.resolve();

const line = (text, className = "") => Object.assign(document.createElement("p"), { textContent: text, className });

async function refusalOf(name, file, kind) {
  try {
    const response = await fetch(`upload?${new URLSearchParams({ name, [kind]: 1 })}`, { method: "PUT", body: file });
    return (await response.json()).error;
  } catch {
    return report.dataset.failed;
  }
}

async function copy(files, kind) {
  const progress = line("");
  const warn = (event) => event.preventDefault(); // leaving the page would drop the rest
  addEventListener("beforeunload", warn);
  report.replaceChildren(progress);
  for (const [index, [name, file]] of files.entries()) {
    const values = { name, number: index + 1, count: files.length };
    progress.textContent = report.dataset.sending.replace(/\{(\w+)\}/g, (_, key) => values[key]);
    const refusal = await refusalOf(name, file, kind);
    if (refusal) report.append(line(`${name}: ${refusal}`, "wrong"));
  }
  progress.remove();
  removeEventListener("beforeunload", warn);
}

/** Each file of a dropped entry, with its path. Hidden ones, and Excel's locks, are left out. */
async function* filesIn(entry) {
  if (/^(\.|~\$|thumbs\.db$|desktop\.ini$|__macosx$)/i.test(entry.name)) return;
  if (entry.isFile) return yield [entry.fullPath.slice(1), await new Promise((...ends) => entry.file(...ends))];
  const reader = entry.createReader();
  for (let batch; (batch = await new Promise((...ends) => reader.readEntries(...ends))).length; ) {
    for (const inner of batch) yield* filesIn(inner);
  }
}

async function copyDropped(items) {
  const files = [];
  for (const [entry, file] of items) {
    if (entry) for await (const each of filesIn(entry)) files.push(each);
    else if (file) files.push([file.name, file]);
  }
  await copy(files, "files");
}

function enqueue(work) {
  queue = queue.then(work).catch(() => report.append(line(report.dataset.failed, "wrong")));
}

for (const input of document.querySelectorAll("[data-upload]")) {
  input.addEventListener("change", () => {
    const files = [...input.files].map((file) => [file.name, file]);
    input.value = "";
    enqueue(() => copy(files, input.dataset.upload));
  });
}
if (zone) {
  addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("over");
  });
  addEventListener("dragleave", () => zone.classList.remove("over"));
  addEventListener("drop", (event) => {
    event.preventDefault();
    zone.classList.remove("over");
    const items = [...event.dataTransfer.items].map((item) => [item.webkitGetAsEntry(), item.getAsFile()]);
    enqueue(() => copyDropped(items));
  });
}
