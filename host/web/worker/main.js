// One run of cegbox. This implements system/web/page.h, with messages to and from the page.
/** @import { FromWorker, InputEvent, Start, Topic, ToWorker } from "../messages.js" */
import { Files, FOLDERS } from "./files.js";
import { decodePhoto } from "./photos.js";
import { Unwinder } from "./unwinding.js";

/** In the order of page_event_kind. */
const EVENT_KINDS = ["key", "motion", "button", "focus", "command"];
/** The page's "drawn" cannot arrive during a page fault, so a picture waits no longer than this. */
const DRAWN_PATIENCE_MS = 100;
/** While DOS has no time to spare, the browser gets fewer pictures to draw. */
const BUSY_GAP_MS = 50;
/** Looking for changes, and sending them, may take one part in this many of the time. */
const FILES_SHARE = 20;

/** @type {EmscriptenModule} */
let module;
/** @type {Files} */
let files;
/** @type {Unwinder} */
let unwinder;
/** @type {InputEvent[]} */
const events = [];
/** While DOSBox runs, the file that gets its output. */
let log = "";
let lastPicture = 0;
let drawn = true;
let hasIdled = true;
let nextFiles = 0;
let held = Promise.resolve();
let release = () => {};

/** @type {(message: FromWorker, transfer?: Transferable[]) => void} */
const send = (message, transfer = []) => postMessage(message, transfer);

function sendFiles() {
  const start = performance.now();
  const changes = log ? files.takeChanges() : new Map();
  if (changes.size > 0) {
    send({ type: "files", changes });
  }
  nextFiles = start + (performance.now() - start) * FILES_SHARE;
}

/** @type {(topic: Topic, text: string) => void} */
function tell(topic, text) {
  if (topic === "child starts") {
    files.look(false);
    log = text;
  } else if (topic === "child ends") {
    sendFiles();
    log = "";
  } else if (topic === "encoded") {
    send({ type: "encoded", bytes: module.FS.readFile(text) });
  }
  send({ type: "news", topic, text });
}

/** @type {(topic: Topic, line: string) => void} */
function print(topic, line) {
  if (log) {
    module.FS.writeFile(log, `${line}\n`, { flags: "a" });
  } else {
    tell(topic, line);
  }
}

/** A timer would make each of the short waits last four milliseconds. */
const channel = new MessageChannel();

/** @param {number} milliseconds */
async function wait(milliseconds) {
  hasIdled ||= milliseconds > 0;
  await new Promise((resolve) => {
    if (milliseconds > 0) {
      setTimeout(resolve, milliseconds);
    } else {
      channel.port1.onmessage = resolve;
      channel.port2.postMessage(null);
    }
  });
  await held;
}

/** @type {Record<string, (...values: number[]) => boolean | void>} */
const imports = {
  page_tell(topic, text) {
    tell(/** @type {Topic} */ (module.UTF8ToString(topic)), module.UTF8ToString(text));
  },
  page_show(address, width, height, aspect) {
    const gap = !drawn ? DRAWN_PATIENCE_MS : hasIdled ? 0 : BUSY_GAP_MS;
    if (performance.now() - lastPicture < gap) {
      return false;
    }
    const { buffer } = module.HEAPU8.slice(address, address + 4 * width * height);
    const image = new ImageData(new Uint8ClampedArray(buffer), width, height);
    send({ type: "picture", image, aspect }, [buffer]);
    lastPicture = performance.now();
    drawn = hasIdled = false;
    return true;
  },
  page_play(address, count, rate) {
    const samples = module.HEAP16.slice(address >> 1, (address >> 1) + 2 * count);
    send({ type: "sound", samples, rate }, [samples.buffer]);
  },
  page_keep_files() {
    if (performance.now() >= nextFiles) {
      sendFiles();
    }
  },
  page_wait(milliseconds) {
    unwinder.waitFor(() => wait(milliseconds));
  },
  page_next_event(address) {
    const event = events.shift();
    if (event) {
      const e = { code: 0, down: 0, modifiers: 0, x: 0, y: 0, dx: 0, dy: 0, command: "", ...event };
      const kind = EVENT_KINDS.indexOf(e.kind);
      const fields = [kind, e.code, e.down, e.modifiers, e.x, e.y, e.dx, e.dy];
      module.HEAP32.set(fields, address >> 2);
      module.HEAPU8.set(new TextEncoder().encode(`${e.command}\0`), address + 4 * fields.length);
    }
    return event !== undefined;
  },
};

/**
 * Lays out what cegbox expects of an installation. DOSBox and the plugin need only be found.
 * @param {Start} start
 */
function install({ ours }) {
  const { FS } = module;
  ["/bin", "/lib/cegdac", "/share/cegdac/dos"].forEach((folder) => FS.mkdirTree(folder));
  FS.writeFile("/lib/cegdac/cegdac-dosbox", "");
  FS.writeFile("/lib/cegdac/cegdac-plugin.so", "");
  ours.forEach((bytes, name) => FS.writeFile(`/share/cegdac/dos/${name}`, bytes));
}

/** @param {Start} start */
async function run(start) {
  module = await createModule({
    print: (line) => print("output", line),
    printErr: (line) => print("message", line),
    preRun({ ENV }) {
      ENV.XDG_DATA_HOME = FOLDERS[1];
      ENV.SDL_VIDEODRIVER = "dummy";
      ENV.DOSBOX_SDL_AUTOLOCK = "false"; // A finger cannot be captured.
    },
    instantiateWasm(wanted, done) {
      Object.assign(wanted.env, imports);
      WebAssembly.instantiate(start.module, wanted).then(done, fail);
      return {};
    },
  });
  install(start);
  for (const word of start.words) {
    const file = start.files.get(`${FOLDERS[0]}/${word}`);
    if (file?.bytes) {
      file.bytes = (await decodePhoto(word, file.bytes)) ?? file.bytes;
    }
  }
  files = new Files(module.FS, start.files);
  start.files.clear();
  module.FS.chdir(FOLDERS[0]);

  const words = ["cegbox", ...start.words].map((word) => module.allocateUTF8(word));
  const vector = module.asm.malloc(4 * (words.length + 1));
  module.HEAP32.set([...words, 0], vector >> 2);
  unwinder = new Unwinder(module);
  const status = await unwinder.run(() => module.asm.cegbox_main(words.length, vector));
  send({ type: "ended", failed: status !== 0 });
}

/** @param {unknown} error */
function fail(error) {
  sendFiles();
  tell("message", `the emulator has stopped: ${error instanceof Error ? error.message : error}`);
  send({ type: "ended", failed: true });
}

/** @param {MessageEvent<ToWorker>} message */
onmessage = ({ data }) => {
  if (data.type === "start") {
    run(data).catch(fail);
  } else if (data.type === "input") {
    events.push(data.event);
  } else if (data.type === "drawn") {
    drawn = true;
  } else {
    release();
    if (data.held) {
      held = new Promise((resolve) => (release = resolve));
      sendFiles();
      send({ type: "held" });
    }
  }
};
