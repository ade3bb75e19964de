// The desk: starting a job, replacing it with a way back, and the toolbar.

import { button, byId, capital, fill, html } from "./dom.js";
import { clearFault } from "./faults.js";
import { drawForm } from "./form.js";
import { Project, isSchedule, specificationAmong } from "./project.js";
import { drawQuote } from "./quote.js";
import { ask, download } from "./server.js";
import { Solving } from "./solving.js";
import { blankJob, save, state } from "./state.js";

const solving = new Solving((remedy) => {
  replace(`Applied: ${remedy.message}`, structuredClone(remedy.job));
  solving.solve();
});

const drawJobQuote = () => drawQuote("quote", () => `quote?study=${solving.answer.ticket}`);

const project = new Project(drawJobQuote, (job) => {
  project.show(false);
  replace(`Opened ${job.name}.`, structuredClone(job), "job-name");
});

/** What the form calls. */
const desk = {
  materials: [],
  failed: (error) => solving.failed(error),

  typed(control) {
    clearFault(control);
    if (control.dataset.key === "units") solving.useUnits(state.job.units);
    offerUndo(null); // going back now would lose what has been typed since
    solving.typed();
  },

  redraw(focus) {
    solving.useUnits(state.job.units);
    drawForm(desk);
    save();
    solving.typed();
    if (focus) byId(focus).focus();
  },

  /** A change that drops something typed, and so can be undone. */
  change(words, alter, focus) {
    const before = structuredClone(state.job);
    alter(state.job);
    offerUndo({ words, job: before });
    desk.redraw(focus);
  },
};

function offerUndo(undo) {
  state.undo = undo;
  save();
  fill(
    byId("notice"),
    undo && [
      html("span", {}, capital(undo.words)),
      button("Undo", () => replace("Undone.", undo.job, "job-name")),
      button("×", () => offerUndo(null), { "aria-label": "Dismiss" }),
    ],
  );
}

function replace(words, job, focus) {
  offerUndo({ words, job: state.job });
  state.job = job;
  solving.forget();
  desk.redraw(focus);
}

async function openFile(file) {
  try {
    const { job, faults } = await ask("open", file);
    // Its units are known before it is shown, or a bare number typed at once would take the last job's.
    solving.useUnits(job.units ?? (await ask("sketch", job).catch(() => null))?.units);
    replace(`Opened ${file.name}.`, job, "job-name");
    if (faults.length) solving.faulted(faults);
  } catch (error) {
    solving.failed(error, `${file.name} cannot be opened`);
  }
}

/** A schedule, a specification or several files make a project. One job goes to the form. */
async function takeFiles(files) {
  const specification = await specificationAmong(files);
  if (specification || files.length > 1 || files.some(isSchedule)) {
    return project.take(files.filter((file) => file !== specification), specification);
  }
  if (!files.length) return;
  project.show(false);
  return openFile(files[0]);
}

async function loadSamples() {
  const { samples, materials } = await ask("start");
  desk.materials = materials;
  const choose = (job) => {
    byId("samples").close();
    replace(`Opened the sample ${job.name}.`, structuredClone(job), "job-name");
  };
  fill(byId("sample-list"), samples.map((job) => button(job.name, () => choose(job), { class: "link" })));
}

byId("new-us").onclick = () => replace("Started a new job.", blankJob("us"), "job-name");
byId("new-si").onclick = () => replace("Started a new job.", blankJob("si"), "job-name");
byId("choose-sample").onclick = () => loadSamples().then(() => byId("samples").showModal(), desk.failed);
byId("open").onclick = () => byId("file").click();
byId("file").onchange = async ({ target }) => {
  await takeFiles([...target.files]);
  target.value = ""; // so that the same file can be opened again
};
const carriesFiles = (event) => event.dataTransfer.types.includes("Files");
addEventListener("dragover", (event) => carriesFiles(event) && event.preventDefault());
addEventListener("drop", (event) => {
  if (!carriesFiles(event)) return;
  event.preventDefault();
  takeFiles([...event.dataTransfer.files]);
});
addEventListener("paste", (event) => {
  // Cells copied from a spreadsheet come as lines with tabs between the cells.
  const text = event.clipboardData.getData("text/plain");
  if (event.target.closest?.("input, textarea") || !/\t.*\r?\n./.test(text)) return;
  event.preventDefault();
  project.take([new File([text], "pasted-cells.tsv")]);
});
byId("save").onclick = () => download("job", state.job).catch(desk.failed);
byId("job").onsubmit = (event) => {
  event.preventDefault();
  solving.solve();
};

await loadSamples().catch(desk.failed);
drawJobQuote();
offerUndo(state.undo);
solving.useUnits(state.job.units);
drawForm(desk);
solving.refresh();
