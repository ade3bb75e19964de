// Showing each of the server's faults at the field that it names.

import { html } from "./dom.js";
import { sentence } from "./wording.js";

let count = 0;

/** The pattern stands inside the job's form, but its keys are not the job's. */
const ownFields = (form, which) => [...form.querySelectorAll(which)].filter((field) => field.closest("form, .apart") === form);

/** The field of a key; or else, of the nearest key around it, the field or the first field within. */
export function fieldFor(form, key) {
  const fields = ownFields(form, "[data-key]:not(:disabled)");
  for (let at = key ?? ""; at; at = at.replace(/(^|[.[])[^.[]*$/, "")) {
    const field =
      fields.find(({ dataset }) => dataset.key === at) ??
      fields.find(({ dataset }) => dataset.key.startsWith(`${at}.`) || dataset.key.startsWith(`${at}[`));
    if (field) return field;
  }
  return null;
}

export function clearFault(field) {
  for (const id of field.getAttribute("aria-describedby")?.split(" ") ?? []) {
    const note = document.getElementById(id);
    (note?.closest("tr") ?? note)?.remove();
  }
  field.removeAttribute("aria-invalid");
  field.removeAttribute("aria-describedby");
}

export function clearFaults(form) {
  ownFields(form, "[aria-invalid]").forEach(clearFault);
}

export function goTo(field) {
  const control = field.matches("input, select, textarea, button") ? field : field.querySelector("input, button");
  control.scrollIntoView({ block: "center" });
  control.focus({ preventScroll: true });
}

/** The last thing on a box's line of the form, or the last fault already under that line. */
function endOfLine(box) {
  const bottom = box.getBoundingClientRect().bottom;
  const follows = (next) => next?.matches(".fault") || next?.getBoundingClientRect().top < bottom;
  while (follows(box.nextElementSibling)) box = box.nextElementSibling;
  return box;
}

function mark(field, fault) {
  const note = html("p", { class: "fault", id: `fault-${++count}` }, sentence(fault));
  const row = field.closest("tr");
  for (let fold = field.closest("details"); fold; fold = fold.parentNode.closest("details")) fold.open = true;
  if (row) row.parentNode.append(html("tr", {}, html("td", { colspan: row.cells.length }, note)));
  else endOfLine(field.closest(".field, .boxes label") ?? field).after(note);
  field.setAttribute("aria-invalid", "true");
  field.setAttribute("aria-describedby", `${field.getAttribute("aria-describedby") ?? ""} ${note.id}`.trim());
}

/** Mark the faults, and return those that have no field. */
export function markFaults(form, faults) {
  clearFaults(form);
  const placed = faults.map((fault) => ({ fault, field: fieldFor(form, fault.key) }));
  for (const { fault, field } of placed) if (field) mark(field, fault);
  return placed.filter(({ field }) => !field).map(({ fault }) => fault);
}

/** The same, and go to the first. */
export function showFaults(form, faults) {
  const unplaced = markFaults(form, faults);
  const [first] = ownFields(form, "[aria-invalid]");
  if (first) goTo(first);
  return unplaced;
}
