// Files that are dropped, chosen or pasted. Each is taken for what it is.

import { editLayout } from "./layout.js";
import { desk } from "./machine.js";
import { failed, tell } from "./notice.js";
import { project } from "./project.js";
import { choices } from "./reading.js";
import { Refused, ask } from "./server.js";
import { state } from "./state.js";
import { go } from "./views.js";

const SCHEDULE = /\.(csv|tsv|xlsx|xlsm|xls|ods)$/i;
const IMAGE = /\.(png|jpe?g|gif|webp|svg|bmp|tiff?)$/i;
const NOT_READ = /\.(pdf|docx?|dwg|dxf|zip|html?)$/i;

const refused = (message) => new Refused(0, [{ message }]);

/** A copy is kept, since a file that changes on the disk can no longer be read. */
async function sorted(file) {
  const bytes = await file.arrayBuffer().catch(() => Promise.reject(refused("is a folder, or has changed since it was chosen; choose the file again")));
  const own = { name: file.name, content: new Blob([bytes], { type: file.type }) };
  if (NOT_READ.test(file.name)) throw refused("is not a kind of file that is read; give the schedule as a spreadsheet, or paste its cells");
  if (SCHEDULE.test(file.name)) return { ...own, kind: "schedule" };
  if (IMAGE.test(file.name) || file.type.startsWith("image/")) return { ...own, kind: "logo" };
  return { ...own, ...(await ask("sort", own.content)) };
}

/** Settings, a logo and a layout go to whatever is in view. */
async function takeExtra({ name, kind, content, data }) {
  const { quote } = state.view === "machine" ? desk : project;
  if (kind === "layout" && state.tag) return editLayout({ layout: data });
  if (kind === "layout") throw refused("is a layout; open a tag of the project, and drop it there to pin it");
  await (kind === "logo" ? quote.takeLogo(content) : quote.take(data));
  return tell(`Took ${name} for the quote's ${kind}.`);
}

export async function takeFiles(files) {
  let name = "";
  try {
    const all = [];
    for (const file of files) all.push(await sorted(((name = file.name), file)));
    const of = (...kinds) => all.filter(({ kind }) => kinds.includes(kind));
    const [machines, [saved], [limits]] = [of("schedule", "job"), of("project"), of("specification")];
    const isOneJob = machines.length === 1 && !of("schedule", "project", "specification", "columns").length && state.view !== "project";
    const specification = limits && { name: limits.name, data: limits.data };

    if (isOneJob) await desk.open(((name = machines[0].name), machines[0]));
    else if (of("schedule", "job", "project", "specification", "columns").length) {
      await go("project");
      if (state.view !== "project") return;
      if (saved) await project.open(((name = saved.name), saved));
      for (const { data } of of("columns")) choices.set(data);
      if (machines.length) await project.take(machines, of("schedule").length > 0, specification);
      else if (specification) await project.specify(specification);
      if (of("columns").length && !machines.length) await (project.readAgain() ?? tell("The choices of columns are kept for the next schedule."));
    }
    for (const extra of of("settings", "logo", "layout")) await takeExtra(((name = extra.name), extra));
  } catch (error) {
    failed(error, `${name} cannot be opened`);
  }
}

export function listenForFiles() {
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
    takeFiles([new File([text], "pasted-cells.tsv")]);
  });
}
