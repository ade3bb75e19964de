// The job's form. It edits the job in place, so a key that it has no field for is kept, and listed last.

import { isAside, mountingOf, setAside } from "./applicable.js";
import { Controls, fold } from "./controls.js";
import { button, byId, fill, html, section } from "./dom.js";
import * as fields from "./fields.js";
import { get, keyOf, leaves, put, remove } from "./paths.js";
import { rowsTable } from "./rows.js";
import { state } from "./state.js";
import { supportsSection } from "./supports.js";
import { labelOf } from "./wording.js";

function duties(controls, desk, { key, title, main, more, hint }) {
  const rows = Array.isArray(state.job[key]) ? state.job[key] : [];
  const add = () => {
    put(state.job, [key], [...rows, {}]);
    desk.redraw(`job-${key}[${rows.length}].${main[0][0]}`);
  };
  const entry = (index) => {
    const name = `${title} ${index + 1}`;
    const drop = () => desk.change(`Removed ${name.toLowerCase()}.`, (job) => remove(job, [key, index]), `add-${key}`);
    return html(
      "fieldset",
      { class: "duty", "aria-label": name },
      controls.grid(main, [key, index]),
      button("×", drop, { class: "remove", "aria-label": `Remove ${name.toLowerCase()}` }),
      Object.entries(more).map(([summary, asked]) => fold(summary, controls.grid(asked, [key, index]))),
    );
  };
  return section(
    title,
    html("p", { class: "hint" }, hint),
    [...rows.keys()].map(entry),
    button(`Add ${key}`, add, { id: `add-${key}`, "data-key": key, disabled: controls.isAside(key) }),
  );
}

function otherKeys(controls, desk) {
  const entry = (path) => {
    const label = labelOf(keyOf(path)) ?? keyOf(path);
    const drop = () => desk.change(`Removed ${label}.`, (job) => remove(job, path), "solve");
    const field = controls.field(path, label, "text");
    field.classList.add("other");
    field.append(button("×", drop, { class: "remove", "aria-label": `Remove ${label}` }));
    return field;
  };
  const usual = (path) => keyOf(path) === "format" && String(get(state.job, path)) === "1";
  const paths = leaves(state.job, controls.taken).filter((path) => !usual(path));
  const hint = html("p", { class: "hint" }, "These came with the job and stay part of it.");
  return paths.length > 0 && section("Other keys", hint, html("div", { class: "grid" }, paths.map(entry)));
}

/** Build the form anew from the state. `desk` is what it calls when something is typed or asked for. */
export function drawForm(desk) {
  const controls = new Controls("job", state.job, desk.typed, { isAside: (key) => isAside(state.job, key) });
  const aside = new Intl.ListFormat("en-GB").format(setAside(state.job));
  fill(
    byId("job"),
    section(
      "Machine",
      html("p", { class: "hint" }, "Type any unit: 5.2 t, 1-1/4 in, 30 Hz. A bare number takes the unit shown."),
      controls.grid(fields.JOB),
      aside && html("p", { class: "caution" }, `Set aside for a ${mountingOf(state.job)}, and kept for the floor: ${aside}.`),
      get(state.job, ["machine", "parts"]) &&
        html("p", { class: "hint" }, "The weight and its centre follow from the machine's parts, under Other keys."),
      fold("Size, inertia block and quantity", controls.grid(fields.BODY)),
    ),
    supportsSection(controls, desk),
    duties(controls, desk, {
      key: "vibration",
      title: "Vibration",
      hint: "A speed may be a range, like 600-1440 rpm. With no isolation or limit, the first of 70, 50 and 30 % that pads reach is assumed. Type none only to keep clear of resonance.",
      main: fields.VIBRATION,
      more: {
        "The force's place, direction and unbalance": fields.FORCE,
        "Limits on force and motion": fields.VIBRATION_LIMITS,
        "Motion that comes from the floor": fields.FLOOR_MOTION,
      },
    }),
    duties(controls, desk, {
      key: "shock",
      title: "Shock",
      hint: "A drop, a moving mass or a blow.",
      main: fields.SHOCK,
      more: { "Weight and limits": fields.MORE_SHOCK, "Hammer or press": fields.HAMMER },
    }),
    section(
      "Conditions",
      fold(
        "Environment and materials",
        controls.grid(fields.ENVIRONMENT),
        controls.boxes(["environment", "exposure"], "Exposed to", ["oil", "water"]),
        controls.boxes(["materials"], "Search only (none ticked: all)", desk.materials),
      ),
      fold(
        "A floor that gives",
        html("p", { class: "hint" }, "Give two of the bare floor's stiffness, mass and natural frequency."),
        controls.grid(fields.FLOOR),
      ),
      fold(
        "A floor's spectrum, for sensitive equipment",
        controls.grid(fields.CRITERION),
        rowsTable(controls, desk, ["floor", "spectrum"], fields.BAND, "band"),
      ),
      fold(
        "Basis and tolerances",
        html("p", { class: "hint" }, "An empty field keeps its default. Give the centre's as 2 % of the supports' extent, or as a length."),
        controls.grid(fields.BASIS),
      ),
      fold("The specification's limits", controls.grid(fields.SPECIFICATION)),
      fold("The installer's rules", controls.grid(fields.INSTALLING)),
      fold("Limits and search", controls.grid(fields.LIMITS)),
    ),
    otherKeys(controls, desk), // last, once every other control has taken its key
  );
}
