// Inputs tied to keys of some data: the job, the pattern or the quote's settings.

import { capital, html } from "./dom.js";
import { UNITS } from "./fields.js";
import { get, isNested, keyOf, put } from "./paths.js";

const BARE_NUMBER = /^[-+−]?[\d.,\s/½¼¾⅛⅜⅝⅞-]*[\d½¼¾⅛⅜⅝⅞]$/;
// What a job may spell out that a list of choices shows as its default.
const DEFAULTS = { basis: "as-built", mounting: "floor", repeats: "frequent", on_one_support: "false", variable_speed: "false", allow_estimated: "true" };

/** The unit system that bare numbers are in. */
export const system = { units: "us" };
export const unitOf = (kind) => UNITS[kind]?.[system.units === "si" ? 1 : 0] ?? "";

function withUnit(text, kind) {
  if (!BARE_NUMBER.test(text) || !unitOf(kind)) return text;
  // Under 1, a percentage could be meant as a fraction, which is how a job file reads it.
  const fraction = kind === "percent" && /^0?[.,]\d+$/.test(text);
  return `${fraction ? Number((text.replace(",", ".") * 100).toPrecision(12)) : text} ${unitOf(kind)}`;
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

  constructor(name, data, changed) {
    Object.assign(this, { name, data, changed });
  }

  #set(path, value, control) {
    put(this.data, path, value);
    this.changed(control);
  }

  #marks(path) {
    return { id: `${this.name}-${keyOf(path)}`, "data-key": keyOf(path) };
  }

  input(path, kind, attributes = {}) {
    let value = get(this.data, path);
    if (kind === "position" && isRange(value)) value = [...value.between].join(" to ");
    if (isNested(value)) value = "";
    else this.taken.add(keyOf(path));
    if (isNested(kind)) return this.#select(path, kind, String(value ?? ""));
    if (kind === "lines") return this.#lines(path, String(value ?? ""));
    const read = () => {
      const pieces = ends(input.value, kind);
      this.#set(path, pieces.length === 2 ? { between: pieces } : input.value.trim() && input.value, input);
    };
    const finish = () => {
      const whole = ends(input.value, kind).map((end) => withUnit(end.trim(), kind)).join(" to ");
      if (whole === input.value.trim()) return;
      input.value = whole;
      read();
    };
    const input = html("input", {
      ...this.#marks(path),
      ...attributes,
      value: String(value ?? ""),
      "data-kind": kind,
      placeholder: unitOf(kind),
      input: () => ((typed = true), read()),
      blur: () => typed && document.hasFocus() && finish(),
      keydown: (event) => event.key === "Enter" && typed && finish(),
    });
    let typed = false; // a file's bare number may be in any unit, so it is left for the server to refuse
    return input;
  }

  /** Several lines of text. */
  #lines(path, value) {
    const input = ({ target }) => this.#set(path, target.value.trim() && target.value, target);
    return html("textarea", { ...this.#marks(path), rows: 3, input }, value);
  }

  #select(path, choices, written) {
    const word = written.trim().toLowerCase();
    const known = Object.keys(choices).find((choice) => choice.toLowerCase() === word);
    const chosen = known ?? (word === DEFAULTS[path.at(-1)] ? "" : written);
    const options = Object.entries(Object.hasOwn(choices, chosen) ? choices : { ...choices, [chosen]: chosen });
    return html(
      "select",
      { ...this.#marks(path), change: ({ target }) => this.#set(path, target.value, target) },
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
