/** @import { BrowserContext, BrowserContextOptions } from "playwright-core" */
import assert from "node:assert/strict";
import { copyFileSync, mkdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { after, test } from "node:test";
import { assemble, cegbox, FROM_DISK, launch, nativePicture, PAGE } from "./browser.js";
import { ROOT, SCRATCH, Tab, tool, until } from "./browser.js";

const browser = await launch();
const server = createServer((_, response) => {
  response.writeHead(200, { "Content-Type": "text/html" }).end(readFileSync(PAGE));
});
await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(null)));
const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
const FROM_SERVER = `http://127.0.0.1:${port}/cegdac.html`;
after(async () => {
  await browser.close();
  server.close();
});

const DIARY = assemble("host/web/tests/diary.asm");
const STAR = assemble("testdata/dos/smooth/star.asm");
const KEYS = assemble("testdata/dos/checks/keys.asm");
/** @param {string} mode */
const modeProgram = (mode) => `${ROOT}/build/web/build/dos/MODE${mode}.COM`;

/** @type {(name: string, contents: string | Buffer) => string} */
function file(name, contents) {
  writeFileSync(`${SCRATCH}/${name}`, contents);
  return `${SCRATCH}/${name}`;
}

/** @type {(name: string, ...members: string[]) => string} */
function zip(name, ...members) {
  tool("zip", "-qj", name, ...members);
  return `${SCRATCH}/${name}`;
}

/** @type {(name: string, ...members: string[]) => string} */
function floppy(name, ...members) {
  tool("mformat", "-C", "-f", "720", "-i", name, "::");
  tool("mcopy", "-i", name, ...members, "::");
  return `${SCRATCH}/${name}`;
}

/**
 * A test in a new browser profile, which also fails if the page reports an error or uses the network.
 * @param {string} name
 * @param {(tab: Tab, context: BrowserContext) => Promise<void>} steps
 * @param {{address?: string, prepare?: () => void} & BrowserContextOptions} options
 */
function check(name, steps, { address, prepare, ...options } = {}) {
  test(name, async (t) => {
    const context = await browser.newContext({
      viewport: { width: 1000, height: 700 },
      ...options,
    });
    t.after(() => context.close());
    await context.addInitScript(prepare ?? "");
    const tab = await Tab.open(context, address);
    await steps(tab, context);
    assert.deepEqual(tab.faults, []);
  });
}

/** @type {(tab: Tab, keys: string) => Promise<void>} types into DIARY, once that is running */
async function write(tab, keys) {
  await tab.sees("#state", /DIARY/);
  await tab.page.locator("#screen").focus();
  await tab.page.keyboard.type(keys);
}

check("every CEG mode has the native build's pixels", async (tab) => {
  for (const mode of ["00", "05", "06", "09", "10", "11", "13", "14", "15"]) {
    await tab.run(modeProgram(mode));
    await tab.shows(nativePicture(modeProgram(mode)));
  }
});

check("the demo's buttons choose its scenes", async (tab) => {
  await tab.button("String art").click();
  await tab.sees("#state", /mode 11/);
  await tab.button("Spheres").click();
  await tab.sees("#state", /mode 15/);
});

check("smoothing, the comparison and the screenshot", async (tab) => {
  const [jagged, smooth] = [nativePicture(STAR), nativePicture("--smooth", STAR)];
  await tab.run(STAR);
  await tab.shows(jagged);
  assert.ok((await tab.differences(smooth)) > 1000);
  await tab.button("Smoothing").click();
  await tab.shows(smooth);
  await until(() => tab.button("Smoothing").getAttribute("aria-pressed"), "true");
  assert.equal(await tab.differences(await tab.download("Screenshot")), 0);
  await tab.button("Compare").click();
  await until(async () => (await tab.differences(smooth)) > 1000);
  await tab.button("Compare").click();
  await tab.shows(smooth);
});

check("pause, full screen and the card", async (tab) => {
  await tab.run(file("VESA.BAT", "MODE13 101\r\n"));
  await tab.shows(nativePicture("VESA.BAT"));
  await tab.button("Pause").click();
  await tab.sees("#state", /paused/);
  const stopped = await tab.emulatedMs();
  await tab.page.waitForTimeout(300);
  assert.equal(await tab.emulatedMs(), stopped);
  await tab.button("Pause").click();
  await tab.letRun(100);

  const isFull = () => tab.page.evaluate(() => document.fullscreenElement !== null);
  await tab.button("Full screen").click();
  await until(isFull);
  await tab.page.keyboard.press("Alt+Enter");
  await until(isFull, false);

  await tab.page.getByLabel("Card").selectOption("vgaonly");
  await tab.sees("#log", /does not have that video mode/);
});

