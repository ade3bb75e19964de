// The pattern that fills the table of supports. The two never disagree: whichever was changed last holds.

import { Controls } from "./controls.js";
import { button, byId, html } from "./dom.js";
import { clearFault, showFaults } from "./faults.js";
import { PATTERN } from "./fields.js";
import { failed } from "./notice.js";
import { ask } from "./server.js";
import { draftOf, state } from "./state.js";

const OF_A_PATTERN = ["x", "y", "length", "width", "diameter", "hole"];
const geometry = ({ supports }) => JSON.stringify(Array.isArray(supports) && supports.map((row) => OF_A_PATTERN.map((key) => row?.[key])));

/** Whether the pattern has been typed in since the table was. */
export const isPending = () => Boolean(state.patterned?.pending);

/** Call after any change to the job. A pattern that no longer describes the table is emptied. */
export function followTable() {
  if (!state.patterned || state.patterned.table === geometry(state.job)) return;
  state.patterned = null;
  for (const [key] of PATTERN) {
    delete state.pattern[key];
    const input = byId(`pattern-${key}`);
    if (input) clearFault(Object.assign(input, { value: draftOf().pattern[key] ?? "" }));
  }
  Object.assign(state.pattern, draftOf().pattern);
}

/** Returns whether it could. If not, its faults are marked. What else the supports hold stays, if they are as many. */
export async function layOut(desk, focus) {
  try {
    const rows = await ask("pattern", state.pattern);
    const before = state.job.supports?.length === rows.length ? state.job.supports : [];
    const rest = (row) => Object.fromEntries(Object.entries(row ?? {}).filter(([key]) => ![...OF_A_PATTERN, "places"].includes(key)));
    const alter = (job) => {
      job.supports = rows.map((row, index) => ({ ...row, ...rest(before[index]) }));
      state.patterned = { table: geometry(job), pending: false };
    };
    desk.change(`Laid out ${rows.length} supports.`, alter, focus);
    return true;
  } catch (error) {
    if (error.status !== 422) throw error;
    showFaults(byId("pattern"), error.faults);
    return false;
  }
}

export function patternFold(desk) {
  const controls = new Controls("pattern", state.pattern, (control) => {
    clearFault(control);
    const isBlank = Object.entries(state.pattern).every(([key, value]) => draftOf().pattern[key] === value);
    state.patterned = isBlank ? null : { table: geometry(state.job), pending: true };
    desk.typed(control);
  });
  const lay = () => layOut(desk, "job-supports[0].name").catch((error) => failed(error, "The pattern was not laid out"));
  const keydown = (event) => {
    if (event.key !== "Enter" || !event.target.matches("input")) return;
    event.preventDefault();
    lay();
  };
  return html(
    "details",
    { id: "pattern", class: "apart", open: isPending() || !state.job.supports.some((row) => row?.x), keydown },
    html("summary", {}, "Lay out from a pattern"),
    html("p", { class: "hint" }, "Feet: 4, 6, 3 x 3, 4 x 3 perimeter, triangle, 2 rails, 3 cross skids or slab. Spans are between the outer feet's centres."),
    controls.grid(PATTERN, [], button("Lay out", lay)),
  );
}
