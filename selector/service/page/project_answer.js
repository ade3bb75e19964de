// What stands around the project's table: its verdict and price, what has changed, its parts, and its notes.

import { button, byId, capital, fill, html, section } from "./dom.js";
import { goTo } from "./faults.js";
import { isCurrent } from "./project_run.js";
import { NO_MARK_UP, lacksMarkUp } from "./quote.js";
import { figures, list, table } from "./tables.js";
import { sentence, worded } from "./wording.js";
import { work } from "./work.js";

function verdict(tone, ...children) {
  byId("project-verdict").className = `verdict ${tone}`;
  fill(byId("project-verdict"), children);
}

export function showFiles(project) {
  const names = work.files.length > 3 ? `${work.files.length} files` : work.files.map(({ name }) => name).join(", ");
  const { name } = work.specification ?? {};
  fill(byId("project-files"), names && `${names}.`, name && [` Limits from ${name}. `, button("Remove", () => project.specify(null), { class: "link" })]);
}

/** Returns a function that takes the news: {words, done, total}. */
export function showProgress(first, stop) {
  const [heading, bar] = [html("h2", {}, first), html("progress", { "aria-label": "Machines solved" })];
  // It keeps the height of what it replaces, so that the table does not move under the hand.
  const height = work.answer ? byId("project-verdict").offsetHeight : 0;
  verdict("working", heading, bar, button("Stop", stop));
  byId("project-verdict").style.minHeight = `${height}px`;
  return ({ words, done, total }) => {
    heading.textContent = words;
    if (total) Object.assign(bar, { max: total, value: done });
    else bar.removeAttribute("value");
  };
}

const pricesOf = (project) => (project.prices?.of === work.answer ? project.prices : null);

function revision(project, { revision: letter, next }) {
  const box = html("input", { type: "checkbox", id: "sent", checked: work.sent, change: () => (project.markSent(box.checked), byId("sent").focus()) });
  return html(
    "div",
    { class: "boxes" },
    html("b", {}, `Revision ${letter}`),
    html("label", {}, box, `Sent: a change then starts ${next}`),
    button("Solve and price all afresh", () => project.afresh(), { class: "link" }),
  );
}

export function showVerdict(project) {
  const [node, { failure }] = [byId("project-verdict"), project.run];
  const again = button("Solve", () => project.run.solve(), { class: "primary onward" });
  node.style.minHeight = `${work.answer && work.rows.length && !isCurrent() ? node.offsetHeight : 0}px`;
  if (failure) {
    const item = (fault) => [[fault.file, fault.line && `line ${fault.line}`].filter(Boolean).join(", "), sentence(fault, { inFile: true })].filter(Boolean).join(": ");
    return verdict("trouble", work.rows.length > 0 && again, html("h2", {}, "The project was not solved"), list(failure.map(item)));
  }
  if (!work.rows.length) {
    return verdict(
      "idle dropping",
      html("h2", {}, "Drop a schedule here, or paste its cells"),
      html("p", {}, "An equipment schedule as it was issued, several job files, or a saved project. They are quoted as one order. Drop a specification too, to hold them all to its limits."),
    );
  }
  if (!isCurrent()) {
    return verdict("outdated", again, html("h2", {}, "The project is not solved as it stands"), html("p", {}, "Press Enter in a cell, or leave it, and what has changed is solved."));
  }
  const [{ view }, prices] = [work.answer, pricesOf(project)];
  const toQuote = (id) => () => goTo(byId(`project-quote-${id}`));
  return verdict(
    `${view.tone}${prices ? "" : " pricing"}`,
    button("Quote…", toQuote("customer"), { class: "primary onward" }),
    html("h2", {}, view.headline),
    figures([...(prices?.figures ?? [["Price", prices ? "not known" : "…"]]), ...view.figures]),
    prices?.faults && html("p", { class: "fault" }, `${sentence(prices.faults[0])}.`),
    lacksMarkUp(work.settings) && html("p", { class: "caution" }, NO_MARK_UP, " ", button("Set one", toQuote("mark_up"), { class: "link" })),
    revision(project, view),
  );
}

let shown = [];

export function showAnswer(project) {
  const [view, prices] = [work.rows.length ? work.answer?.view : null, pricesOf(project)];
  byId("project-details").classList.toggle("outdated", !isCurrent());
  if (shown[0] === view && shown[1] === prices) return;
  shown = [view, prices];
  const notes = (title, items) => items.length > 0 && section(title, list(items.map(([tags, words]) => [tags && html("b", {}, `${tags}: `), capital(worded(words))]), "remarks"));
  fill(
    byId("project-details"),
    view && [
      notes(`Changes in revision ${view.revision}`, view.changes),
      prices?.lines?.length > 0 && section("Parts of the order", list(view.marking, "notes"), table(prices.lines)),
      notes("Warnings", view.warnings),
      notes("Assumed", view.assumptions),
    ],
  );
}
