// A project's tag in the form. Whatever is changed there goes back into the project with it.

import { applicable } from "./applicable.js";
import { button, byId, fill, html } from "./dom.js";
import { editLayout } from "./layout.js";
import { desk } from "./machine.js";
import { failed } from "./notice.js";
import { project, tagOf } from "./project.js";
import { ask } from "./server.js";
import { draftOf, save, state } from "./state.js";
import { list } from "./tables.js";
import { worded } from "./wording.js";
import { work } from "./work.js";

const rowOf = (id) => work.rows.find((row) => row.id === id);
const inForm = () => JSON.stringify(applicable(state.job).data);
const specification = () => work.specification?.data ?? null;

/** The form shows the job with the specification under it, since that is what is solved. Returns whether it could. */
export async function enterTag(id) {
  const row = rowOf(id);
  if (!row) return false;
  try {
    const job = await ask("project/job", { row, specification: specification() });
    const alone = { ...desk.draft(), history: state.history };
    state.tag = { id, alone };
    desk.load({ ...draftOf({ vibration: [{}], ...job }), history: { past: [], future: [] } });
    state.tag.opened = inForm();
    save();
    return true;
  } catch (error) {
    failed(error, `${tagOf(row)} was not opened`);
    return false;
  }
}

/** Returns what then changes the project, or null if the tag must stay in the form. */
export async function leaveTag() {
  const { id, alone, opened, discards, pin } = state.tag;
  const row = rowOf(id);
  let mended = null;
  try {
    if (row && !discards && !(await desk.settled())) return null;
    if (row && !discards && inForm() !== opened) mended = await ask("project/row", { row, job: JSON.parse(inForm()), specification: specification() });
  } catch (error) {
    failed(error, `${tagOf(row)} is not back in the project yet`);
    return null;
  }
  state.tag = null;
  desk.load(alone);
  if (!row || discards || !(mended || pin)) return () => {};
  return () => project.change(`${pin ? "Pinned" : "Changed"} ${tagOf(row)}.`, () => Object.assign(mended ? project.own(row) : row, mended, pin && { pin }));
}

/** `back()` goes to the project. */
export function showTag(back) {
  const row = state.tag && rowOf(state.tag.id);
  byId("tag").hidden = !row;
  if (!row) return;
  const leave = (how) => (Object.assign(state.tag, { discards: false, pin: null }, how), back());
  desk.pin = (layout, waive = []) => leave({ pin: { layout, waive } });
  desk.solving.showDetails();
  const offer = work.answer?.view.rows.find((each) => each.id === row.id);
  const own = () => editLayout(row.pin ?? { layout: offer?.layout ?? desk.solving.answer?.view.layout });
  fill(
    byId("tag"),
    html("h2", {}, `${tagOf(row)} in the project`),
    offer?.offered && html("p", { class: "offered" }, offer.offered),
    offer?.stops.length > 0 && list(offer.stops.map(({ message }) => worded(message)), "warnings"),
    html("p", { class: "hint" }, row.pin ? "Its layout is pinned. " : "", "Below it is solved alone. What you change goes back into the project with you."),
    html("div", { class: "boxes" }, button("Pin a layout of your own…", own), button("Discard the changes", () => leave({ discards: true }))),
  );
}
