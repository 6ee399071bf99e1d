// Keeps software in IndexedDB, from the moment that it first writes a file.
//
// The store "software" has a Summary for each id, and "files" has an Entry for each [id, path]. A
// summary gets a new revision at each write. A tab that finds another's revision there goes on in a
// copy, so neither tab's files replace the other's.
/** @import { Changes } from "../messages.js" */
/** @import { Software } from "./software.js" */

/**
 * @typedef {Omit<Software, "files"> & {revision: string, written: [string, number][]}} Summary
 * `written` has the path and the size of each file that a program wrote, apart from the
 * hidden ones in which DOSBox keeps attributes.
 */

/** @type {<T>(request: IDBRequest<T>) => Promise<T>} */
const result = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** @type {Promise<IDBDatabase> | undefined} */
let database;

async function connect() {
  const request = indexedDB.open("cegdac", 1);
  request.onupgradeneeded = () => {
    request.result.createObjectStore("software", { keyPath: "id" });
    request.result.createObjectStore("files");
  };
  const opened = await result(request);
  opened.onclose = () => (database = undefined); // The user has cleared the site's data.
  return opened;
}

/**
 * Does the work in one transaction, so that all of it is stored or none.
 * @template T
 * @param {IDBTransactionMode} mode
 * @param {(summaries: IDBObjectStore, files: IDBObjectStore) => Promise<T>} work
 */
async function transact(mode, work) {
  const transaction = (await (database ??= connect())).transaction(["software", "files"], mode);
  const done = new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
  const working = work(transaction.objectStore("software"), transaction.objectStore("files"));
  working.catch(() => transaction.error || transaction.abort());
  return (await Promise.all([working, done]))[0];
}

/** @param {string} id an array sorts after every string */
const filesOf = (id) => IDBKeyRange.bound([id], [id, []]);
const randomName = () => crypto.getRandomValues(new Uint32Array(2)).join("-");

/** Software, and how far storage has kept up with it. */
export class Kept {
  /** @type {Set<string>} */
  #unstored = new Set();
  /** @type {Promise<void>} */
  #storing = Promise.resolve();
  /** Whether something that it wrote is only in this tab's memory. */
  atRisk = false;

  /**
   * @param {Software} software
   * @param {string} revision empty if it was never stored
   */
  constructor(software, revision = "") {
    this.software = software;
    this.revision = revision;
  }

  /** @returns {Summary} */
  get summary() {
    const { files, ...rest } = this.software;
    const written = [...files].filter(
      ([path, entry]) => entry.written && entry.bytes && !path.includes("/.dos-"),
    );
    return {
      ...rest,
      revision: this.revision,
      written: written.map(([path, { bytes }]) => [path, bytes?.length ?? 0]),
    };
  }

  /**
   * Rejects if the changes cannot be stored. They are then tried again with the next ones.
   * @param {Changes} changes
   */
  change(changes) {
    for (const [path, entry] of changes) {
      this.#unstored.add(path);
      if (entry) {
        this.software.files.set(path, entry);
      } else {
        this.software.files.delete(path);
      }
    }
    this.atRisk = true;
    this.#storing = this.settled().then(() => this.#store());
    return this.#storing;
  }

  settled() {
    return this.#storing.catch(() => {});
  }

  async #store() {
    const paths = this.#unstored;
    if (paths.size === 0) {
      return;
    }
    this.#unstored = new Set();
    try {
      const { id, name, revision } = await transact("readwrite", (summaries, files) =>
        this.#write(summaries, files, paths),
      );
      Object.assign(this.software, { id, name });
      this.revision = revision;
      this.atRisk = this.#unstored.size > 0;
    } catch (error) {
      paths.forEach((path) => this.#unstored.add(path));
      throw error;
    }
  }

  /**
   * @param {IDBObjectStore} summaries
   * @param {IDBObjectStore} files
   * @param {Set<string>} changed
   */
  async #write(summaries, files, changed) {
    /** @type {Summary | undefined} */
    const stored = await result(summaries.get(this.software.id));
    const ours = stored?.revision === this.revision;
    const summary = { ...this.summary, revision: randomName() };
    if (stored && !ours) {
      summary.id = randomName();
      summary.name += ` (copy of ${new Date().toLocaleString()})`;
    }
    for (const path of ours ? changed : this.software.files.keys()) {
      const entry = this.software.files.get(path);
      if (entry) {
        files.put(entry, [summary.id, path]);
      } else {
        files.delete([summary.id, path]);
      }
    }
    summaries.put(summary);
    return summary;
  }
}

/** Rejects if the browser will store nothing. */
export function tryStorage() {
  return transact("readwrite", async (_, files) => void files.put(randomName(), "trial"));
}

/** @returns {Promise<Summary[]>} */
export function listStored() {
  return transact("readonly", (summaries) => result(summaries.getAll()));
}

/** @param {string} id */
export function loadStored(id) {
  return transact("readonly", async (summaries, store) => {
    /** @type {Summary | undefined} */
    const summary = await result(summaries.get(id));
    if (!summary) {
      return undefined;
    }
    const keys = /** @type {string[][]} */ (await result(store.getAllKeys(filesOf(id))));
    const entries = await result(store.getAll(filesOf(id)));
    const files = new Map(keys.map(([, path], i) => [path, entries[i]]));
    const { name, words, programs, revision } = summary;
    return new Kept({ id, name, words, programs, files }, revision);
  });
}

/** @param {string} id */
export function removeStored(id) {
  return transact("readwrite", async (summaries, files) => {
    summaries.delete(id);
    files.delete(filesOf(id));
  });
}
