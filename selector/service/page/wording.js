// The server's messages name a file's keys. Here they name the page's fields, in the units that those show.

import { capital } from "./dom.js";
import * as fields from "./fields.js";
import { unitOf } from "./units.js";

/** The key under which each list of fields stands, if it is not the top. */
const UNDER = {
  ...{ SUPPORT: "supports", KNOWN_OF_FEET: "supports", PLACE: "supports.places", BAND: "floor.spectrum" },
  ...{ VIBRATION: "vibration", FORCE: "vibration", VIBRATION_LIMITS: "vibration", FLOOR_MOTION: "vibration" },
  ...{ SHOCK: "shock", MORE_SHOCK: "shock", HAMMER: "shock", LAYOUT: "pads", EXTRA_LINE: "lines" },
};
const ROWS = { supports: "support", places: "place", spectrum: "band", parts: "part", pads: "pad", lines: "line", vibration: "vibration", shock: "shock" };

const FIELDS = Object.entries(fields)
  .filter(([, list]) => Array.isArray(list))
  .flatMap(([name, list]) => list.map(([key, label, kind]) => ({ key: UNDER[name] ? `${UNDER[name]}.${key}` : key, label, kind })));

const plainKey = (key) => (key ?? "").replace(/\[\d+\]/g, "");
const plainLabel = (label) => capital(label.replace(/^or |, (like|if|one a|0 to) .*/g, "")).replace(/^[XYZ]$/, (axis) => axis.toLowerCase());

/** The field that a word stands for. Of several, it is the nearest to the key `near`. */
function fieldNamed(word, near) {
  const steps = plainKey(near).split(".");
  const apart = ({ key }) => key.split(".").length - 9 * [...key.split("."), null].findIndex((step, index) => step !== steps[index]);
  return FIELDS.filter(({ key }) => `.${key}`.endsWith(`.${word}`)).sort((one, other) => apart(one) - apart(other))[0];
}

/** Like `x of support 2`. A key that the page does not know has none. */
export function labelOf(key) {
  const field = FIELDS.find((each) => each.key === plainKey(key).replace(/\.between$/, ""));
  const rows = [...(key ?? "").matchAll(/(\w+)\[(\d+)\]/g)].filter(([, list]) => ROWS[list]).reverse();
  const whose = rows.filter(([, list, index]) => ROWS[list] !== list || index > 0).map(([, list, index]) => `${ROWS[list]} ${Number(index) + 1}`);
  if (key?.endsWith("]") && whose.length && field?.kind === "group") return capital(whose.join(" of "));
  return field && [plainLabel(field.label), ...whose].join(" of ");
}

const named = (field) => `“${plainLabel(field.label)}”`;

function choiceOf({ kind }, value) {
  if (typeof kind !== "object") return value;
  return Object.hasOwn(kind, value) ? kind[value] : kind[""];
}

/** An example such as `write mounting: floor`, or `like x: 24 in`. */
function example(verb, field, value, near) {
  const unit = /\d ?[a-z]/i.test(value) && unitOf(field.kind);
  if (field.key === plainKey(near) && typeof field.kind !== "object") {
    if (unit) return `${verb === "like" ? "" : "type it "}in ${unit === "in" ? "inches" : unit}`;
    return `${verb} ${value}`;
  }
  if (verb === "like") return `under ${named(field)}`;
  const choice = choiceOf(field, value);
  if (["needs", "beside"].includes(verb)) return `${verb} ${named(field)} set to ${choice}`;
  return `${verb === "or" ? "or " : ""}set ${named(field)} to ${choice}`;
}

function reworded(text, near) {
  const known = (write) => (whole, ...parts) => {
    const { key, ...rest } = parts.at(-1);
    const field = fieldNamed(key, near);
    return field ? write(field, rest) : whole;
  };
  return text
    .replace(/,? like (\w+: )?(- )?[[{].*[\]}]/, "")
    .replace(/write \w+: \{(?<key>\w+):.*\}/, known((field) => `fill in ${named(field)}`))
    .replace(
      /\b(?<verb>write|use|like|needs|beside|or) (?<key>[a-z_]+): (?<value>[a-z-]+\b(?!\d)|[^,;]*[^,;.])/g,
      known((field, { verb, value }) => example(verb, field, value, near)),
    )
    .replace(/\b(?<key>[a-z]+_[a-z_]+) is (?<value>true|false)/g, known((field, { value }) => `${named(field)} is set to ${choiceOf(field, value)}`))
    .replace(/(?<=stand beside |speed in )(?<key>[a-z]+)(?=;| and)/g, known(named))
    .replace(/\b[a-z]+(?:\[\d+\]|[._][a-z]+)+/g, (key) => {
      const field = fieldNamed(key, near);
      return field ? named(field) : labelOf(key) ? `“${labelOf(key)}”` : key;
    });
}

/** A message in the page's words. What it quotes is the user's own text, and stays. */
export function worded(message, near) {
  return message
    .replace(/in a --columns file.*/, "under Reading")
    .split(/((?<!\w)'[^']*'(?!\w))/)
    .map((part, index) => (index % 2 ? part : reworded(part, near)))
    .join("");
}

/** A fault as a sentence. One that is `inFile` is mended there, so it keeps the file's keys. */
export function sentence({ key, message }, { inFile } = {}) {
  const goesOn = /^(is|has|must|needs?|cannot|runs|holds|follows|disagrees|lies|means|do|stand) /.test(message);
  const label = !inFile && labelOf(key);
  const subject = label || key || (goesOn && "It");
  const words = inFile || message.startsWith("is not a known key") ? message : worded(message, key);
  return subject ? `${subject}${goesOn ? "" : ":"} ${words}` : capital(words);
}
