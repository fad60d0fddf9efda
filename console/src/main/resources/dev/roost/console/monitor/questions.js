// Asks before an order that is hard to take back.

import { element, find, setText } from "../page/dom.js";
import { explain, notify, orderAndNotify } from "./notice.js";
import { Refusal, ask } from "./server.js";

/**
 * Closes a place or a lane. If that would cut the floor or shut robots in, it asks first.
 * @param {object} placeOrLane
 * @param {string} name
 */
export async function close(placeOrLane, name) {
  try {
    /** @type {{warnings: string[]}} */
    const { warnings } = await ask("api/preview/close", placeOrLane);
    const sentences = warnings.map((text) => `${text[0].toUpperCase()}${text.slice(1)}.`);
    if (warnings.length > 0 && !(await agrees(`Close ${name}?`, sentences, "Close it"))) return;
  } catch (problem) {
    const refused = problem instanceof Refusal;
    notify(refused ? explain(problem) : "The monitor did not answer. Nothing was closed.", "bad");
    return;
  }
  await orderAndNotify("api/close", placeOrLane);
}

/** @param {string | null} robot null if the operator must say which */
export async function takeOffTheFloor(robot) {
  const title = robot === null ? "Which robot is off the floor?" : `Is ${robot} off the floor?`;
  const warning = "Other robots will drive into the places that it holds.";
  if (await agrees(title, [warning], "Free its places", robot === null)) {
    const id = robot ?? find("question-robot", HTMLInputElement).value;
    await orderAndNotify("api/release", { robot: id, gone: true });
  }
}

/** @type {(title: string, sentences: string[], yes: string, needsId?: boolean) => Promise<boolean>} */
function agrees(title, sentences, yes, needsId = false) {
  const dialog = find("question-dialog", HTMLDialogElement);
  setText(find("question-title", HTMLElement), title);
  find("question-text", HTMLElement).replaceChildren(
    ...sentences.map((sentence) => element("p", {}, sentence)),
  );
  setText(find("question-yes", HTMLElement), yes);
  const id = find("question-robot", HTMLInputElement);
  Object.assign(id, { value: "", hidden: !needsId, required: needsId });
  find("question-no", HTMLElement).onclick = () => dialog.close("");
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => (dialog.onclose = () => resolve(dialog.returnValue === "yes")));
}
