// The answer: a verdict above the plan, and the details below it.

import { curveFigure } from "./curve.js";
import { button, byId, capital, fill, html, section } from "./dom.js";
import { fieldFor, goTo } from "./faults.js";
import { figures, list, table } from "./tables.js";
import { sentence, worded } from "./wording.js";

const MOST_FAULTS = 12;
const said = (message) => capital(worded(message));

function verdict(name, ...children) {
  byId("verdict").className = `verdict ${name}`;
  fill(byId("verdict"), children);
}

export function showIdle() {
  verdict(
    "idle",
    html("h2", {}, "Describe the machine, then Solve"),
    html("p", {}, "A weight, the supports and a running speed are enough. Or start from a sample, open a job file, or drop a project's schedule here."),
  );
}

export function showWorking(words, stop) {
  verdict("working", html("h2", {}, words), html("progress", { "aria-label": words }), button("Stop", stop, { id: "stop" }));
}

/** What went wrong. A fault that has a field leads to it. */
export function showTrouble(title, faults) {
  const field = ({ key }) => fieldFor(byId("job"), key);
  const item = (fault) => (field(fault) ? button(sentence(fault), () => goTo(field(fault)), { class: "link" }) : sentence(fault));
  const more = faults.length > MOST_FAULTS ? [`and ${faults.length - MOST_FAULTS} more`] : [];
  verdict("trouble", html("h2", {}, title), list([...faults.slice(0, MOST_FAULTS).map(item), ...more]));
}

export function showOutdated() {
  verdict("outdated", html("h2", {}, "The job has changed"), html("p", {}, "The figures below are for the job as it was. Solve again."));
}

/** `pin(layout)` is given where the job is a project's tag. */
export function showVerdict(view, apply, pin) {
  const remedy = (each, index) => [
    html("span", { id: `remedy-${index}` }, said(each.message)),
    each.job && button("Apply", () => apply(each), { "aria-describedby": `remedy-${index}` }),
  ];
  verdict(
    view.tone,
    view.layout && !pin && button("Quote…", () => goTo(byId("quote-customer")), { class: "primary onward" }),
    view.layout && pin && button("Pin this layout", () => pin(view.layout), { class: "onward" }),
    list(view.leading.map(said), "leading"),
    html("h2", {}, view.headline),
    figures(view.promises, "promises"),
    figures(view.figures),
    view.proof && html("p", { class: "hint" }, view.proof),
    list(view.causes.map(said), "causes"),
    view.remedies.length > 0 && html("h3", {}, "What would work"),
    list(view.remedies.map(remedy), "remedies"),
    list(view.warnings.map(said), "warnings"),
  );
}

function margins(rows) {
  const bar = (head, index) =>
    head === "Margin" ? [html("meter", { value: rows[index].margin, low: 0.05, optimum: 1, "aria-hidden": "true" }), rows[index].cells[head]] : null;
  return rows.length > 0 && table(rows.map((row) => row.cells), bar);
}

export function showDetails(view, pin) {
  if (!view) return fill(byId("details"));
  const swatch = (head, index) =>
    head === "Support" ? [html("span", { class: `swatch part-${view.pads[index].part % 6}` }), view.pads[index].cells[head]] : null;
  const choose = (head, index) => {
    const { layout, cells } = view.alternatives[index];
    return head === "Choose" ? button("Use", () => pin(layout), { "aria-label": `Use ${cells.Option}` }) : null;
  };
  const listed = (title, rows, decorate) => rows.length > 0 && section(title, table(rows, decorate));
  const others = margins(view.margins.filter((row) => !row.duty));
  fill(
    byId("details"),
    listed(view.nouns, view.pads.map((pad) => pad.cells), swatch),
    listed("Shock peaks", view.shocks),
    listed("Motion in each band", view.spectrum),
    view.plots.map((plot) => section(plot.title, curveFigure(plot))),
    listed("Under vibration", view.vibrations),
    view.floor && section("The floor", html("p", {}, `${view.floor}.`)),
    view.margins.length > 0 &&
      section(
        "Margins",
        html("p", { class: "hint" }, "Each limit at the support, and in the case, that come closest to it."),
        margins(view.margins.filter((row) => row.duty)),
        others && html("details", {}, html("summary", {}, "Stock, fit, environment and range of the data"), others),
      ),
    listed("Tolerances", view.tolerances),
    listed("Alternatives", view.alternatives.map(({ cells }) => ({ ...cells, Choose: pin && "yes" })), choose),
    view.parts.length > 0 && section("Parts", table(view.parts), list(view.marking, "notes")),
  );
}
