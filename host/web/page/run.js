// A run of cegbox, in a worker of its own. Ending the worker frees all that the run had.
/** @import { Entry, FromWorker, InputEvent, ToWorker } from "../messages.js" */
import { bytesOf, element, unpack } from "./parts.js";

/** A program that stays in a page fault never answers. It has sent its files by itself, though. */
const HOLD_PATIENCE_MS = 1500;

async function prepare() {
  const source = bytesOf(element("worker", HTMLScriptElement));
  const script = new Blob([source], { type: "text/javascript" });
  const module = await WebAssembly.compile(await unpack(element("module", HTMLScriptElement)));
  const ours = new Map();
  for (const part of document.querySelectorAll("[data-dos]")) {
    ours.set(part.getAttribute("data-dos"), await unpack(part));
  }
  return { script: URL.createObjectURL(script), module, ours };
}

export const emulator = prepare();

export class Run {
  #worker;
  #held = () => {};
  ended = false;

  /**
   * @param {Awaited<typeof emulator>} emulator
   * @param {Map<string, Entry>} files
   * @param {string[]} words
   * @param {(message: FromWorker) => void} listen
   */
  constructor({ script, module, ours }, files, words, listen) {
    this.#worker = new Worker(script);
    /** @param {MessageEvent<FromWorker>} message */
    this.#worker.onmessage = ({ data }) => {
      if (data.type === "ended") {
        this.stop();
      } else if (data.type === "held") {
        this.#held();
      } else if (data.type === "picture") {
        this.#send({ type: "drawn" });
      }
      listen(data);
    };
    this.#worker.onerror = ({ message }) => {
      this.stop();
      listen({ type: "news", topic: "message", text: `the emulator has stopped: ${message}` });
      listen({ type: "ended", failed: true });
    };
    this.#send({ type: "start", module, ours, files, words });
  }

  /** @param {ToWorker} message */
  #send(message) {
    this.#worker.postMessage(message);
  }

  /** @param {InputEvent} event */
  input(event) {
    this.#send({ type: "input", event });
  }

  /** Once this is fulfilled, the run stands still, and has sent all that it has written. */
  async hold() {
    if (!this.ended) {
      this.#send({ type: "hold", held: true });
      await new Promise((resolve) => {
        this.#held = () => resolve(null);
        setTimeout(resolve, HOLD_PATIENCE_MS);
      });
    }
  }

  release() {
    this.#send({ type: "hold", held: false });
  }

  stop() {
    this.ended = true;
    this.#worker.terminate();
    this.#held();
  }
}
