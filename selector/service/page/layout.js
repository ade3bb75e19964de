// The engineer's own layout for the tag in the form. It is pinned once it passes, or each rule that it breaks is waived.

import { applicable, withoutBlankRows } from "./applicable.js";
import { Controls } from "./controls.js";
import { button, byId, capital, fill, html } from "./dom.js";
import { clearFault, showFaults } from "./faults.js";
import { LAYOUT } from "./fields.js";
import { desk } from "./machine.js";
import { rowsTable } from "./rows.js";
import { ask } from "./server.js";
import { state } from "./state.js";
import { figures, list } from "./tables.js";
import { sentence, worded } from "./wording.js";

export function editLayout(pin) {
  const [layout, waived] = [structuredClone(pin.layout ?? { pads: [{}] }), new Set(pin.waive)];
  const [form, pads, verdict] = [byId("layout-form"), html("div"), html("div", { role: "status" })];

  const waiver = ({ rule, words, waivable }) => {
    const change = ({ target }) => (target.checked ? waived.add(rule) : waived.delete(rule));
    const box = waivable && html("label", {}, html("input", { type: "checkbox", checked: waived.has(rule), change }), `Waive ${rule.replaceAll("_", " ")}`);
    return [html("span", {}, capital(worded(words))), box];
  };

  /** Returns the pin, if the layout may be quoted. */
  const check = async () => {
    const { data, shown } = withoutBlankRows(layout);
    fill(verdict, html("p", { class: "hint" }, "Checking…"));
    try {
      const { broken, promises } = await ask("check", { job: applicable(state.job).data, layout: data });
      showFaults(form, []);
      const hint = broken.length > 0 && html("p", { class: "hint" }, "The submittal lists each rule that you waive, and promises only what holds.");
      fill(verdict, html("h3", {}, broken.length ? "It breaks these rules" : "It passes every rule"), list(broken.map(waiver), "waivers"), hint, figures(promises));
      return broken.every(({ rule, waivable }) => waivable && waived.has(rule)) && { layout: data, waive: broken.map(({ rule }) => rule) };
    } catch (error) {
      fill(verdict, list(showFaults(form, shown(error.faults ?? [error])).map((fault) => sentence(fault)), "fault"));
      return false;
    }
  };
  const pinIt = async () => {
    const passed = await check();
    if (!passed) return;
    byId("layout").close();
    desk.pin(passed.layout, passed.waive);
  };

  const redraw = (focus) => {
    const controls = new Controls("layout", layout, (control) => (clearFault(control), fill(verdict)));
    const columns = LAYOUT.map(([key, label, kind]) => [key, label, kind === "grade" ? { "": "", ...desk.grades } : kind]);
    const change = (_, alter, id) => (alter(layout), redraw(id));
    fill(pads, rowsTable(controls, { redraw, change }, ["pads"], columns, "pad"));
    fill(verdict);
    byId(focus)?.focus();
  };
  redraw();
  form.onsubmit = (event) => (event.preventDefault(), check());
  fill(
    form,
    html("h2", { id: "layout-title" }, "A layout of your own"),
    html("p", { class: "hint" }, "A row that names no support is for all the others. Give x and y only for pads on a rail or a slab."),
    pads,
    verdict,
    html("div", { class: "boxes" }, button("Pin", pinIt, { class: "primary" }), html("button", {}, "Check"), button("Cancel", () => byId("layout").close())),
  );
  byId("layout").showModal();
}
