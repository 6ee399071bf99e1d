// What the page and its worker say to each other.

/** A file or a folder of the emulated computer. */
export interface Entry {
  /** Null for a folder. */
  bytes: Uint8Array<ArrayBuffer> | null;
  /** Milliseconds since 1970. */
  time: number;
  mode: number;
  /** A DOS program made or changed it. */
  written: boolean;
}

/** By absolute path. Null stands for a file that was removed. */
export type Changes = Map<string, Entry | null>;

/** The fields of page_event, in system/web/page.h. */
export type InputEvent =
  | { kind: "key"; code: number; down: number; modifiers: number }
  | { kind: "motion"; x: number; y: number; dx: number; dy: number }
  | { kind: "button"; code: number; down: number; x: number; y: number }
  | { kind: "focus"; down: number }
  | { kind: "command"; command: string };

export interface Start {
  type: "start";
  module: WebAssembly.Module;
  /** Our DOS programs, by name. */
  ours: Map<string, Uint8Array>;
  files: Map<string, Entry>;
  /** cegbox's arguments. */
  words: string[];
}

export type ToWorker =
  | Start
  | { type: "input"; event: InputEvent }
  | { type: "drawn" }
  /** A run that is held sends its files, answers "held", and stands still. */
  | { type: "hold"; held: boolean };

/**
 * The topics of page_tell.
 * - child starts, child ends: DOSBox does. The first gives the path of its log.
 * - report: lines of dosbox/session/protocol.h.
 * - state: the emulated milliseconds, smoothing and comparison as 0 or 1, and the window's title.
 * - mouse: "captured" or "free". cursor: "shown" or "hidden".
 * - encoding: a picture's name. progress: a percentage. encoded: the path of the result.
 * The worker adds "output" and "message", for lines of cegbox's standard output and error.
 */
export type Topic =
  | "child starts"
  | "child ends"
  | "report"
  | "state"
  | "mouse"
  | "cursor"
  | "encoding"
  | "progress"
  | "encoded"
  | "output"
  | "message";

export type FromWorker =
  | { type: "news"; topic: Topic; text: string }
  | { type: "picture"; image: ImageData; aspect: number }
  | { type: "sound"; samples: Int16Array; rate: number }
  | { type: "encoded"; bytes: Uint8Array<ArrayBuffer> }
  | { type: "files"; changes: Changes }
  | { type: "held" }
  | { type: "ended"; failed: boolean };
