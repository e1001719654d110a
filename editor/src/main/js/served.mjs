// Edits the file that `code2diagram serve` serves: loads it, follows its changes, and saves it
// back.
import { download, element, offerSaving, showFault, showStatus } from "./bar.mjs";

const PAUSE_MS = 400;

/**
 * @param {import("./canvas.mjs").Canvas} canvas
 * @param {{token: string, watches: boolean, name: string}} setup
 */
export function showServed(canvas, { token, watches, name }) {
  let version = "";
  let canSave = false;
  let isShown = false;
  let rest = "";
  let queue = Promise.resolve();
  const isUnsaved = () => canvas.edits().length > 0;
  const showState = () => showStatus(isUnsaved() ? "Unsaved changes" : rest);

  /**
   * @param {string} method
   * @param {string} [body]
   */
  const ask = (method, body) => fetch("scene", { method, body, headers: { "X-Token": token, "X-Version": version } });

  /**
   * Runs jobs one at a time, so that a save is not mistaken for someone else's change.
   *
   * @param {() => Promise<void>} job
   */
  const enqueue = (job) =>
    (queue = queue
      .then(job)
      .catch((error) =>
        showFault(
          `No answer from code2diagram, or none that can be shown (${error.message}). The menu can still export your work.`,
        ),
      ));

  async function load() {
    const answer = await ask("GET");
    if (answer.status === 204) return;
    if (!answer.ok) return showFault(await answer.text());
    const file = await answer.json();
    ({ version, canSave } = file);
    element("save").textContent = canSave ? "Save" : "Download";
    showFault(file.fault);
    if (!file.scene) return;
    const merged = isUnsaved() && (await ask("POST", canvas.snapshot().scene));
    if (merged && merged.status === 200) canvas.show(await merged.text(), "merged");
    else canvas.show(file.scene, "overlay");
    if (!isShown) canvas.start();
    isShown = true;
    showState();
  }

  async function save() {
    const { scene, stored } = canvas.snapshot();
    const answer = canSave ? await ask("PUT", scene) : download(name, scene);
    if (answer && !answer.ok) {
      const message = await answer.text();
      await load();
      return showFault(message);
    }
    if (answer) version = await answer.text();
    // A download does not change the served file, so the edits stay marked as unsaved to survive
    // the next reload.
    if (answer) stored();
    rest = "Saved";
    showFault("");
    showState();
  }

  const follow = () => enqueue(load).then(() => watches && setTimeout(follow, PAUSE_MS));
  follow();
  canvas.onChange(showState);
  offerSaving(() => enqueue(save), isUnsaved);
}
