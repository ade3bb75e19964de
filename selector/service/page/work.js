// The project in hand, kept in the browser's database. As with a job, each tab has its own, and a new tab takes the latest.

import { delMany, getMany, setMany } from "./idb-keyval.js";
import { usual } from "./state.js";
import { freshId, keptSafe, store, stored } from "./storage.js";

const KEY = "pad-selector-project-1"; // numbered with the shape of what is kept
const TYPED = `${KEY}-typed`; // a second copy of what was typed, since a reload may come before the database has written
const [KEPT_TABS, KEPT_STEPS] = [20, 10];
const PARTS = ["inputs", "answer", "history"];

export const blankWork = (specification = null) => ({
  id: freshId(),
  rows: [], // one for each tag, as `Row` in project_rows.py, and `edited` once it differs from its schedule's
  removed: [], // tags of the schedules that were taken out
  files: [], // the schedules, as {name, content}, to be read again after a choice of column
  reading: null,
  specification, // {name, data}
  settings: { ...usual.all },
  sent: false, // whether this revision has gone to the customer
  issues: 0, // how often one has
  answer: null, // {file, view, asked}: the saved project's text, what to show for it, and the request that it answers
  base: null, // {file, amends}: the revision that changes are counted from, and whether its letter is kept
});

export const work = { ...blankWork(), history: { past: [], future: [] } };

const tabs = () => stored("localStorage", KEY) ?? [];
const keysOf = (tab) => PARTS.map((part) => `${KEY} ${tab} ${part}`);
const isNew = !stored("sessionStorage", KEY);
const tab = stored("sessionStorage", KEY) ?? freshId();

/** Steps of this same project are stored without their answers, which are large, and can be solved again. */
const light = (steps) => steps.slice(-KEPT_STEPS).map(({ words, was }) => ({ words, was: was.id === work.id ? { ...was, answer: null, base: null, issues: -1 } : was }));

/** A keystroke needs only the inputs written. */
export async function keep(parts = PARTS) {
  const { answer, base, history, ...inputs } = work;
  const values = { inputs, answer: { answer, base }, history: { history: { past: light(history.past), future: light(history.future) } } };
  const listed = [tab, ...tabs().filter((other) => other !== tab)];
  const all = tabs().includes(tab) ? parts : PARTS;
  const { id, rows, removed, specification, settings } = work;
  store("sessionStorage", KEY, tab);
  if (!store("sessionStorage", TYPED, { id, rows, removed, specification, settings })) store("sessionStorage", TYPED, null);
  store("localStorage", KEY, listed.slice(0, KEPT_TABS));
  try {
    await setMany(all.map((part) => [`${KEY} ${tab} ${part}`, values[part]]));
    if (listed.length > KEPT_TABS) await delMany(listed.slice(KEPT_TABS).flatMap(keysOf));
    keptSafe(KEY, true);
  } catch {
    keptSafe(KEY, work.rows.length === 0);
  }
}

export async function restore() {
  try {
    Object.assign(work, ...(await getMany(keysOf(isNew ? tabs()[0] : tab))));
  } catch {
    // The browser forbids it, and the page works on without.
  }
  const typed = stored("sessionStorage", TYPED);
  Object.assign(work, typed && typed.id !== work.id && blankWork(), typed);
}

export function snapshot() {
  const { history, rows, removed, settings, ...rest } = work;
  return { ...rest, ...structuredClone({ rows, removed, settings }) };
}

/** What has been sent since stays sent, so that a letter or a mark never gets a second meaning. */
export function bringBack(was) {
  const { rows, removed, files, reading, specification, answer, base, sent } = was;
  if (was.id !== work.id) Object.assign(work, was);
  else Object.assign(work, { rows, removed, files, reading, specification }, was.issues === work.issues && answer && { answer, base, sent });
}
