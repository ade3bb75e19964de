// The unit that a bare number takes: the one that its field showed.

import { UNITS } from "./fields.js";

const FIGURE = String.raw`[-+−]?[\d.,\s/½¼¾⅛⅜⅝⅞–-]*[\d½¼¾⅛⅜⅝⅞]`;
const BARE = new RegExp(`^${FIGURE}$`);
// The last unit of `2 ft 6 in`. A unit may end in a power, as `min-1` and `m/s^2` do.
const LAST_UNIT = /[\d½¼¾⅛⅜⅝⅞]\s*([\p{L}°%"'″′][^\d]*?(?:(?<=[\p{L}^-])\d)?)$/u;
const SIGNS = { '"': "in", "″": "in", "'": "ft", "′": "ft" };

/** The unit system of the fields that have shown no unit yet. */
export const system = { units: "us" };

export const unitOf = (kind, units = system.units) => UNITS[kind]?.[units === "si" ? 1 : 0] ?? "";

/** The unit that a field's text is in, if it has one. */
export function unitIn(text, kind) {
  const unit = unitOf(kind) && LAST_UNIT.exec(text.trim())?.[1];
  return SIGNS[unit] ?? unit;
}

export const withUnit = (text, unit) => (unit && BARE.test(text) ? `${text} ${unit}` : text);

/** A file's bare 0.8 is 80 %, whereas a typed one is 0.8 %. So the file's is shown as what it means. */
export function shown(text, kind) {
  const isFraction = kind === "percent" && /^(0?\.\d+|0|1(\.0*)?)$/.test(text);
  return isFraction ? `${Number((text * 100).toPrecision(12))} %` : text;
}
