// The form's supports: a pattern that fills the table, and the table.

import { fold } from "./controls.js";
import { html, section } from "./dom.js";
import { KNOWN_OF_FEET, PLACE, RAILS, SUPPORT } from "./fields.js";
import { get } from "./paths.js";
import { patternFold } from "./pattern.js";
import { rowsAt, rowsTable } from "./rows.js";
import { blankJob, state } from "./state.js";

const ticked = new Set();

/** The keys of a support that a box to tick brings. */
const keysOf = (group) => [...SUPPORT.filter((column) => column[3] === group).map(([key]) => key.split(".")[0]), ...(group === RAILS ? ["places"] : [])];

function freeName(rows) {
  const used = new Set(rows.map((row) => row?.name));
  const names = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ", ...rows.map((_, index) => `S${index + 1}`)];
  return names.find((name) => !used.has(name));
}

/** A job with no list of supports is a budget figure. */
function budgetBox(desk, checked) {
  const change = () =>
    desk.change(
      checked ? "The supports are to be listed." : "The supports will be assumed.",
      (job) => (checked ? (job.supports = blankJob().supports) : delete job.supports),
      "assume-supports",
    );
  const box = html("input", { type: "checkbox", id: "assume-supports", "data-key": checked && "supports", checked, change });
  return html("div", { class: "boxes" }, html("label", {}, box, "Not known: assume them, for a budget figure"));
}

export function supportsSection(controls, desk) {
  if (!Array.isArray(state.job.supports)) {
    const hint = html("p", { class: "hint" }, "What is left empty is assumed, from the weight and the machine's size.");
    return section("Supports", budgetBox(desk, true), hint, controls.grid(KNOWN_OF_FEET, ["supports"]));
  }
  const rows = rowsAt(state.job, ["supports"]);
  const used = (group) => keysOf(group).some((key) => rows.some((row) => get(row, [key])));
  const columns = SUPPORT.filter(([, , , group]) => !group || ticked.has(group) || used(group));

  const fresh = () => {
    const { length, width, diameter, hole, room, pads, max_spacing, max_overhang } = rows.at(-1) ?? {};
    return JSON.parse(JSON.stringify({ name: freeName(rows), length, width, diameter, hole, room, pads, max_spacing, max_overhang }));
  };
  const toggle = (group) => {
    const change = ({ target }) => {
      if (target.checked) ticked.add(group);
      else ticked.delete(group);
      if (target.checked || !used(group)) return desk.redraw(group);
      // A hidden column would still count, so its values go with it.
      desk.change(`Cleared the ${group.toLowerCase()}.`, () => keysOf(group).forEach((key) => rows.forEach((each) => delete each?.[key])), group);
    };
    const checked = ticked.has(group) || used(group);
    return html("label", {}, html("input", { type: "checkbox", id: group, checked, change }), group);
  };

  const beside = [...new Set(SUPPORT.map((column) => column[3]))].map((group) => group && toggle(group));
  const places = (row, index) =>
    rowsTable(controls, desk, ["supports", index, "places"], PLACE, "place", { whose: ` on ${row?.name || `support ${index + 1}`}` });
  return section(
    "Supports",
    budgetBox(desk, false),
    patternFold(desk),
    rowsTable(controls, desk, ["supports"], columns, "support", { fresh, beside }),
    (ticked.has(RAILS) || used(RAILS)) &&
      fold(
        "Pads at places of your own",
        html("p", { class: "hint" }, "In the supports' own x and y. With none, the search chooses the places."),
        rows.map(places),
      ),
    html("figure", { class: "plan", id: "near-plan" }),
  );
}
