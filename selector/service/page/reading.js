// How the schedules were understood, with a choice for each column and code. The choices are remembered.

import { button, byId, fill, html, section } from "./dom.js";
import { Shared } from "./storage.js";
import { list, table } from "./tables.js";
import { worded } from "./wording.js";

const MEANINGS = {
  isolator: ["pad", "mount", "spring", "restrained spring", "hanger", "none"],
  base: ["inertia base", "steel frame", "none"],
};

/** By heading or code, as in a columns file. */
export const choices = new Shared("pad-selector-columns");

/** A list that sets or forgets the choice for `name`. Its first entry stands for no choice. */
function chooser(name, label, first, options, changed) {
  const chosen = Object.hasOwn(choices.all, name) ? choices.all[name] : "";
  const change = ({ target }) => {
    choices.set({ [name]: target.value || undefined });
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
  return [html("h3", {}, title), table(columns.map(({ cells }) => ({ ...cells, Why: worded(cells.Why) })), cell)];
}

function codesTable(codes, changed) {
  const cell = (head, index) => {
    const { name, key } = codes[index];
    return head === "Stands for" ? chooser(name, `${name} stands for`, "not known", MEANINGS[key], changed) : null;
  };
  return [html("h3", {}, "Codes"), table(codes.map(({ name }) => ({ Code: name, "Stands for": "?" })), cell)];
}

/** `changed(label)` is called after a choice, with the label of the list that made it. */
export function drawReading(view, changed) {
  const node = byId("project-reading");
  if (!view?.tables?.length) return fill(node);
  const names = Object.keys(choices.all);
  const forget = () => {
    choices.set(Object.fromEntries(names.map((name) => [name, undefined])));
    changed();
  };
  const open = view.in_doubt || Boolean(node.querySelector("details")?.open);
  return fill(
    node,
    section(
      "Reading",
      html("p", { class: "hint" }, "Check the machines against the drawing. If a column was misread, choose what it holds. A row that you have edited stays as it is."),
      list(view.notes.map((note) => worded(note)), "remarks"),
      view.codes.length > 0 && codesTable(view.codes, changed),
      html("details", { open }, html("summary", {}, "What each column was taken for"), view.tables.map((each) => columnsTable(each, view, changed))),
      names.length > 0 && button(`Forget all ${names.length} choices`, forget, { class: "link" }),
    ),
  );
}
