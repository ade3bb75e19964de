// The line at the foot of the page that says what was just done, or what did not work, and the buttons of undo.

import { button, byId, capital, fill, html } from "./dom.js";
import { Refused } from "./server.js";
import { sentence } from "./wording.js";

let history = null;

function show(tone, words, ...buttons) {
  byId("notice").className = tone;
  fill(byId("notice"), words && [html("span", {}, capital(words)), buttons, button("×", () => tell(), { "aria-label": "Dismiss" })]);
  for (const [id, from] of Object.entries({ undo: "past", redo: "future" })) {
    const next = history?.steps()[from].at(-1);
    Object.assign(byId(id), { disabled: !next, title: next?.words ?? "", onclick: () => step(from) });
  }
}

function step(from) {
  const words = history.step(from);
  tell(`${from === "past" ? "Undone" : "Redone"}: ${words}`);
}

/** With no words, the line goes. */
export const tell = (words) => show("", words);

export const offerUndo = (words) => show("", words, button("Undo", () => step("past")));

/** The history of what is in view. */
export function useHistory(inView) {
  history = inView;
  tell();
}

export function failed(error, title = "That did not work") {
  if (!(error instanceof Refused)) throw error;
  const told = error.faults.slice(0, 3).map((fault) => (fault.line > 1 ? `Line ${fault.line}: ` : "") + sentence(fault, { inFile: true }));
  show("trouble", `${title}. ${told.join(". ")}.`);
}
