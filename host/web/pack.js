// Usage: node pack.js WORK OUT.html
// Writes the page as one file, from this folder and what scripts/web/build.sh has left in WORK.
import { buildSync, transformSync } from "esbuild";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

const [work, output] = process.argv.slice(2);
const built = `${work}/build`;

/** @param {string} path from this folder */
const own = (path) => fileURLToPath(new URL(path, import.meta.url));
/** @param {string} path */
const text = (path) => readFileSync(path, "utf8");
/** @param {string} path */
const packed = (path) => gzipSync(readFileSync(path), { level: 9 });
/** @param {string} plain */
const escaped = (plain) => plain.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
/** @param {string} source */
const hash = (source) => `'sha256-${createHash("sha256").update(source).digest("base64")}'`;

/** @param {string} path esbuild keeps "</script" out of what it writes */
const bundle = (path) =>
  buildSync({ entryPoints: [own(path)], absWorkingDir: own("."), bundle: true, write: false })
    .outputFiles[0].text;

/** @type {(attribute: string, contents: Buffer) => string} */
const part = (attribute, contents) =>
  `<script type="text/plain" ${attribute}>${contents.toString("base64")}</script>`;

/** @type {(name: string, path: string) => string} */
const licence = (name, path) =>
  `<details><summary>${name}</summary><pre tabindex="0">${escaped(text(path))}</pre></details>`;

const script = bundle("page/main.js");
const style = text(own("page/style.css"));
const runtime = transformSync(text(`${built}/host/web/module.js`), { minifyWhitespace: true }).code;
const libraries = `${work}/prefix/share/licences`;
const tarballs = [`${work}/cegdac-source.tar.xz`, `${built}/host/dosbox/dosbox-0.74-3.tar.gz`];

/** @type {Record<string, string>} */
const fillings = {
  // With this, the browser itself keeps the page from the network.
  policy:
    `default-src 'none'; script-src ${hash(script)} 'wasm-unsafe-eval'; worker-src blob:; ` +
    `style-src ${hash(style)}; img-src data:; form-action 'none'; base-uri 'none'`,
  icon: `data:image/svg+xml;base64,${readFileSync(own("../../packaging/cegview.svg"), "base64")}`,
  version: JSON.parse(text(`${built}/meson-info/intro-projectinfo.json`)).version,
  style,
  script,
  emulator: [
    part('id="worker"', Buffer.from(runtime + bundle("worker/main.js"))),
    part('id="module"', packed(`${built}/host/web/unwinding.wasm`)),
    ...readdirSync(`${built}/dos`)
      .filter((name) => name.endsWith(".COM"))
      .map((name) => part(`data-dos="${name}"`, packed(`${built}/dos/${name}`))),
  ].join("\n"),
  licences: [
    licence("cegdac", own("../../LICENSE")),
    licence("DOSBox", `${built}/host/dosbox/COPYING.DOSBox`),
    ...readdirSync(libraries).map((name) =>
      licence(basename(name, ".txt"), `${libraries}/${name}`),
    ),
    licence("Emscripten, with musl and libc++", "/usr/share/doc/emscripten/copyright"),
  ].join("\n"),
  // These come last, so that the demo can start before they have arrived.
  sources: tarballs.map((path) => part(`id="${basename(path)}"`, readFileSync(path))).join("\n"),
};

const page = text(own("page/index.html")).replace(/\{\{(\w+)\}\}/g, (_, name) => fillings[name]);
writeFileSync(`${output}.part`, page);
renameSync(`${output}.part`, output);
