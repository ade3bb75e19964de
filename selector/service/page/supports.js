// The form's supports: a pattern that fills the table, and the table.

import { Controls, fold } from "./controls.js";
import { button, html, section } from "./dom.js";
import { clearFault, showFaults } from "./faults.js";
import { KNOWN_OF_FEET, PATTERN, PLACE, RAILS, SUPPORT } from "./fields.js";
import { get } from "./paths.js";
import { rowsAt, rowsTable } from "./rows.js";
import { ask } from "./server.js";
import { blankJob, save, state } from "./state.js";

const ticked = new Set();

function patternFold(desk) {
  const controls = new Controls("pattern", state.pattern, (control) => (clearFault(control), save()));
  const layOut = async () => {
    try {
      const supports = await ask("pattern", state.pattern);
      desk.change(`Laid out ${supports.length} supports.`, (job) => (job.supports = supports), "job-supports[0].name");
    } catch (error) {
      if (error.status === 422) showFaults(pattern, error.faults);
      else desk.failed(error);
    }
  };
  const keydown = (event) => {
    if (event.key !== "Enter" || !event.target.matches("input")) return;
    event.preventDefault();
    layOut();
  };
  const pattern = html(
    "details",
    { id: "pattern", class: "apart", open: !rowsAt(["supports"]).some((row) => row?.x), keydown },
    html("summary", {}, "Lay out from a pattern"),
    html("p", { class: "hint" }, "Feet: 4, 6, 3 x 3, 4 x 3 perimeter, triangle, 2 rails, 3 cross skids or slab. Spans are between the outer feet's centres."),
    controls.grid(PATTERN, [], button("Lay out", layOut)),
  );
  return pattern;
}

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
  const box = html("input", { type: "checkbox", id: "assume-supports", checked, change });
  return html("div", { class: "boxes" }, html("label", {}, box, "Not known: assume them, for a budget figure"));
}

export function supportsSection(controls, desk) {
  if (!Array.isArray(state.job.supports)) {
    const hint = html("p", { class: "hint" }, "What is left empty is assumed, from the weight and the machine's size.");
    return section("Supports", budgetBox(desk, true), hint, controls.grid(KNOWN_OF_FEET, ["supports"]));
  }
  const rows = rowsAt(["supports"]);
  const used = (group) => SUPPORT.some(([key, , , its]) => its === group && rows.some((row) => get(row, key.split("."))));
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
      const keys = SUPPORT.filter((column) => column[3] === group).map(([key]) => key.split(".")[0]);
      desk.change(`Cleared the ${group.toLowerCase()}.`, () => keys.forEach((key) => rowsAt(["supports"]).forEach((each) => delete each?.[key])), group);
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
    (ticked.has(RAILS) || used(RAILS) || rows.some((row) => row?.places)) &&
      fold(
        "Pads at places of your own",
        html("p", { class: "hint" }, "In the supports' own x and y. With none, the search chooses the places."),
        rows.map(places),
      ),
    html("figure", { class: "plan", id: "near-plan" }),
  );
}
