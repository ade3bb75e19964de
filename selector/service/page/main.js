// The toolbar, and the start of the page.

import { applicable } from "./applicable.js";
import { button, byId, fill } from "./dom.js";
import { listenForFiles, takeFiles } from "./files.js";
import { desk } from "./machine.js";
import { failed } from "./notice.js";
import { project } from "./project.js";
import { ask } from "./server.js";
import { blankJob, draftOf, state } from "./state.js";
import { go, startViews } from "./views.js";
import { restore } from "./work.js";

async function loadSamples() {
  const { samples, materials, grades } = await ask("start");
  const isLate = !desk.materials.length && byId("job").childElementCount > 0;
  Object.assign(desk, { materials, grades });
  if (isLate) desk.redraw();
  const choose = (job) => {
    byId("samples").close();
    desk.replace(`Opened the sample ${job.name}.`, draftOf(structuredClone(job)), "job-name");
  };
  fill(byId("sample-list"), samples.map((job) => button(job.name, () => choose(job), { class: "link" })));
}

async function addToProject() {
  if (!(await desk.settled())) return;
  await go("project");
  project.add(applicable(state.job).data);
}

const ACTIONS = {
  "new-us": () => desk.replace("Started a new job.", draftOf(blankJob("us")), "job-name"),
  "new-si": () => desk.replace("Started a new job.", draftOf(blankJob("si")), "job-name"),
  "choose-sample": () => loadSamples().then(() => byId("samples").showModal()),
  "new-project": project.startAnew,
  open: () => byId("file").click(),
  save: desk.download,
  "save-project": project.save,
  "add-to-project": addToProject,
  "to-project": () => go("project"),
  back: () => go("project"),
  "to-job": () => go("machine"),
};

const [, trouble] = await Promise.all([restore(), loadSamples().then(() => null, (error) => error)]);
for (const [id, action] of Object.entries(ACTIONS)) byId(id).onclick = () => Promise.resolve(action()).catch(failed);
byId("file").onchange = ({ target }) => {
  takeFiles([...target.files]);
  target.value = ""; // so that the same file can be opened again
};
byId("job").onsubmit = (event) => {
  event.preventDefault();
  desk.solve();
};
listenForFiles();
desk.quote.draw();
desk.solving.showDetails();
desk.redraw();
project.draw();
await startViews();
for (const part of document.querySelectorAll("[inert]")) part.inert = false;
project.run.solve();
if (trouble) failed(trouble, "The samples and materials were not loaded");
