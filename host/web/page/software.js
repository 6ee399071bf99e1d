// Makes something to run from the files that the user has dropped or chosen.
/** @import { Entry } from "../messages.js" */

/**
 * @typedef {object} Software
 * @property {string} id the same whenever the same files are given
 * @property {string} name
 * @property {string[]} words cegbox's arguments
 * @property {string[]} programs the loose programs to choose from
 * @property {Map<string, Entry>} files
 */

/** Where cegbox unpacks an archive. That means nothing to the user, and so is not shown. */
export const KEPT_FOLDER = /\/data\/cegdac\/software\/[^/]*\//;
const LIMIT_MIB = 512;
const MOST_FILES = 20000;
const PROGRAM = /\.(bat|com|exe)$/i;
/** What comes along with disk images and pictures, and is neither. */
const LEAFLET = /(^|\/)\.|\.(diz|doc|ini|md|me|nfo|pdf|txt|xml)$|Thumbs\.db$/i;

/** @type {(id: string, name: string, words: string[]) => Software} */
export const builtIn = (id, name, words) => ({ id, name, words, programs: [], files: new Map() });

/**
 * The files in a dropped folder and below it, with their paths.
 * @param {FileSystemHandle | FileSystemEntry} node of either of the browsers' two interfaces
 * @returns {AsyncGenerator<[string, File]>}
 */
async function* walk(node, path = node.name) {
  if ("getFile" in node && "kind" in node) {
    yield [path, await /** @type {FileSystemFileHandle} */ (node).getFile()];
  } else if ("kind" in node) {
    for await (const inner of /** @type {FileSystemDirectoryHandle} */ (node).values()) {
      yield* walk(inner, `${path}/${inner.name}`);
    }
  } else if (node.isFile) {
    const entry = /** @type {FileSystemFileEntry} */ (node);
    yield [path, await new Promise(entry.file.bind(entry))];
  } else {
    const reader = /** @type {FileSystemDirectoryEntry} */ (node).createReader();
    for (let some; (some = await new Promise(reader.readEntries.bind(reader))).length > 0;) {
      for (const inner of some) {
        yield* walk(inner, `${path}/${inner.name}`);
      }
    }
  }
}

/**
 * The files of a drop, by their paths.
 * @param {DataTransfer} drop
 */
export async function filesOfDrop(drop) {
  /** @type {Map<string, File>} */
  const files = new Map();
  const folders = [];
  /** @type {(DataTransferItem & {getAsFileSystemHandle?(): Promise<FileSystemHandle>})[]} */
  const items = [...drop.items];
  for (const item of items) {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry?.isDirectory) {
      // Chromium cannot read an entry in a page that was opened from a disk.
      folders.push(item.getAsFileSystemHandle?.() ?? entry);
    } else if (file) {
      files.set(file.name, file);
    }
  }
  for (const folder of folders) {
    for await (const [path, file] of walk(await folder)) {
      if (files.set(path, file).size > MOST_FILES) {
        return files;
      }
    }
  }
  return files;
}

/**
 * Two hashes of the FNV kind, side by side. The browser's own are missing under plain HTTP.
 * @param {Uint8Array[]} contents
 */
async function fingerprint(contents) {
  const PIECE = 1 << 22;
  let [low, high] = [0x811c9dc5, contents.length];
  for (const bytes of contents) {
    high ^= bytes.length;
    for (let at = 0; at < bytes.length; at++) {
      low = Math.imul(low ^ bytes[at], 0x01000193);
      high = Math.imul(high ^ (low >>> 15), 0x2c1b3c6d);
      if (at % PIECE === PIECE - 1) {
        await new Promise((resolve) => setTimeout(resolve));
      }
    }
  }
  return [high, low].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
}

/** @param {string} path one that cegbox must not take for an option */
export const asWord = (path) => (path.startsWith("-") ? `./${path}` : path);

/**
 * @param {Map<string, File>} given
 * @returns {Promise<Software>}
 */
export async function softwareOf(given) {
  const sorted = [...given].sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true }));
  const paths = sorted.map(([path]) => path);
  const size = sorted.reduce((sum, [, file]) => sum + file.size, 0);
  if (paths.length === 0) {
    throw new Error("There is no file in that.");
  }
  if (size > LIMIT_MIB * 2 ** 20 || paths.length > MOST_FILES) {
    throw new Error(
      paths.length === 1
        ? `${paths[0]}: the file is larger than the limit of ${LIMIT_MIB} MiB.`
        : `These files are past the limit of ${LIMIT_MIB} MiB, or of ${MOST_FILES} files.`,
    );
  }
  /** @type {Map<string, Entry & {bytes: Uint8Array}>} */
  const files = new Map();
  for (const [path, file] of sorted) {
    const buffer = await file.arrayBuffer().catch((error) => {
      throw new Error(`${path}: cannot read: ${error.message}`);
    });
    const bytes = new Uint8Array(buffer);
    files.set(`/files/${path}`, { bytes, time: file.lastModified, mode: 0o644, written: false });
  }
  const programs = paths.filter((path) => PROGRAM.test(path) && !LEAFLET.test(path));
  const others = paths.filter((path) => !LEAFLET.test(path));
  const named = [programs, others, paths].find((list) => list.length > 0) ?? [];
  return {
    id: await fingerprint([...files.values()].map(({ bytes }) => bytes)),
    name:
      named[0].split("/")[0] + (named.length > 1 && !named[0].includes("/") ? " and others" : ""),
    words: programs.length > 1 ? ["."] : named.map(asWord),
    programs: programs.length > 1 ? programs : [],
    files,
  };
}
