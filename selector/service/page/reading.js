// How the schedules were understood, with a choice for each column and code. The choices are remembered.

import { button, html, section } from "./dom.js";
import { store, stored } from "./state.js";
import { list, table } from "./tables.js";

const KEY = "pad-selector-columns";
const MEANINGS = {
  isolator: ["pad", "mount", "spring", "restrained spring", "hanger", "none"],
  base: ["inertia base", "steel frame", "none"],
};

/** By heading or code, as in a columns file. */
export const choices = stored("localStorage", KEY) ?? {};

/** A list that sets or forgets the choice for `name`. Its first entry stands for no choice. */
function chooser(name, label, first, options, changed) {
  const chosen = Object.hasOwn(choices, name) ? choices[name] : "";
  const change = ({ target }) => {
    if (target.value) choices[name] = target.value;
    else delete choices[name];
    store("localStorage", KEY, choices);
    changed(label);
  };
  const all = [...new Set([chosen, ...options].filter(Boolean))];
  return html(
    "select",
    { "aria-label": label, change },
    html("option", { value: "" }, chosen ? "Forget my choice" : first),
    all.map((value) => html("option", { value, selected: value === chosen }, value)),
  );
}

function columnsTable({ title, columns }, view, changed) {
  const cell = (head, index) => {
    const { name, cells, units } = columns[index];
    if (head !== "Read as") return null;
    const keys = view.keys.flatMap((key) => [key, ...(units ? (view.units[key] ?? []).map((unit) => `${key} (${unit})`) : [])]);
    return chooser(name, `Read ${name} as`, cells["Read as"], ["ignore", ...keys], changed);
  };
  return [html("h3", {}, title), table(columns.map(({ cells }) => cells), cell)];
}

function codesTable(codes, changed) {
  const cell = (head, index) => {
    const { name, key } = codes[index];
    return head === "Stands for" ? chooser(name, `${name} stands for`, "not known", MEANINGS[key], changed) : null;
  };
  return [html("h3", {}, "Codes"), table(codes.map(({ name }) => ({ Code: name, "Stands for": "?" })), cell)];
}

/** `changed(label)` is called after a choice, with the label of the list that made it. */
export function readingSection(view, changed) {
  const forget = () => {
    for (const name of Object.keys(choices)) delete choices[name];
    store("localStorage", KEY, choices);
    changed();
  };
  const count = Object.keys(choices).length;
  return section(
    "Reading",
    html("p", { class: "hint" }, "Check the machines against the drawing. If a column was misread, choose what it holds."),
    view.machines.length > 0 && table(view.machines),
    list(view.notes, "notes"),
    view.codes.length > 0 && codesTable(view.codes, changed),
    view.tables.map((each) => columnsTable(each, view, changed)),
    count > 0 && button(`Forget all ${count} choices`, forget, { class: "link" }),
  );
}
