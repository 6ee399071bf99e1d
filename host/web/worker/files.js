// Puts the page's files into Emscripten's file system, and finds what has changed there.
/** @import { Changes, Entry } from "../messages.js" */

/** The user's files go in the first, and cegbox unpacks archives into the second. */
export const FOLDERS = ["/files", "/data"];

export class Files {
  #fs;
  /** @type {Map<string, {node: FileNode, time: number, mode: number}>} as they were last seen */
  #known = new Map();
  /** @type {Set<FileNode>} files whose bytes have changed since then */
  #touched = new Set();
  /** @type {Map<string, boolean>} paths that the page has yet to get, and whether DOS wrote them */
  #unsent = new Map();

  /**
   * @param {FileSystem} fs
   * @param {Map<string, Entry>} files
   */
  constructor(fs, files) {
    this.#fs = fs;
    FOLDERS.forEach((folder) => fs.mkdirTree(folder));
    for (const [path, { bytes, time, mode }] of files) {
      fs.mkdirTree(bytes ? path.slice(0, path.lastIndexOf("/")) : path);
      if (bytes) {
        fs.writeFile(path, bytes);
        fs.chmod(path, mode);
      }
      fs.utime(path, time, time);
    }
    this.look(false);
    this.#unsent.clear();

    const { write, truncate } = fs;
    fs.write = (stream, ...rest) => {
      this.#touched.add(stream.node);
      return write(stream, ...rest);
    };
    fs.truncate = (file, size) => {
      truncate(file, size);
      this.#touched.add(typeof file === "string" ? fs.lookupPath(file).node : file);
    };
  }

  /**
   * Notes what has changed since the last look.
   * @param {boolean} written whether those changes are a DOS program's
   */
  look(written) {
    const before = this.#known;
    this.#known = new Map();
    /** @type {(path: string, node: FileNode) => void} */
    const visit = (path, node) => {
      const { mode, timestamp: time } = node;
      const old = before.get(path);
      const folder = this.#fs.isDir(mode);
      const same = old?.node === node && old.mode === mode && (folder || old.time === time);
      if (!same || this.#touched.has(node)) {
        this.#unsent.set(path, written);
      }
      before.delete(path);
      this.#known.set(path, { node, time, mode });
      for (const [name, inner] of folder ? Object.entries(node.contents) : []) {
        if (this.#fs.isDir(inner.mode) || this.#fs.isFile(inner.mode)) {
          visit(`${path}/${name}`, inner);
        }
      }
    };
    FOLDERS.forEach((folder) => visit(folder, this.#fs.lookupPath(folder).node));
    before.forEach((_, path) => this.#unsent.set(path, written));
    this.#touched.clear();
  }

  /** Empty until a program writes something, as an archive can always be unpacked again. */
  takeChanges() {
    /** @type {Changes} */
    const changes = new Map();
    this.look(true);
    if ([...this.#unsent.values()].includes(true)) {
      for (const [path, written] of this.#unsent) {
        const now = this.#known.get(path);
        const bytes = now && this.#fs.isFile(now.mode) ? this.#fs.readFile(path) : null;
        changes.set(path, now ? { bytes, time: now.time, mode: now.mode, written } : null);
      }
      this.#unsent.clear();
    }
    return changes;
  }
}
