// Puts the page together, and starts the demo.
import { startControls, view } from "./controls.js";
import { complain } from "./messages.js";
import { bytesOf, download, element } from "./parts.js";
import { Player } from "./player.js";
import { emulator } from "./run.js";
import { startSaves } from "./saves.js";
import { builtIn, filesOfDrop, softwareOf } from "./software.js";

const DEMO = builtIn("demo", "the demo", []);
const PROMPT = builtIn("prompt", "the DOS prompt", ["--prompt"]);

const player = new Player(view);
startControls(player);
startSaves({
  run: (software) => player.start(software),
  async stop(id) {
    if (player.current?.kept.software.id === id) {
      player.current.run.stop();
      void player.start(DEMO);
    }
  },
});

const chooser = element("files", HTMLInputElement);
element("open", HTMLElement).onclick = () => chooser.click();
element("demo", HTMLElement).onclick = () => player.start(DEMO);
element("prompt", HTMLElement).onclick = () => player.start(PROMPT);
chooser.onchange = () => {
  const files = new Map([...(chooser.files ?? [])].map((file) => [file.name, file]));
  chooser.value = "";
  if (files.size > 0) {
    void player.start(softwareOf(files));
  }
};

document.ondragover =
  document.ondragleave =
  document.ondrop =
    (event) => {
      if (event.dataTransfer?.types.includes("Files")) {
        event.preventDefault();
        document.body.classList.toggle("dropping", event.type === "dragover");
        if (event.type === "drop") {
          void player.start(filesOfDrop(event.dataTransfer).then(softwareOf));
        }
      }
    };

for (const link of document.querySelectorAll("button")) {
  const { source } = link.dataset;
  if (source) {
    link.onclick = () => download(source, bytesOf(element(source, HTMLScriptElement)));
  }
}

void player
  .start(DEMO)
  .then(() =>
    emulator.catch((error) =>
      complain(
        "This browser cannot run the emulator, which needs WebAssembly with SIMD. " +
          `Try a newer one. It said: ${error.message}`,
      ),
    ),
  );
