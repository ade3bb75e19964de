// Inputs tied to keys of some data: a job, a pattern, a layout or a quote's settings.

import { capital, html } from "./dom.js";
import { get, isNested, keyOf, put } from "./paths.js";
import { shown, system, unitIn, unitOf, withUnit } from "./units.js";

// What a job may spell out that a list of choices shows as its default.
const DEFAULTS = { basis: "as-built", mounting: "floor", repeats: "frequent", on_one_support: "false", variable_speed: "false", allow_estimated: "true", refine: "true", show_set_up: "false" };

/** The units of a job, which its empty fields show. */
export function useUnits(units) {
  if (units) system.units = String(units).trim().toLowerCase();
  for (const input of document.querySelectorAll("[data-kind]")) input.placeholder = input.dataset.unit ?? unitOf(input.dataset.kind);
}

const isRange = (value) => isNested(value) && Object.keys(value).join() === "between" && value.between.length === 2;
const ends = (text, kind) => (kind === "position" ? text.split(/\s+to\s+/i) : [text]);

/** A part of the form that folds away. It starts open if it holds anything. */
export function fold(title, ...children) {
  const details = html("details", {}, html("summary", {}, title), children);
  const filled = (control) => (control.type === "checkbox" ? control.checked : control.value);
  details.open = [...details.querySelectorAll("input, select")].some(filled);
  return details;
}

export class Controls {
  /** The keys that have a control. */
  taken = new Set();

  /** `isAside(key)` says that a key does not apply. `units` stands in for those of the job in the form. */
  constructor(name, data, changed, { isAside = () => false, units } = {}) {
    Object.assign(this, { name, data, changed, isAside, units });
  }

  #set(path, value, control) {
    put(this.data, path, value);
    this.changed(control);
  }

  #marks(path) {
    return { id: `${this.name}-${keyOf(path)}`, "data-key": keyOf(path), disabled: this.isAside(keyOf(path)) };
  }

  input(path, kind, attributes = {}) {
    let value = get(this.data, path);
    if (kind === "position" && isRange(value)) value = [...value.between].join(" to ");
    if (kind === "lines" && Array.isArray(value)) value = value.join("\n");
    if (isNested(value)) value = "";
    else this.taken.add(keyOf(path));
    if (isNested(kind)) return this.#select(path, kind, String(value ?? ""), attributes);
    if (kind === "lines") return this.#lines(path, String(value ?? ""));
    return this.#line(path, kind, shown(String(value ?? ""), kind), attributes);
  }

  /** A bare number is stored with the unit that the field last showed, which is written beside it on leaving. */
  #line(path, kind, value, attributes) {
    const unit = () => input.dataset.unit ?? unitOf(kind);
    const whole = () => ends(input.value, kind).map((end) => withUnit(end.trim(), unit()));
    const read = () => {
      const pieces = whole();
      typed = true;
      this.#set(path, pieces.length === 2 ? { between: pieces } : pieces.join(" to "), input);
    };
    const finish = () => {
      if (!typed) return;
      if (unit()) input.value = whole().join(" to ");
      if (unitIn(input.value, kind)) input.placeholder = input.dataset.unit = unitIn(input.value, kind);
    };
    const own = unitIn(value, kind) || (this.units && unitOf(kind, this.units)) || null;
    const input = html("input", {
      ...this.#marks(path),
      ...attributes,
      value,
      "data-kind": kind,
      "data-unit": own,
      placeholder: own ?? unitOf(kind),
      input: read,
      blur: () => document.hasFocus() && finish(),
      keydown: (event) => event.key === "Enter" && finish(),
    });
    let typed = false; // a file's bare number may be in any unit, so it is left for the server to refuse
    return input;
  }

  /** Several lines of text. */
  #lines(path, value) {
    const input = ({ target }) => this.#set(path, target.value.trim() && target.value, target);
    return html("textarea", { ...this.#marks(path), rows: 3, input }, value);
  }

  #select(path, choices, written, attributes) {
    const word = written.trim().toLowerCase();
    const known = Object.keys(choices).find((choice) => choice.toLowerCase() === word);
    const chosen = known ?? (word === DEFAULTS[path.at(-1)] ? "" : written);
    const options = Object.entries(Object.hasOwn(choices, chosen) ? choices : { ...choices, [chosen]: chosen });
    return html(
      "select",
      { ...this.#marks(path), ...attributes, change: ({ target }) => this.#set(path, target.value, target) },
      options.map(([value, text]) => html("option", { value, selected: value === chosen }, text)),
    );
  }

  field(path, label, kind) {
    const control = this.input(path, kind);
    return html("div", { class: ["wide", "lines"].includes(kind) ? "field wide" : "field" }, html("label", { for: control.id }, label), control);
  }

  /** Labelled fields, from a list in fields.js. */
  grid(fields, above = [], ...more) {
    const made = fields.map(([key, label, kind]) => this.field([...above, ...key.split(".")], label, kind));
    return html("div", { class: "grid" }, made, more);
  }

  /** A list of words as boxes to tick. A word of the job's that is not among `choices` gets a box too. */
  boxes(path, legend, choices) {
    const list = get(this.data, path) ?? [];
    const plain = Array.isArray(list) && list.every((word) => typeof word === "string");
    if (plain) this.taken.add(keyOf(path));
    const chosen = plain ? list.map((word) => (choices.includes(word.toLowerCase()) ? word.toLowerCase() : word)) : [];
    const boxes = [...new Set([...choices, ...chosen])].map((value) =>
      html("input", { type: "checkbox", value, checked: chosen.includes(value) }),
    );
    const change = () => this.#set(path, boxes.filter((box) => box.checked).map((box) => box.value), group);
    const group = html(
      "fieldset",
      { ...this.#marks(path), class: "boxes", change },
      html("legend", {}, legend),
      boxes.map((box) => html("label", {}, box, capital(box.value))),
    );
    return group;
  }
}
