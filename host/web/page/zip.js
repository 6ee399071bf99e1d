// Writes a ZIP file whose members are stored as they are, by PKWARE's APPNOTE, section 4.3.

const LOCAL_HEADER = 0x04034b50;
const CENTRAL_HEADER = 0x02014b50;
const END_OF_DIRECTORY = 0x06054b50;
const VERSION = 10;
const NAME_IS_UTF8 = 0x800;
const STORED = 0;

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) {
    crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return crc;
});

/** @param {Uint8Array} bytes */
const crc32 = (bytes) =>
  ~bytes.reduce((crc, byte) => (crc >>> 8) ^ CRC_TABLE[(crc ^ byte) & 255], ~0);

/** @param {number[]} numbers each as two bytes, the low one first */
const shorts = (...numbers) => numbers.flatMap((n) => [n & 255, (n >>> 8) & 255]);
/** @param {number[]} numbers each as four */
const longs = (...numbers) => numbers.flatMap((n) => shorts(n, n >>> 16));

/** @param {Date} date as DOS stores it, in local time */
function timeAndDate(date) {
  const year = Math.max(date.getFullYear() - 1980, 0);
  return shorts(
    (date.getHours() << 11) | (date.getMinutes() << 5) | (date.getSeconds() >> 1),
    (year << 9) | ((date.getMonth() + 1) << 5) | date.getDate(),
  );
}

/** @param {{name: string, bytes: Uint8Array<ArrayBuffer>, date: Date}[]} members at most 65,535 */
export function zip(members) {
  /** @type {BlobPart[]} */
  const parts = [];
  /** @type {number[]} */
  const directory = [];
  let offset = 0;
  for (const { name, bytes, date } of members) {
    const encoded = new TextEncoder().encode(name);
    const common = [
      ...shorts(VERSION, NAME_IS_UTF8, STORED),
      ...timeAndDate(date),
      ...longs(crc32(bytes), bytes.length, bytes.length),
      ...shorts(encoded.length, 0),
    ];
    const header = Uint8Array.of(...longs(LOCAL_HEADER), ...common, ...encoded);
    parts.push(header, bytes);
    directory.push(...longs(CENTRAL_HEADER), ...shorts(VERSION), ...common);
    directory.push(...shorts(0, 0, 0), ...longs(0, offset), ...encoded); // no comment or attributes
    offset += header.length + bytes.length;
  }
  const end = [
    ...longs(END_OF_DIRECTORY),
    ...shorts(0, 0, members.length, members.length),
    ...longs(directory.length, offset),
    ...shorts(0),
  ];
  return new Blob([...parts, Uint8Array.from(directory), Uint8Array.from(end)]);
}
