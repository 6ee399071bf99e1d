// Starts software. What is running stands still meanwhile, and goes on if the new run fails.
/** @import { FromWorker, InputEvent, Topic } from "../messages.js" */
/** @import { Software } from "./software.js" */
/** @import { Kept } from "./storage.js" */
import { complain, inform, record } from "./messages.js";
import { emulator, Run } from "./run.js";
import { keep, resume } from "./saves.js";
import { show } from "./screen.js";
import { asWord, KEPT_FOLDER } from "./software.js";
import { play } from "./sound.js";

/**
 * @typedef {object} Session
 * @property {Run} run
 * @property {Kept} kept
 * @property {string} program the one that the user chose, or empty
 * @property {string[]} programs those to choose from
 * @property {{name: string, bytes: BlobPart}[]} encoded the pictures, as .CEG files
 * @property {string[]} said cegbox's messages
 */

/**
 * @typedef {object} View
 * @property {(words: string[]) => string[]} options gives cegbox's options for those arguments
 * @property {(text: string, percent?: number) => void} busy with no text once that is over
 * @property {(session: Session) => void} started
 * @property {() => void} ended
 * @property {(topic: Topic, text: string) => void} news of the running session
 */

export class Player {
  #view;
  /** @type {Session | undefined} */
  current;
  /** @type {Session | undefined} one whose DOSBox has not started yet */
  #pending;
  #requests = 0;

  /** @param {View} view */
  constructor(view) {
    this.#view = view;
  }

  /** @param {InputEvent} event */
  input(event) {
    this.current?.run.input(event);
  }

  /**
   * @param {Software | Promise<Software>} wanted
   * @param {string} program
   * @param {string[]} programs
   */
  async start(wanted, program = "", programs = []) {
    const request = ++this.#requests;
    this.#pending?.run.stop();
    complain("");
    this.#view.busy("Starting…");
    try {
      const [software, ready] = await Promise.all([wanted, emulator, this.current?.run.hold()]);
      const kept = await resume(software);
      if (request !== this.#requests) {
        return;
      }
      const { files, words, programs: loose } = kept.software;
      const chosen = program ? [...(loose.length > 0 ? [] : words), asWord(program)] : words;
      const run = new Run(ready, files, [...this.#view.options(words), ...chosen], (message) =>
        this.#hear(session, message),
      );
      programs = programs.length > 0 ? programs : [...loose];
      /** @type {Session} */
      const session = { run, kept, program, programs, encoded: [], said: [] };
      this.#pending = session;
    } catch (error) {
      if (request === this.#requests) {
        this.cancel();
        complain(error instanceof Error ? error.message : String(error));
      }
    }
  }

  /** @param {string} [program] by default, the same as now */
  async restart(program) {
    const now = this.current;
    if (now) {
      await this.start(now.kept.software, program ?? now.program, now.programs);
    }
  }

  /** Gives up the run that is being started. */
  cancel() {
    this.#requests++;
    this.#pending?.run.stop();
    this.#pending = undefined;
    this.current?.run.release();
    this.#view.busy("");
  }

  /**
   * @param {Session} session
   * @param {FromWorker} message
   */
  #hear(session, message) {
    if (message.type === "picture") {
      show(message.image, message.aspect);
    } else if (message.type === "sound") {
      play(message.samples, message.rate);
    } else if (message.type === "news") {
      this.#hearNews(session, message.topic, message.text);
    } else if (message.type === "encoded") {
      session.encoded[session.encoded.length - 1].bytes = message.bytes;
    } else if (message.type === "files") {
      void keep(session.kept, message.changes).then((copied) => {
        if (copied) {
          complain(
            `Another tab has saved files of this too. This tab now saves as ` +
              `"${session.kept.software.name}", so both are kept.`,
          );
        }
      });
    } else if (message.type === "ended") {
      if (session === this.current) {
        this.#view.ended();
      } else {
        this.cancel();
      }
      if (message.failed) {
        complain(session.said.join("\n"));
      }
    }
  }

  /**
   * @param {Session} session
   * @param {Topic} topic
   * @param {string} text
   */
  #hearNews(session, topic, text) {
    if (topic === "message" || topic === "output") {
      this.#hearLine(session, text.replace(/^cegbox: /, ""), topic === "message");
    } else if (topic === "report") {
      for (const [, note] of text.matchAll(/^N(.*)$/gm)) {
        inform(note.replace("Ctrl+F4", '"Next disk"')); // That key would close the tab.
      }
    } else if (topic === "encoding") {
      session.encoded.push({ name: text, bytes: "" });
      this.#view.busy(`Encoding ${text} for the chip…`, 0);
    } else if (topic === "progress") {
      this.#view.busy(`Encoding ${session.encoded.at(-1)?.name} for the chip…`, Number(text));
    } else if (topic === "child starts") {
      this.current?.run.stop();
      this.current = session;
      this.#pending = undefined;
      this.#view.busy("");
      this.#view.started(session);
      inform(session.said.join("\n"));
      session.said = [];
    } else if (session === this.current) {
      this.#view.news(topic, text);
    }
  }

  /**
   * cegbox lists an archive's programs with an indent.
   * @param {Session} session
   * @param {string} line
   * @param {boolean} isMessage or else it is a row of the last text screen
   */
  #hearLine(session, line, isMessage) {
    const listed = isMessage && /^ {2}(.*\.(?:bat|com|exe))$/i.exec(line);
    if (listed) {
      session.programs = [...new Set([...session.programs, listed[1]])];
    } else if (!isMessage) {
      record(line);
    } else if (!/has these programs| kept in \/data\//.test(line)) {
      record(line);
      session.said.push(line.replace(KEPT_FOLDER, ""));
    }
  }
}
