// What of a form is solved. Keys that its mounting has no use for are set aside, and blank rows are left out.

import { get, isNested, keyOf, leaves, remove } from "./paths.js";

const OFF_THE_FLOOR = {
  "the inertia block": /^machine\.inertia_block\b/,
  "the floor": /^floor\b/,
  "the pads' places on rails": /^supports\[\d+\]\.(pads|max_spacing|max_overhang|places)\b/,
};
const ASIDE = {
  wall: { ...OFF_THE_FLOOR, "the room for plates": /^supports\[\d+\]\.room\b/ },
  bumper: {
    ...OFF_THE_FLOOR,
    "the vibration": /^vibration\b/,
    "the hammer": /^shock\[\d+\]\.(ram_mass|restitution|strokes_per_minute|max_residual)$/,
    "the limits under a static load": /^limits\.(m(in|ax)_(deflection|strain)|max_natural_frequency)$/,
  },
};

export const mountingOf = (job) => String(job.mounting ?? "floor").trim().toLowerCase();
const asideFor = (job) => Object.entries(Object.hasOwn(ASIDE, mountingOf(job)) ? ASIDE[mountingOf(job)] : {});
const valuesOf = (data) => leaves(data, new Set());

export const isAside = (job, key) => asideFor(job).some(([, keys]) => keys.test(key));

/** In words, what the job holds that is set aside. */
export const setAside = (job) => asideFor(job).flatMap(([words, keys]) => (valuesOf(job).some((path) => keys.test(keyOf(path))) ? [words] : []));

/** A support's name is filled in for the user, so it alone does not count, until no row holds more. */
function blankRows(rows, path) {
  const blank = rows.map((row) => isNested(row) && valuesOf(row).every((inner) => keyOf([...path, ...inner]) === "supports.name"));
  return keyOf(path) === "supports" && blank.every(Boolean) ? [] : blank;
}

/** The `data` without blank rows, and `shown(faults)`, which gives faults of that data the keys of the form. */
export function withoutBlankRows(form) {
  const moved = [];
  const kept = (value, path, sent) => {
    if (!isNested(value)) return value;
    if (Array.isArray(value)) {
      const blank = blankRows(value, path);
      return [...value.keys()]
        .filter((index) => !blank[index])
        .map((index, place) => (moved.unshift([keyOf([...sent, place]), keyOf([...path, index])]), kept(value[index], [...path, index], [...sent, place])));
    }
    const pairs = Object.entries(value).map(([key, inner]) => [key, kept(inner, [...path, key], [...sent, key]), inner]);
    const emptied = ([, now, before]) => isNested(now) && !Object.keys(now).length && Object.keys(before).length > 0;
    return Object.fromEntries(pairs.filter((pair) => !emptied(pair)));
  };
  const data = kept(form, [], []);
  const shown = (fault) => {
    const [sent, own] = moved.find(([start]) => fault.key?.startsWith(start)) ?? [];
    return sent ? { ...fault, key: own + fault.key.slice(sent.length) } : fault;
  };
  return { data, shown: (faults) => faults.map(shown) };
}

/** The same for a job, also without what is set aside. */
export function applicable(form) {
  const job = structuredClone(form);
  for (const path of valuesOf(job).reverse()) {
    if (!isAside(form, keyOf(path))) continue;
    // A row stays, though blank, so that those after it keep their numbers.
    if (typeof path.at(-2) === "number") delete get(job, path.slice(0, -1))[path.at(-1)];
    else remove(job, path);
  }
  return withoutBlankRows(job);
}
