// Usage: node bench.js [PHOTOGRAPH]
// Measures the page in headless Chromium, with no GPU. Beside each time it gives the CPU time of
// the page's process, which hardly depends on what else the computer is doing.
import { statSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { assemble, FROM_DISK, launch, PAGE, ROOT, SCRATCH, Tab, until } from "./browser.js";

const WARM_UP_MS = 2000;
const SPEED_MS = 6000;

const browser = await launch();
const system = await browser.newBrowserCDPSession();
const tab = new Tab(await browser.newPage({ viewport: { width: 1280, height: 800 } }));

async function clocks() {
  const { processInfo } = await system.send("SystemInfo.getProcessInfo");
  const pages = processInfo.filter(({ type }) => type === "renderer");
  return [performance.now() / 1000, pages.reduce((sum, { cpuTime }) => sum + cpuTime, 0)];
}

/** @param {() => Promise<unknown>} work gives its seconds, and its seconds of CPU time */
async function timed(work) {
  const before = await clocks();
  await work();
  return (await clocks()).map((after, i) => after - before[i]);
}

/** @type {(name: string, figure: string, target: string) => void} */
const print = (name, figure, target) => console.log(name.padEnd(28), figure.padEnd(52), target);
/** @param {number[]} times */
const seconds = ([real, cpu]) => `${real.toFixed(1)} s (${cpu.toFixed(1)} s of CPU time)`;

/** @type {(name: string, program: string, smooth: boolean, target?: string) => Promise<void>} */
async function measureSpeed(name, program, smooth, target = "100%") {
  await tab.run(program);
  if (smooth) {
    await tab.button("Smoothing").click();
  }
  await sleep(WARM_UP_MS);
  let emulated = -(await tab.emulatedMs()) / 1000;
  const [real, cpu] = await timed(() => sleep(SPEED_MS));
  emulated += (await tab.emulatedMs()) / 1000;
  const share = Math.round((100 * emulated) / real);
  print(name, `${share}% of real time; ${(cpu / emulated).toFixed(2)} of a core for 100%`, target);
}

/** Soft shapes with grain, which give the encoder as much work as a photograph does. */
function madeUpPhotograph() {
  const pixels = Buffer.alloc(1024 * 768 * 3).map((_, i) => {
    const [x, y, channel] = [(i / 3) % 1024, i / 3072, i % 3];
    const grain = (Math.imul(i, i + 12345) * 2654435761) % 23;
    return (
      120 +
      55 * Math.sin(x / (40 + 17 * channel) + y / 90) +
      50 * Math.cos((x * y) / 9000 + channel) +
      grain
    );
  });
  writeFileSync(`${SCRATCH}/photo.ppm`, Buffer.concat([Buffer.from("P6 1024 768 255 "), pixels]));
  return `${SCRATCH}/photo.ppm`;
}

print("", "Measured", "Target");
print("Size", `${(statSync(PAGE).size / 1e6).toFixed(1)} MB`, "8 MB");
const start = await timed(async () => {
  await tab.page.goto(FROM_DISK);
  await tab.sees("#state", /CEGDEMO.* in mode/);
  await until(() =>
    tab.page.evaluate(() => {
      const canvas = /** @type {HTMLCanvasElement} */ (document.getElementById("screen"));
      const row = canvas.getContext("2d")?.getImageData(0, canvas.height / 2, canvas.width, 1);
      return new Set(new Int32Array(row?.data.buffer ?? [])).size > 2;
    }),
  );
});
print("The demo's first picture", seconds(start), "3 s");

const BUSY = `${ROOT}/build/web/build/dos/BUSY.COM`;
writeFileSync(`${SCRATCH}/BUSY12.BAT`, "BUSY 12\r\n");
const LINES = assemble(
  "testdata/dos/smooth/star.asm",
  "-DMODE=13h",
  "-DWIDTH=320",
  "-DROWS=200",
  "-DRAMP=8",
  "-DBLINK",
);
for (const [name, program] of [
  ["BUSY, 320x200", BUSY],
  ["BUSY, 640x480", `${SCRATCH}/BUSY12.BAT`],
  ["Lines, 320x200", LINES],
]) {
  await measureSpeed(name, program, false);
  await measureSpeed(`${name}, smoothed`, program, true);
}

// A speed that the page does not offer stands in for a computer that is too slow.
await tab.page.locator("#speed").evaluate((list) => list.append(new Option("200000")));
await tab.page.selectOption("#speed", "200000");
await measureSpeed("BUSY, at 200,000 cycles", BUSY, false, "none");
const [answer] = await timed(async () => {
  await tab.button("Pause").click();
  await tab.sees("#state", /paused/);
});
print("Meanwhile, Pause takes", `${answer.toFixed(2)} s`, "an answer");
await tab.page.selectOption("#speed", { index: 0 });

const photograph = process.argv[2] ? resolve(process.argv[2]) : madeUpPhotograph();
print("A photograph, for 640x480", seconds(await timed(() => tab.run(photograph))), "20 s");
await browser.close();
