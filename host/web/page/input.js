// Turns the browser's keys, mouse and touches into the emulator's events.
/** @import { InputEvent } from "../messages.js" */
import { canvas } from "./screen.js";

/** @type {(prefix: string, endings: Iterable<string | number>) => string[]} */
const series = (prefix, endings) => [...endings].map((ending) => prefix + ending);

/** Runs of the browser's names for keys, by the number of the first in USB, which SDL uses too. */
const KEY_RUNS = {
  4: [
    ...series("Key", "ABCDEFGHIJKLMNOPQRSTUVWXYZ"),
    ...series("Digit", "1234567890"),
    ..."Enter Escape Backspace Tab Space Minus Equal BracketLeft BracketRight Backslash".split(" "),
  ],
  51: [
    ..."Semicolon Quote Backquote Comma Period Slash CapsLock".split(" "),
    ...series("F", [..."123456789", 10, 11, 12]),
    ..."PrintScreen ScrollLock Pause Insert Home PageUp Delete End PageDown".split(" "),
    ...series("Arrow", ["Right", "Left", "Down", "Up"]),
    "NumLock",
    ...series("Numpad", ["Divide", "Multiply", "Subtract", "Add", "Enter", ..."1234567890"]),
    "NumpadDecimal",
    "IntlBackslash",
  ],
  224: "ControlLeft ShiftLeft AltLeft MetaLeft ControlRight ShiftRight AltRight".split(" "),
};
const KEYS = new Map(
  Object.entries(KEY_RUNS).flatMap(([first, names]) =>
    names.map((name, i) => [name, Number(first) + i]),
  ),
);
/** What the keys from number 4 on type on a US keyboard, without Shift and with it. */
const TYPED = [
  "abcdefghijklmnopqrstuvwxyz1234567890\n\0\0\t -=[]\\\0;'`,./",
  'ABCDEFGHIJKLMNOPQRSTUVWXYZ!@#$%^&*()\0\0\0\0\0_+{}|\0:"~<>?',
];
const NUM_LOCK = 0x1000;
const CAPS_LOCK = 0x2000;
const FULL_SCALE = 0xffff;
/** Long enough for a program that looks at the keyboard once a frame. */
const PRESS_MS = 40;

/** @type {(event: InputEvent) => void} */
let send = () => {};
let typing = Promise.resolve();

/** @param {number[]} codes keys to press together, after those that are waiting */
function pressTogether(codes) {
  typing = typing.then(async () => {
    for (const down of [1, 0]) {
      codes.forEach((code) => send({ kind: "key", code, down, modifiers: 0 }));
      await new Promise((resolve) => setTimeout(resolve, PRESS_MS));
    }
  });
}

/** @param {string} name a key's name in the browser */
export function press(name) {
  pressTogether([KEYS.get(name) ?? 0]);
}

/** @param {string} text characters that a US keyboard lacks are left out */
export function type(text) {
  for (const character of text) {
    const level = TYPED.findIndex((characters) => characters.includes(character));
    if (level >= 0) {
      const code = 4 + TYPED[level].indexOf(character);
      pressTogether(level > 0 ? [KEYS.get("ShiftLeft") ?? 0, code] : [code]);
    }
  }
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const code = KEYS.get(event.code);
  const pressed = event.type === "keydown";
  if (code !== undefined && !(pressed && event.metaKey) && event.code !== "MetaLeft") {
    event.preventDefault();
    const modifiers =
      (event.getModifierState("NumLock") ? NUM_LOCK : 0) |
      (event.getModifierState("CapsLock") ? CAPS_LOCK : 0);
    send({ kind: "key", code, down: pressed ? 1 + Number(event.repeat) : 0, modifiers });
  }
}

/** SDL numbers the buttons from 1 as left, middle, right. These are the browser's bits for them. */
const BUTTON_BITS = [1, 4, 2];
let buttons = 0;

/** @param {PointerEvent} event */
function onPointer(event) {
  const box = canvas.getBoundingClientRect();
  const x = Math.round(((event.clientX - box.left) / box.width) * FULL_SCALE);
  const y = Math.round(((event.clientY - box.top) / box.height) * FULL_SCALE);
  send({ kind: "motion", x, y, dx: event.movementX, dy: event.movementY });
  BUTTON_BITS.forEach((bit, i) => {
    if ((event.buttons ^ buttons) & bit) {
      send({ kind: "button", code: i + 1, down: Number((event.buttons & bit) !== 0), x, y });
    }
  });
  buttons = event.buttons;
  if (event.type === "pointerdown" && !document.pointerLockElement) {
    canvas.focus({ preventScroll: true });
    canvas.setPointerCapture(event.pointerId);
  }
}

/**
 * @param {(event: InputEvent) => void} receiver
 * @param {(event: KeyboardEvent) => boolean} isForPage sees each key first
 */
export function listenForInput(receiver, isForPage) {
  send = receiver;
  canvas.onkeydown = (event) => {
    if (!isForPage(event)) {
      onKey(event);
    }
  };
  canvas.onkeyup = onKey;
  canvas.onpointerdown = canvas.onpointermove = canvas.onpointerup = onPointer;
  canvas.oncontextmenu = (event) => event.preventDefault();
  canvas.onfocus = () => send({ kind: "focus", down: 1 });
  canvas.onblur = () => send({ kind: "focus", down: 0 });
}
