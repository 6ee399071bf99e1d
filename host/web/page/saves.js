// The list of what programs have written, and the warning when the browser will not store it.
/** @import { Changes } from "../messages.js" */
/** @import { Software } from "./software.js" */
/** @import { Summary } from "./storage.js" */
import { download, element, make } from "./parts.js";
import { KEPT_FOLDER } from "./software.js";
import { Kept, listStored, loadStored, removeStored, tryStorage } from "./storage.js";
import { zip } from "./zip.js";

const MOST_LISTED = 500;
const list = element("saves", HTMLElement);
const warning = element("storage-warning", HTMLElement);

/** @type {Set<Kept>} software whose last changes are not stored, or not yet */
const atRisk = new Set();
/** @type {{run: (software: Software) => void, stop: (id: string) => Promise<void>}} */
let player;
let listed = "";

/** @param {unknown} error */
function warn(error) {
  const full = error instanceof DOMException && error.name === "QuotaExceededError";
  warning.textContent =
    `This browser's storage is ${full ? "full" : "switched off or unusable"}. What programs write ` +
    "will be lost when this page closes, so download it from the list of saved files first.";
}

/** @param {string} id */
async function find(id) {
  await Promise.all([...atRisk].map((kept) => kept.settled()));
  const here = [...atRisk].find((kept) => kept.atRisk && kept.software.id === id);
  return here ?? (await loadStored(id).catch(() => undefined));
}

/**
 * The software as it was last left, if it has run before.
 * @param {Software} software
 */
export async function resume(software) {
  return (await find(software.id)) ?? new Kept({ ...software, files: new Map(software.files) });
}

/**
 * @param {Kept} kept
 * @param {Changes} changes
 * @returns {Promise<boolean>} true if another tab got there first, and this one now has a copy
 */
export async function keep(kept, changes) {
  const { id } = kept.software;
  atRisk.add(kept);
  try {
    await kept.change(changes);
    if (!kept.atRisk) {
      atRisk.delete(kept);
    }
    if (atRisk.size === 0) {
      warning.textContent = "";
    }
  } catch (error) {
    warn(error);
  }
  void refresh();
  return kept.software.id !== id;
}

/** @param {Summary} summary */
async function remove({ id, name }) {
  if (confirm(`Delete ${name}, and all that it has written, from this browser?`)) {
    await player.stop(id);
    await find(id);
    atRisk.forEach((kept) => kept.software.id === id && atRisk.delete(kept));
    await removeStored(id).catch(warn);
    await refresh();
  }
}

/** @param {string} path */
const shownPath = (path) => path.replace(/^\/files\//, "").replace(KEPT_FOLDER, "");

/** @param {Summary} summary */
async function downloadAll({ id, name, written }) {
  const files = (await find(id))?.software.files;
  if (!files) {
    return refresh();
  }
  const members = written.flatMap(([path]) => {
    const file = files.get(path);
    return file?.bytes
      ? [{ name: shownPath(path), bytes: file.bytes, date: new Date(file.time) }]
      : [];
  });
  download(`${name} - saved files.zip`, zip(members));
}

/** @type {(id: string, path: string, size: number) => HTMLElement} */
function fileItem(id, path, size) {
  const name = path.slice(path.lastIndexOf("/") + 1);
  const onclick = async () => {
    const bytes = (await find(id))?.software.files.get(path)?.bytes;
    return bytes ? download(name, bytes) : refresh();
  };
  const button = make("button", { className: "link", title: "Download", onclick }, shownPath(path));
  return make("li", {}, button, ` ${size.toLocaleString("en")} bytes`);
}

/** @param {Summary} summary */
function item(summary) {
  const { id, name, written } = summary;
  const run = async () => {
    const kept = await find(id);
    return kept ? player.run(kept.software) : refresh();
  };
  const files = written.slice(0, MOST_LISTED).map(([path, size]) => fileItem(id, path, size));
  if (written.length > MOST_LISTED) {
    files.push(make("li", {}, `and ${written.length - MOST_LISTED} more`));
  }
  return make(
    "li",
    {},
    make("strong", {}, name),
    make("button", { ariaLabel: `Run ${name}`, onclick: run }, "Run"),
    make(
      "button",
      { ariaLabel: `Download all of ${name}`, onclick: () => downloadAll(summary) },
      "Download all",
    ),
    make("button", { ariaLabel: `Delete ${name}`, onclick: () => remove(summary) }, "Delete"),
    make("ul", {}, ...files),
  );
}

async function refresh() {
  const stored = await listStored().catch(() => []);
  const all = [...stored, ...[...atRisk].map((kept) => kept.summary)];
  const summaries = [...new Map(all.map((summary) => [summary.id, summary])).values()];
  // Building the list again would take the focus from its buttons.
  const contents = JSON.stringify(summaries.map(({ id, written }) => [id, written]));
  if (contents !== listed) {
    listed = contents;
    list.replaceChildren(...summaries.map(item));
  }
}

/** @param {typeof player} given */
export function startSaves(given) {
  player = given;
  tryStorage().catch(warn).then(refresh);
  addEventListener("focus", refresh);
  addEventListener("beforeunload", (event) => {
    if (warning.textContent && atRisk.size > 0) {
      event.preventDefault();
    }
  });
}