check(
  "the speaker's 1,000 Hz are played, unless the sound is off",
  async (tab) => {
    const hertz = () => tab.page.evaluate(() => Number(document.body.dataset.hertz));
    await tab.run(assemble("testdata/dos/checks/noise.asm"));
    await tab.page.locator("h1").click();
    await until(async () => Math.abs((await hertz()) - 1000) < 50);
    await tab.button("Sound").click();
    await tab.page.evaluate(() => (document.body.dataset.hertz = "-1"));
    await tab.letRun(500);
    assert.equal(await hertz(), -1);
  },
  {
    prepare: () => {
      const { start } = AudioBufferSourceNode.prototype;
      AudioBufferSourceNode.prototype.start = function (when = 0) {
        const levels = this.buffer?.getChannelData(0) ?? new Float32Array();
        const rises = levels.filter((level, i) => level > 0 && levels[i - 1] <= 0).length;
        document.body.dataset.hertz = String(rises / (this.buffer?.duration ?? 1));
        start.call(this, when);
      };
    },
  },
);

check("the keyboard alone reaches DOS, and then the buttons", async (tab) => {
  const { keyboard } = tab.page;
  const focused = () => tab.page.evaluate(() => document.activeElement?.id);
  // Listening takes a moment to start, and a key pressed at the same time can overtake it.
  const chooser = tab.page.waitForEvent("filechooser");
  for (let presses = 0; (await focused()) !== "open"; presses++) {
    assert.ok(presses < 30);
    await keyboard.press("Tab");
  }
  await keyboard.press("Enter");
  await (await chooser).setFiles(KEYS);
  await tab.sees("#state", /KEYS/);
  for (const key of ["a", "Shift+Digit2", "F1", "ArrowUp", "Tab", "Escape"]) {
    await keyboard.press(key);
  }
  await tab.sees("#log", /1E61\s+0340\s+3B00\s+48E0\s+0F09\s+011B/);
  await tab.button("Restart").press("Enter");
  await tab.sees("#state", /KEYS/);
  await keyboard.press("Shift+Tab");
  assert.equal(await focused(), "pause");
});

check("the mouse reaches DOS", async (tab) => {
  await tab.run(assemble("testdata/dos/checks/mouse.asm"));
  await tab.sees("#saves", /READY/);
  await tab.page.mouse.move(200, 300);
  await tab.page.mouse.down();
  await tab.page.mouse.move(400, 100, { steps: 10 });
  await tab.sees("#log", /moved/);
});

check(
  "a phone has the whole page across, and keys to touch",
  async (tab) => {
    await tab.run(KEYS);
    await tab.sees("#state", /KEYS/);
    await tab.page.getByText("Keys, for a touch screen").tap();
    await tab.page.getByLabel("Text to type").fill("A:");
    await tab.button("Type it").tap();
    await tab.button("Esc").tap();
    await tab.sees("#log", /1E41\s+273A\s+011B/);
    assert.equal(await tab.page.evaluate(() => document.documentElement.scrollWidth), 360);
  },
  { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true },
);

check("a ZIP with several programs offers them, and one with one runs it", async (tab) => {
  await tab.run(zip("Two (1991).ZIP", modeProgram("05"), modeProgram("15")));
  for (const mode of ["15", "05"]) {
    await tab.button(`MODE${mode}.COM`).click();
    await tab.shows(nativePicture(modeProgram(mode)));
    await tab.page.getByText("Choose a program").click();
  }
  await tab.run(zip("one.zip", STAR));
  await tab.shows(nativePicture(STAR));
});

check("a drop of loose programs offers them", async (tab, context) => {
  mkdirSync(`${SCRATCH}/game/inner`, { recursive: true });
  copyFileSync(STAR, `${SCRATCH}/game/inner/STAR.COM`);
  copyFileSync(KEYS, `${SCRATCH}/game/KEYS.COM`);
  const session = await context.newCDPSession(tab.page);
  const data = { items: [], files: [`${SCRATCH}/game`], dragOperationsMask: 1 };
  for (const type of /** @type {const} */ (["dragEnter", "dragOver", "drop"])) {
    await session.send("Input.dispatchDragEvent", { type, x: 100, y: 100, data });
  }
  await tab.button("game/inner/STAR.COM").click();
  await tab.shows(nativePicture(STAR));
});

