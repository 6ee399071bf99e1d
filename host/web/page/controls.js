// The buttons under the picture, and the line that says what is running.
/** @import { Player, Session, View } from "./player.js" */
import { listenForInput, press, type } from "./input.js";
import { inform } from "./messages.js";
import { download, element, make } from "./parts.js";
import { canvas, screenshot } from "./screen.js";
import { setSound } from "./sound.js";

/** The speed is judged over this long, and mentioned if it is below that share of real time. */
const SPEED_MS = 3000;
const SLOW = 0.9;
const DISK_IMAGE = /\.(dsk|flp|im[ag]|vfd)$/i;

/** @param {string} id */
const button = (id) => element(id, HTMLButtonElement);
/** @param {string} id */
const part = (id) => element(id, HTMLElement);
const stage = part("stage");
const card = element("card", HTMLSelectElement);
const boot = element("boot", HTMLInputElement);
const speed = element("speed", HTMLSelectElement);

/** @type {Player} */
let player;
/** @type {{real: number, emulated: number} | undefined} */
let since;
let slowness = "";
let mouseWanted = false;

/** @type {(id: string, on: boolean) => void} */
const setPressed = (id, on) => button(id).setAttribute("aria-pressed", String(on));
/** @param {string} name an action of the key mapper */
const command = (name) => player.input({ kind: "command", command: name });
/** The demo and the pictures have no use for Tab. */
const tabGoesToDos = () =>
  !player.current?.run.ended && part("scenes").hidden && part("encoded").hidden;

/** @param {string} state see messages.d.ts */
function showState(state) {
  const [emulated, smooth, comparing, ...title] = state.split(" ");
  const parts = title.join(" ").split(" - ").slice(0, -2);
  const paused = parts.includes("paused");
  const now = { real: performance.now(), emulated: Number(emulated) };
  if (paused || !since) {
    since = now;
  } else if (now.real - since.real >= SPEED_MS) {
    const share = (now.emulated - since.emulated) / (now.real - since.real);
    slowness = share < SLOW ? ` · running at ${Math.round(100 * share)}% of full speed` : "";
    since = now;
  }
  const text = parts.join(" · ") + slowness;
  if (part("state").textContent !== text) {
    part("state").textContent = text;
  }
  part("state").dataset.emulated = emulated;
  button("disk").hidden = !parts.some((text) => /^(no disk|disk \d+ of)/.test(text));
  setPressed("pause", paused);
  setPressed("smooth", smooth === "1");
  setPressed("compare", comparing === "1");
}

/** @type {(id: string, buttons: HTMLElement[]) => void} */
function fill(id, buttons) {
  part(id).hidden = buttons.length === 0;
  part(id)
    .querySelector("div")
    ?.replaceChildren(...buttons);
}

/** @param {boolean} running */
function enableCommands(running) {
  for (const each of document.querySelectorAll("button[data-command], button[data-key]")) {
    each.toggleAttribute("disabled", !running);
  }
}

/** @type {View} */
export const view = {
  options: (words) => [
    ...(boot.checked && DISK_IMAGE.test(words[0]) ? ["--boot"] : []),
    ...(card.selectedIndex > 0 ? ["--machine", card.value] : []),
    ...(speed.selectedIndex > 0 ? ["--cycles", speed.value] : []),
  ],
  busy(text, percent) {
    const progress = element("progress", HTMLProgressElement);
    part("busy").hidden = !text;
    part("busy-text").textContent = text;
    button("cancel").hidden = !player.current;
    if (percent === undefined) {
      progress.removeAttribute("value");
    } else {
      progress.value = percent;
    }
  },
  /** @param {Session} session */
  started({ kept, program, programs, encoded }) {
    const { id, name } = kept.software;
    part("scenes").hidden = id !== "demo";
    fill(
      "programs",
      programs.map((path) => {
        const onclick = () => player.restart(path);
        return make("button", { onclick, ariaPressed: String(path === program) }, path);
      }),
    );
    part("programs").toggleAttribute("open", !program);
    fill(
      "encoded",
      encoded.map(({ name, bytes }) => {
        const file = `${name.replace(/^.*\/|\.[^.]*$/g, "")}.CEG`;
        return make("button", { onclick: () => download(file, bytes) }, `Save ${file}`);
      }),
    );
    part("tab-hint").hidden = !tabGoesToDos();
    part("state").textContent = "";
    canvas.ariaLabel = `The screen of ${name}. Keys go to the program.`;
    canvas.style.cursor = "";
    since = undefined;
    slowness = "";
    enableCommands(true);
    if (id !== "demo" && !program && programs.length > 0) {
      part("programs").querySelector("button")?.focus();
    } else if (id !== "demo" || document.activeElement === document.body) {
      canvas.focus({ preventScroll: id === "demo" });
    }
  },
  ended() {
    part("state").textContent = "The program has ended. Restart runs it again.";
    part("tab-hint").hidden = true;
    enableCommands(false);
    document.exitPointerLock?.();
  },
  news(topic, text) {
    if (topic === "state") {
      showState(text);
    } else if (topic === "cursor") {
      canvas.style.cursor = text === "hidden" ? "none" : "";
    } else if (topic === "mouse") {
      mouseWanted = text === "captured";
      if (mouseWanted) {
        canvas.focus();
        canvas.requestPointerLock?.()?.catch(() => {}); // followMouseLock deals with a refusal.
      } else {
        document.exitPointerLock?.();
      }
    }
  },
};

/** The browser frees the mouse at Esc, and DOSBox has to be told. */
function followMouseLock() {
  if (mouseWanted && !document.pointerLockElement) {
    mouseWanted = false;
    command("hand_capmouse");
  }
}

async function switchFullScreen() {
  try {
    await (document.fullscreenElement ? document.exitFullscreen() : stage.requestFullscreen());
    canvas.focus();
  } catch {
    inform("This browser does not allow full screen here.");
  }
}

/** @param {KeyboardEvent} event */
function isForPage(event) {
  if (event.code === "Enter" && event.altKey) {
    void switchFullScreen();
  } else if (event.code !== "Tab" || (tabGoesToDos() && !event.shiftKey)) {
    return false;
  } else if (tabGoesToDos()) {
    event.preventDefault();
    button("pause").focus();
  }
  return true;
}

/** @param {Player} given */
export function startControls(given) {
  player = given;
  listenForInput((event) => player.input(event), isForPage);
  for (const each of document.querySelectorAll("button")) {
    const { command: name, key } = each.dataset;
    each.addEventListener("click", (event) => {
      if (name) {
        command(name);
      } else if (key) {
        press(key);
      }
      // After a click with the mouse, the keys should still go to the program.
      if (event.detail > 0 && each.closest("#controls")) {
        canvas.focus({ preventScroll: true });
      }
    });
  }
  button("restart").onclick =
    card.onchange =
    speed.onchange =
    boot.onchange =
      () => player.restart();
  button("cancel").onclick = () => player.cancel();
  button("full-screen").onclick = switchFullScreen;
  button("full-screen").hidden = !document.fullscreenEnabled;
  button("sound").onclick = () => {
    const on = button("sound").getAttribute("aria-pressed") !== "true";
    setPressed("sound", on);
    setSound(on);
  };
  button("screenshot").onclick = async () => download("cegdac.png", (await screenshot()) ?? "");
  element("typing", HTMLFormElement).onsubmit = (event) => {
    const field = element("text", HTMLInputElement);
    event.preventDefault();
    type(field.value);
    field.value = "";
  };
  document.onpointerlockchange = document.onpointerlockerror = followMouseLock;
}
