// Plays the emulator's blocks of samples, one after another.

/** How long a block waits before it is played, so that the next may be late. */
const LEAD_SECONDS = 0.06;
const LONGEST_LEAD_SECONDS = 0.25;
/** At any other rate the browser would resample each block by itself, with clicks between. */
const MIXER_RATE = 44100;

/** @type {AudioContext | undefined} */
let context;
let next = 0;
let on = true;

/** A browser allows sound only after a click or a key. */
function allow() {
  context ??= new AudioContext({ sampleRate: MIXER_RATE });
  void context.resume();
}
addEventListener("click", allow, true);
addEventListener("keydown", allow, true);
addEventListener("drop", allow, true);

/** @param {boolean} wanted */
export function setSound(wanted) {
  on = wanted;
}

/**
 * @param {Int16Array} samples left and right in turn
 * @param {number} rate
 */
export function play(samples, rate) {
  if (!on || context?.state !== "running" || next > context.currentTime + LONGEST_LEAD_SECONDS) {
    return;
  }
  const buffer = new AudioBuffer({
    numberOfChannels: 2,
    length: samples.length / 2,
    sampleRate: rate,
  });
  for (const side of [0, 1]) {
    const levels = buffer.getChannelData(side);
    levels.forEach((_, i) => (levels[i] = samples[2 * i + side] / 32768));
  }
  if (next < context.currentTime) {
    next = context.currentTime + LEAD_SECONDS;
  }
  const block = new AudioBufferSourceNode(context, { buffer });
  block.connect(context.destination);
  block.start(next);
  next += buffer.duration;
}