check("a floppy runs, and Next disk brings the second of a set", async (tab) => {
  await tab.run(floppy("star.img", STAR));
  await tab.shows(nativePicture(STAR));
  const first = floppy("disk1.img", file("FIRST.TXT", "1"));
  await tab.run(floppy("disk2.img", file("SECOND.TXT", "2")), first);
  await tab.sees("#state", /disk 1 of 2/);
  await tab.sees("#notice", /"Next disk" puts in/);
  await tab.button("Next disk").click();
  await tab.sees("#state", /disk 2 of 2/);
  for (const key of [..."copy second.txt c", "Shift+Semicolon", "Enter"]) {
    await tab.page.keyboard.press(key);
    await tab.letRun(20); // DOS's buffer holds only 15 keys.
  }
  await tab.sees("#saves", /SECOND.TXT 1 bytes/);
});

check("a photograph is encoded, can be cancelled, and is saved as .CEG", async (tab) => {
  const pixels = Buffer.alloc(800 * 600 * 3).map(
    (_, i) => ((i % 2400) * (1 + (i % 3))) / 29 + i / 9000,
  );
  await tab.choose(file("large.ppm", Buffer.concat([Buffer.from("P6 800 600 255 "), pixels])));
  await until(() => tab.page.locator("#progress").getAttribute("value"), /^[1-9]/);
  await tab.button("Cancel").click();
  await tab.letRun(100);
  await tab.sees("#state", /CEGDEMO/);

  await tab.run(`${ROOT}/testdata/photos/turned.png`);
  const saved = file("saved.ceg", await tab.download("Save turned.CEG"));
  tool(`${ROOT}/build/cegtool`, "encode", `${ROOT}/testdata/photos/turned.png`, "-o", "native.ceg");
  assert.deepEqual(readFileSync(saved), readFileSync(`${SCRATCH}/native.ceg`));
  await tab.run(saved);
  await tab.shows(nativePicture(saved));

  for (const name of ["photos/adobe-rgb.jpg", "photos/lzw.tif", "pictures/netpbm.lbm"]) {
    await tab.run(`${ROOT}/testdata/${name}`);
    await tab.sees("#notice", new RegExp(`${name.split("/")[1]}: \\d+ x \\d+, mode`));
  }
});

check("a plot is drawn", async (tab) => {
  await tab.run(file("My drawing.plt", "IN;SP1;PU0,0;PD4000,0,2000,3000,0,0;CI900;"));
  await tab.shows(nativePicture("My drawing.plt"));
});

check("a bad file gets the command line's message, and what ran goes on", async (tab) => {
  const bad = {
    "<img src=x>.txt": "hello",
    "EMPTY.COM": "",
    "cut.zip": readFileSync(zip("whole.zip", STAR)).subarray(0, 60),
    "cut.jpg": readFileSync(`${ROOT}/testdata/photos/adobe-rgb.jpg`).subarray(0, 100),
    "huge.ppm": "P6 60000 60000 255 ",
  };
  for (const [name, contents] of Object.entries(bad)) {
    await tab.run(file(name, contents));
    const { status, stderr } = cegbox(name);
    assert.equal(status, 1);
    assert.equal(`cegbox: ${await tab.page.locator("#problem").textContent()}\n`, stderr);
  }
  truncateSync(file("big.zip", "PK"), 600 << 20);
  await tab.run(`${SCRATCH}/big.zip`);
  await tab.sees("#problem", /^big.zip: the file is larger than the limit/);
  assert.ok(cegbox("big.zip").stderr.includes(await tab.page.locator("#problem").innerText()));
  await tab.letRun(100);
  await tab.sees("#state", /CEGDEMO/);
});

check("a program that takes page faults gets its key", async (tab) => {
  await tab.run(assemble("host/web/tests/faults.asm"));
  await tab.sees("#state", /FAULTS/);
  await tab.letRun(1000);
  await tab.page.keyboard.press("a");
  await tab.sees("#log", /the faults were handled/);
});

