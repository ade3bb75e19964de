// Tables and lists of text that the server has worded.

import { html, toWidth } from "./dom.js";

const FIGURES = new Set([
  ...["Place at", "Size", "Load", "Deflection", "Natural", "Isolation", "Peak force", "Acceleration", "Stress", "Value", "Limit"],
  ...["Margin", "Cost", "Extra", "Quantity", "Each", "Total", "Machines", "Shaken by", "Floor, RMS", "Equipment", "At most", "Price"],
]);

/** A table that is too wide for its place has each row's cells stacked, under their `data-label`. */
export function fitted(table) {
  return toWidth(html("div", { class: "scrolls" }, table), (width) => {
    table.classList.remove("stacked");
    table.classList.toggle("stacked", table.offsetWidth > width + 1);
  });
}

/** A table of rows that map heading to text, without the columns that no row fills. */
export function table(rows, decorate = () => null) {
  const heads = Object.keys(rows[0]).filter((head) => rows.some((row) => row[head]));
  const kind = (head) => ({ class: FIGURES.has(head) ? "number" : "prose" });
  const line = (row, index) => html("tr", {}, heads.map((head) => html("td", { ...kind(head), "data-label": head }, decorate(head, index) ?? row[head])));
  return fitted(
    html(
      "table",
      { class: "figures" },
      html("thead", {}, html("tr", {}, heads.map((head) => html("th", { scope: "col", ...kind(head) }, head)))),
      html("tbody", {}, rows.map(line)),
    ),
  );
}

export const list = (items, name) => items.length > 0 && html("ul", { class: name }, items.map((item) => html("li", {}, item)));

/** Labelled figures, from pairs of a label and a text. */
export const figures = (values, name) =>
  values.length > 0 &&
  html("dl", { class: name }, values.map(([label, value]) => html("div", {}, html("dt", {}, label), html("dd", {}, value))));
