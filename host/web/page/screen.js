// Shows the emulator's pictures. The canvas repeats each pixel a whole number of times, and the
// browser shrinks that to fit. So only the screen pixels at the edge of a DOS pixel are blended.
import { element } from "./parts.js";

export const canvas = element("screen", HTMLCanvasElement);
/** The last picture, at its own size. */
const source = document.createElement("canvas");
/** The size of the canvas, in the screen's own pixels. */
let room = { width: 0, height: 0 };
let aspect = 4 / 3;
let due = false;

/**
 * @param {HTMLCanvasElement} target
 * @param {number} across how many times each pixel is repeated
 * @param {number} down
 */
function enlarge(target, across, down) {
  const width = source.width * Math.max(1, across);
  const height = source.height * Math.max(1, down);
  if (target.width !== width || target.height !== height) {
    Object.assign(target, { width, height });
  }
  const context = target.getContext("2d", { alpha: false });
  if (context) {
    context.imageSmoothingEnabled = false;
    context.drawImage(source, 0, 0, width, height);
  }
}

function draw() {
  due = false;
  enlarge(canvas, Math.ceil(room.width / source.width), Math.ceil(room.height / source.height));
}

function drawSoon() {
  if (!due) {
    due = true;
    requestAnimationFrame(draw);
  }
}

/**
 * @param {ImageData} image
 * @param {number} shape the whole picture's width over its height
 */
export function show(image, shape) {
  aspect = shape;
  if (source.width !== image.width || source.height !== image.height) {
    Object.assign(source, { width: image.width, height: image.height });
  }
  canvas.style.setProperty("--aspect", String(aspect));
  source.getContext("2d", { alpha: false })?.putImageData(image, 0, 0);
  drawSoon();
}

/**
 * The last picture as a PNG file. Pixels that are twice as wide as high, or the reverse, are doubled.
 * @returns {Promise<Blob | null>}
 */
export function screenshot() {
  const copy = document.createElement("canvas");
  const pixelShape = (aspect * source.height) / source.width;
  enlarge(copy, Math.round(pixelShape), Math.round(1 / pixelShape));
  return new Promise((resolve) => copy.toBlob(resolve));
}

new ResizeObserver(([{ contentRect }]) => {
  const [width, height] = [contentRect.width, contentRect.height];
  room = { width: width * devicePixelRatio, height: height * devicePixelRatio };
  drawSoon();
}).observe(canvas);
