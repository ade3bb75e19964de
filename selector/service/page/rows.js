// A list as a table of fields, with a row for each entry: supports, a rail's places, a layout's pads, a quote's extra lines.

import { button, html } from "./dom.js";
import { get, keyOf, put, remove } from "./paths.js";
import { fitted } from "./tables.js";

export function rowsAt(data, path) {
  const rows = get(data, path);
  return Array.isArray(rows) ? rows : [];
}

/** `thing` is what a row is called, and `whose` goes on from its number. `fresh()` gives a new row, and `beside` follows its button. */
export function rowsTable(controls, desk, path, columns, thing, { whose = "", fresh = () => ({}), beside } = {}) {
  const [rows, key] = [rowsAt(controls.data, path), keyOf(path)];
  const adder = `add-${controls.name}-${key}`;
  const row = (index) => {
    const name = `${thing} ${index + 1}${whose}`;
    const drop = () => desk.change(`Removed ${name}.`, (data) => remove(data, [...path, index]), adder);
    const cell = ([column, label, kind]) =>
      html("td", { "data-label": label }, controls.input([...path, index, ...column.split(".")], kind, { "aria-label": `${label} of ${name}` }));
    const last = html("td", {}, button("×", drop, { class: "remove", "aria-label": `Remove ${name}` }));
    return html("tbody", {}, html("tr", {}, columns.map(cell), last));
  };
  const add = () => {
    const added = fresh();
    put(controls.data, path, [...rows, added]);
    desk.redraw(`${controls.name}-${key}[${rows.length}].${columns.find(([column]) => !added[column])[0]}`);
  };
  const heads = html("tr", {}, columns.map(([, label]) => html("th", { scope: "col" }, label)), html("td"));
  return [
    rows.length > 0 && fitted(html("table", { class: "rows" }, html("thead", {}, heads), [...rows.keys()].map(row))),
    html("div", { class: "boxes" }, button(`Add ${thing}${whose}`, add, { id: adder, "data-key": key, disabled: controls.isAside(key) }), beside),
  ];
}
