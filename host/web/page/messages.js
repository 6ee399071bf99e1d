// What the page has to say: the latest message, and a log of them all.
import { element } from "./parts.js";

const MOST_LOGGED = 20000;
const notice = element("notice", HTMLElement);
const problem = element("problem", HTMLElement);
const log = element("log", HTMLElement);

/** @param {string} line */
export function record(line) {
  log.textContent = `${log.textContent}${line}\n`.slice(-MOST_LOGGED);
}

/** @type {(text: string) => void} cegbox's messages begin in lower case, after its name */
export function inform(text) {
  notice.textContent = text.replace(/^[a-z](?![^ ]*\.\w)/, (letter) => letter.toUpperCase());
}

/** @param {string} text empty to take the last one away */
export function complain(text) {
  problem.textContent = text;
  if (text) {
    problem.scrollIntoView({ block: "nearest" });
  }
}
