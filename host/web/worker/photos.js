// Has the browser decode photographs: it is quick, and knows formats that cegdac does not.

/** Three times the size of the result. The encoder's scaler, which mixes light, does the rest. */
const WIDTH = 1920;
const HEIGHT = 1440;

/**
 * The picture as a PPM file, or null if it is left to cegbox, which also says what is wrong with it.
 * @param {string} name
 * @param {Uint8Array<ArrayBuffer>} bytes
 */
export async function decodePhoto(name, bytes) {
  if (!/\.(avif|hei[cf]|jfif|jpe?g|jxl|png|webp)$/i.test(name)) {
    return null;
  }
  try {
    const photo = await createImageBitmap(new Blob([bytes]));
    const scale = Math.min(1, WIDTH / photo.width, HEIGHT / photo.height);
    const [width, height] = [photo.width, photo.height].map((side) => Math.ceil(side * scale));
    const context = new OffscreenCanvas(width, height).getContext("2d", { alpha: false });
    if (!context) {
      return null;
    }
    context.imageSmoothingQuality = "high";
    context.drawImage(photo, 0, 0, width, height);
    photo.close();
    const header = new TextEncoder().encode(`P6\n${width} ${height}\n255\n`);
    const file = new Uint8Array(header.length + width * height * 3);
    const { data } = context.getImageData(0, 0, width, height);
    file.set(header);
    for (let from = 0, to = header.length; from < data.length; from += 4) {
      file[to++] = data[from];
      file[to++] = data[from + 1];
      file[to++] = data[from + 2];
    }
    return file;
  } catch {
    return null;
  }
}
