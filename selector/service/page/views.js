// Which of three is in view: one machine, the project, or a tag of it in the form. Each has an address, so Back works.

import { byId } from "./dom.js";
import { desk } from "./machine.js";
import { useHistory } from "./notice.js";
import { project } from "./project.js";
import { save, state } from "./state.js";
import { enterTag, leaveTag, showTag } from "./tag.js";

const addressed = () => /^#(machine|project|tag-\d+)$/.exec(location.hash)?.[1] ?? state.view;
let moving = Promise.resolve();

function draw() {
  const view = state.tag ? "tag" : state.view;
  byId("project").hidden = view !== "project";
  byId("machine").hidden = view === "project";
  for (const control of document.querySelectorAll("[data-views]")) control.hidden = !control.dataset.views.includes(view);
  showTag(() => go("project"));
  useHistory(view === "project" ? project.history : desk.history);
}

async function move(view) {
  const from = state.view;
  const then = state.tag && view !== `tag-${state.tag.id}` ? await leaveTag() : () => {};
  if (!then) return history.pushState(null, "", `#${from}`);
  const enters = view.startsWith("tag-") && !state.tag;
  if (enters && !(await enterTag(view.slice(4)))) view = "project";
  history.replaceState(null, "", `#${(state.view = view)}`);
  save();
  if (view !== from || !enters) draw();
  then();
  if (enters && state.tag) desk.solve();
}

const follow = () => (moving = moving.then(() => move(addressed())));

export function go(view) {
  if (view === state.view) return moving;
  history.pushState(null, "", `#${view}`);
  return follow();
}

/** Call once, when all that is stored has been read. */
export function startViews() {
  project.openTag = (row) => go(`tag-${row.id}`);
  addEventListener("popstate", follow);
  draw();
  return follow();
}