for (const [place, address, given] of [
  ["a disk", FROM_DISK, zip("diary.zip", DIARY)],
  ["a server", FROM_SERVER, DIARY],
]) {
  check(
    `from ${place}, what is written outlives a reload, and can be downloaded and deleted`,
    async (tab) => {
      await tab.run(given);
      await write(tab, "one");
      await tab.sees("#saves", /DIARY.TXT 3 bytes/);
      await tab.page.reload();
      assert.equal(String(await tab.download("DIARY.TXT")), "one");
      writeFileSync(`${SCRATCH}/all.zip`, await tab.download(/^Download all /));
      assert.equal(String(tool("unzip", "-p", "all.zip", "*DIARY.TXT")), "one");
      await tab.page.getByRole("button", { name: /^Run / }).click();
      await write(tab, "2");
      await tab.sees("#saves", /DIARY.TXT 4 bytes/);
      await tab.page.reload();
      await tab.run(given);
      await write(tab, "3");
      await tab.page.keyboard.press("Escape");
      await tab.sees("#log", /one23/);

      tab.page.once("dialog", (dialog) => dialog.accept());
      await tab.page.getByRole("button", { name: /^Delete / }).click();
      await tab.sees("#saves", /^$/);
      await tab.page.reload();
      await tab.run(given);
      await write(tab, "x");
      await tab.sees("#saves", /DIARY.TXT 1 bytes/);
    },
    { address },
  );
}

check("what version 1 of the storage holds still runs, with its saved file", async (tab) => {
  const sample = readFileSync(`${ROOT}/testdata/formats/web-storage-1.json`, "utf8");
  await tab.page.evaluate(async (text) => {
    const { software, files } = JSON.parse(text, (key, value) =>
      key === "bytes" && value !== null
        ? Uint8Array.from(atob(value), (c) => c.charCodeAt(0))
        : value,
    );
    const request = indexedDB.open("cegdac", 1);
    await new Promise((resolve) => (request.onsuccess = resolve));
    const transaction = request.result.transaction(["software", "files"], "readwrite");
    transaction.objectStore("software").put(software[0]);
    for (const [key, entry] of files) {
      transaction.objectStore("files").put(entry, key);
    }
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  }, sample);
  await tab.page.reload();
  await tab.page.getByRole("button", { name: "Run diary.zip" }).click();
  await write(tab, "2");
  await tab.page.keyboard.press("Escape");
  await tab.sees("#log", /one2/);
});

check("two tabs on one game keep both their saves", async (first, context) => {
  await first.run(DIARY);
  await write(first, "a");
  await first.sees("#saves", /1 bytes/);
  const second = await Tab.open(context);
  await second.run(DIARY);
  await write(second, "bb");
  await second.sees("#saves", /3 bytes/);
  await write(first, "c");
  await first.sees("#problem", /Another tab/);
  await first.page.reload();
  await first.sees("#saves", /2 bytes.*3 bytes|3 bytes.*2 bytes/);
});

check(
  "with storage switched off, the page says so at once, and the files can be downloaded",
  async (tab) => {
    await tab.sees("#storage-warning", /switched off/);
    await tab.run(DIARY);
    await write(tab, "ab");
    await tab.sees("#saves", /2 bytes/);
    await tab.run(STAR);
    assert.equal(String(await tab.download("DIARY.TXT")), "ab");
  },
  {
    prepare: () => {
      IDBFactory.prototype.open = () => {
        throw new DOMException("denied", "SecurityError");
      };
    },
  },
);

check("with storage full, the page says so, and asks before it closes", async (tab, context) => {
  const session = await context.newCDPSession(tab.page);
  const { origin } = new URL(FROM_SERVER);
  // Chromium remembers the room that a page has, so this comes before the first visit.
  await session.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 200_000 });
  await tab.page.goto(FROM_SERVER);
  await tab.run(DIARY, file("PADDING.DAT", tool("head", "-c", "1000000", "/dev/urandom")));
  await write(tab, "ab");
  await tab.sees("#storage-warning", /full/);
  await tab.sees("#saves", /2 bytes/);
  assert.equal(String(await tab.download("DIARY.TXT")), "ab");
  const asked = tab.page.waitForEvent("dialog");
  await tab.page.close({ runBeforeUnload: true });
  const question = await asked;
  assert.equal(question.type(), "beforeunload");
  await question.dismiss();
  await tab.letRun(100);
});

check("the page holds its licences and its source, in at most 8 MB", async (tab) => {
  await tab.page.getByText("Licences and source").click();
  await tab.sees("#licences", /GNU GENERAL PUBLIC LICENSE/);
  const source = file("source.tar.xz", await tab.download("cegdac's"));
  assert.deepEqual(
    tool("tar", "-xOf", source, "cegdac/Makefile"),
    readFileSync(`${ROOT}/Makefile`),
  );
  assert.match(
    String(tool("tar", "-tf", file("d.tgz", await tab.download("DOSBox's")))),
    /cpu.cpp/,
  );
  assert.ok(readFileSync(PAGE).length <= 8e6);
});
