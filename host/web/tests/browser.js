// Drives the real page in headless Chromium, and makes the files to give it.
/** @import { BrowserContext, Page } from "playwright-core" */
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url)).replace(/\/$/, "");
export const PAGE = `${ROOT}/build/cegdac.html`;
export const FROM_DISK = pathToFileURL(PAGE).href;
export const SCRATCH = mkdtempSync(`${tmpdir()}/cegdac-web-`);
const PATIENCE_MS = 1000 * Number(process.env.CEGDAC_TEST_PATIENCE ?? 60);
process.on("exit", () => rmSync(SCRATCH, { recursive: true }));

/** @type {(command: string, ...words: string[]) => Buffer} runs it in SCRATCH */
export const tool = (command, ...words) =>
  execFileSync(command, words, { cwd: SCRATCH, stdio: "pipe" });

/** @param {string[]} words the native cegbox, with no window */
export function cegbox(...words) {
  const env = { ...process.env, XDG_DATA_HOME: `${SCRATCH}/data` };
  const options = { cwd: SCRATCH, env, encoding: /** @type {const} */ ("utf8") };
  return spawnSync(`${ROOT}/build/cegbox`, ["--headless", ...words], options);
}

/** @param {string[]} words the screenshot that the native cegbox makes */
export function nativePicture(...words) {
  const { status, stderr } = cegbox("--frames", "100", "--screenshot", "native.png", ...words);
  assert.equal(status, 0, stderr);
  return readFileSync(`${SCRATCH}/native.png`);
}

/** @type {(source: string, ...options: string[]) => string} `source` is a path from ROOT */
export function assemble(source, ...options) {
  const program = `${SCRATCH}/${basename(source, ".asm").toUpperCase()}.COM`;
  tool("nasm", "-I", `${ROOT}/${dirname(source)}/`, ...options, "-o", program, `${ROOT}/${source}`);
  return program;
}

export function launch() {
  const executablePath = process.env.CHROMIUM ?? String(tool("sh", "-c", "command -v chromium"));
  return chromium.launch({ executablePath: executablePath.trim(), args: ["--disable-gpu"] });
}

/**
 * Waits until `look` gives the value, or text that matches it.
 * @param {() => unknown} look
 * @param {unknown} wanted
 */
export async function until(look, wanted = true) {
  const end = Date.now() + PATIENCE_MS;
  for (;;) {
    const seen = await look();
    if (wanted instanceof RegExp ? wanted.test(String(seen)) : seen === wanted) {
      return;
    }
    assert.ok(Date.now() < end, `wanted ${wanted}, and the last seen was: ${seen}`);
    await sleep(50);
  }
}

export class Tab {
  /** @type {string[]} exceptions, errors on the console, and requests to the network */
  faults = [];

  /** @param {Page} page */
  constructor(page) {
    this.page = page;
    page.setDefaultTimeout(PATIENCE_MS);
    page.on("pageerror", (error) => this.faults.push(error.message));
    page.on("console", (line) => line.type() === "error" && this.faults.push(line.text()));
    page.on("request", (request) => {
      if (!request.isNavigationRequest() && !/^(blob|data):/.test(request.url())) {
        this.faults.push(request.url());
      }
    });
  }

  /** @type {(context: BrowserContext, address?: string) => Promise<Tab>} */
  static async open(context, address = FROM_DISK) {
    const tab = new Tab(await context.newPage());
    await tab.page.goto(address);
    await tab.sees("#state", /CEGDEMO/);
    return tab;
  }

  /** @type {(selector: string, wanted: RegExp) => Promise<void>} */
  sees(selector, wanted) {
    return until(() => this.page.locator(selector).textContent(), wanted);
  }

  /** @param {string | RegExp} name */
  button(name) {
    return this.page.getByRole("button", { name, exact: true }).first();
  }

  /** @param {string[]} paths */
  async choose(...paths) {
    await this.page.setInputFiles("#files", paths);
  }

  /** @param {string[]} paths chooses them, and waits until they have started or failed */
  async run(...paths) {
    await this.choose(...paths);
    await this.page.locator("#busy").waitFor({ state: "hidden" });
  }

  /** @param {string | RegExp} name a button's, which gives this file */
  async download(name) {
    const [file] = await Promise.all([
      this.page.waitForEvent("download"),
      this.button(name).click(),
    ]);
    return readFileSync(await file.path());
  }

  async emulatedMs() {
    return Number(await this.page.locator("#state").getAttribute("data-emulated"));
  }

  /** @param {number} milliseconds of emulated time */
  async letRun(milliseconds) {
    const end = (await this.emulatedMs()) + milliseconds;
    await until(async () => (await this.emulatedMs()) > end);
  }

  /** @param {Buffer} png how many of its pixels differ from the same places on the canvas */
  differences(png) {
    return this.page.evaluate(async (base64) => {
      /** @param {ImageBitmap | HTMLCanvasElement} image */
      const pixelsOf = (image) => {
        const { width, height } = image;
        const context = new OffscreenCanvas(width, height).getContext("2d");
        context?.drawImage(image, 0, 0);
        return new Int32Array(context?.getImageData(0, 0, width, height).data.buffer ?? []);
      };
      const file = new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]);
      const image = await createImageBitmap(file, { colorSpaceConversion: "none" });
      const canvas = /** @type {HTMLCanvasElement} */ (document.getElementById("screen"));
      const shown = pixelsOf(canvas);
      return pixelsOf(image).filter((pixel, i) => {
        const x = Math.floor((((i % image.width) + 0.5) * canvas.width) / image.width);
        const y = Math.floor(((Math.floor(i / image.width) + 0.5) * canvas.height) / image.height);
        return pixel !== shown[y * canvas.width + x];
      }).length;
    }, png.toString("base64"));
  }

  /** @param {Buffer} png */
  shows(png) {
    return until(() => this.differences(png), 0);
  }
}
