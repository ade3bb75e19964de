// All that has been typed for one machine, stored at every keystroke.
// Each tab has its own copy, and a new tab starts from whichever changed last.

import { Shared, keptSafe, store, stored } from "./storage.js";

const KEY = "pad-selector";
const FORMAT = 1;

/** The settings that are the same on every quote. A change reaches all open tabs. */
export const LETTERHEAD = ["company", "company_address", "logo"];
/** Those that the next quote starts from. */
export const USUAL = [...LETTERHEAD, "mark_up", "minimum_order", "show_set_up", "validity", "terms", "tax", "tax_name", "kerf"];

export function blankJob(units) {
  return { units, supports: [..."ABCD"].map((name) => ({ name })), vibration: [{}] };
}

/** What goes with a job: the text of the file that it came from, and the pattern of its supports. */
export const draftOf = (job, source = null) => ({ job, source, pattern: { feet: "4" }, patterned: null });

const [own, latest] = ["sessionStorage", "localStorage"].map((storage) => stored(storage, KEY)).map((each) => (each?.format === FORMAT ? each : null));
const { undo, ...kept } = own ?? latest ?? {};
const only = (keys, settings = {}) => Object.fromEntries(Object.entries(settings).filter(([key]) => keys.includes(key)));

export const usual = new Shared("pad-selector-usual", only(USUAL, latest?.settings));

export const state = {
  format: FORMAT,
  ...draftOf(blankJob("us")),
  settings: {},
  history: { past: undo ? [{ words: undo.words, was: draftOf(undo.job) }] : [], future: [] }, // 1.1.0 kept one step
  view: "machine",
  tag: null, // while a project's tag is in the form: {id, opened, alone}, where `alone` is what the form held before
  ...kept,
};
for (const key of own ? LETTERHEAD : USUAL) state.settings[key] = usual.all[key];

export function save() {
  keptSafe(KEY, store("sessionStorage", KEY, state));
  store("localStorage", KEY, state);
}
