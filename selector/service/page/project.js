// A whole project: schedules that are dropped or chosen, the progress of their search, and the one answer.

import { button, byId, capital, fill, html, section } from "./dom.js";
import { sentence } from "./faults.js";
import { drawQuote } from "./quote.js";
import { choices, readingSection } from "./reading.js";
import { Refused, ask, call } from "./server.js";
import { figures, list, table } from "./tables.js";

const LOOK_EVERY = 300; // milliseconds
export const isSchedule = (file) => /\.(csv|tsv|xlsx|xlsm|xls|ods)$/i.test(file.name);

/** The first of some files that holds limits and no machine. One that cannot be read is refused later. */
export async function specificationAmong(files) {
  for (const file of files.filter((each) => !isSchedule(each))) {
    if (await ask("is-specification", file).catch(() => false)) return file;
  }
}

export class Project {
  #files = [];
  #spec = null;
  #search = null;
  #ticket = null;

  /** `left()` is called on going back to one machine. `openJob(job)` puts a machine of the project in the form. */
  constructor(left, openJob) {
    Object.assign(this, { left, openJob });
    const picks = (id, take) => {
      byId(id).onclick = () => byId(`${id}-file`).click();
      byId(`${id}-file`).onchange = ({ target }) => {
        if (target.files.length) take([...target.files]);
        target.value = ""; // so that the same file can be chosen again, once it is mended
      };
    };
    picks("schedule", async (files) => {
      const specification = await specificationAmong(files);
      this.take(files.filter((file) => file !== specification), specification);
    });
    picks("spec", ([file]) => this.take([], file));
    byId("to-project").onclick = () => this.show(true);
    byId("to-job").onclick = () => this.show(false);
    this.#idle();
  }

  show(shown) {
    byId("project").hidden = !shown;
    byId("machine").hidden = byId("job-tools").hidden = byId("solve").hidden = shown;
    byId("project-tools").hidden = !shown;
    // The two quote forms edit the same settings, so the one that comes into view is drawn anew.
    if (shown) drawQuote("project-quote", () => `project/quote?project=${this.#ticket}`);
    else this.left();
  }

  /** Whichever of the two is not given stays as it was. A `specification` of null removes it. */
  take(files, specification = this.#spec) {
    if (files.length) this.#files = files;
    this.#spec = specification;
    fill(byId("project-reading"));
    this.show(true);
    if (this.#files.length) this.solve();
    else this.#idle();
  }

  #verdict(tone, ...children) {
    const { name } = this.#spec ?? {};
    const spec = name && [" Limits from ", name, ". ", button("Remove", () => this.take([], null), { class: "link" })];
    const names = this.#files.length > 3 ? `${this.#files.length} files` : this.#files.map((file) => file.name).join(", ");
    byId("project-verdict").className = `verdict ${tone}`;
    fill(byId("project-verdict"), children);
    fill(byId("project-files"), names && `${names}.`, spec);
    fill(byId("project-details"));
    byId("project-quote").hidden = true;
  }

  #idle() {
    this.#verdict(
      "idle dropping",
      html("h2", {}, "Drop a schedule here, or paste its cells"),
      html("p", {}, "An equipment schedule as it was issued, with its table of isolators if it has one, or several job files. They are quoted as one order. Drop a specification too, to hold them all to its limits."),
      this.#files.length > 0 && button("Solve again", () => this.solve()),
    );
  }

  async #watch(run, bar, words, signal) {
    while (!signal.aborted) {
      const news = await ask(`project/progress?run=${run}`, undefined, { signal }).catch(() => null);
      if (news?.words && !signal.aborted) {
        words.textContent = news.words;
        if (news.total) Object.assign(bar, { max: news.total, value: news.done });
        else bar.removeAttribute("value");
      }
      await new Promise((resolve) => setTimeout(resolve, LOOK_EVERY));
    }
  }

  /** `chosen` are the choices to send with the files. */
  async #form(chosen) {
    const form = new FormData();
    form.append("columns", new Blob([JSON.stringify(chosen)]), "columns.json");
    for (const [part, file] of [...this.#files.map((each) => ["file", each]), ...(this.#spec ? [["specification", this.#spec]] : [])]) {
      // Read first: a file that has changed since it was chosen would fail as if the server were down.
      const content = await file.arrayBuffer().catch(() => {
        throw new Refused(0, [{ file: file.name, message: "is a folder, or has changed since it was chosen; choose the file again" }]);
      });
      form.append(part, new Blob([content]), file.name);
    }
    return form;
  }

  /** `focus` is the label of the choice that was just made, which keeps the focus. */
  async solve(focus) {
    this.#search?.abort();
    const search = (this.#search = new AbortController());
    const run = crypto.getRandomValues(new Uint32Array(4)).join("-");
    const [words, bar] = [html("h2", {}, "Reading…"), html("progress", { "aria-label": "Machines solved" })];
    const stop = () => (search.abort(), this.#idle(), byId("schedule").focus());
    this.#verdict("working", words, bar, button("Stop", stop));
    this.#watch(run, bar, words, search.signal);
    try {
      const busy = () => (words.textContent = "Waiting for the server…");
      const options = { signal: search.signal, busy };
      const reading = await ask("read", await this.#form(choices), options);
      fill(byId("project-reading"), reading.tables.length > 0 && readingSection(reading, (label) => this.solve(label)));
      [...byId("project-reading").querySelectorAll("select")].find((list) => list.ariaLabel === focus)?.focus();
      const used = Object.fromEntries(Object.entries(choices).filter(([name]) => !reading.unused.includes(name)));
      const response = await call(`project?run=${run}`, await this.#form(used), options);
      const view = await response.json();
      this.#ticket = response.headers.get("Project");
      if (!search.signal.aborted) this.#answer(view, focus);
    } catch (error) {
      if (!search.signal.aborted) this.#trouble(error);
    }
    search.abort();
  }

  #trouble(error) {
    if (!(error instanceof Refused)) throw error;
    const item = (fault) => [[fault.file, fault.line && `line ${fault.line}`].filter(Boolean).join(", "), sentence(fault)].filter(Boolean).join(": ");
    this.#verdict("trouble", html("h2", {}, "The project was not solved"), list(error.faults.map(item)));
  }

  #answer(view, focus) {
    const [{ machines }, jobs] = [view, new Map(view.jobs)];
    const link = ({ Tag }) => (jobs.has(Tag) ? button(Tag, () => this.openJob(jobs.get(Tag)), { class: "link", title: "Open in the form" }) : null);
    const cell = (head, index) => {
      const { cells, cautions } = machines[index];
      if (head === "Tag") return link(cells);
      if (head === "Promise") return [list(cautions, "leading"), cells.Promise];
    };
    // A caution needs its column even where no machine has a duty.
    const rows = machines.map(({ cells, cautions }) => ({ ...cells, Promise: cells.Promise || cautions.join() }));
    this.#verdict(view.tone, html("h2", {}, view.headline), figures(view.figures));
    byId("project-quote").hidden = false;
    fill(
      byId("project-details"),
      view.not_quoted.length > 0 &&
        section(
          "Not quoted",
          view.not_quoted.some(link) && html("p", { class: "hint" }, "Open a tag and solve it alone to see what would work."),
          table(view.not_quoted, (head, index) => (head === "Tag" ? link(view.not_quoted[index]) : null)),
        ),
      view.not_needed && html("p", {}, `No isolators are specified for ${view.not_needed}.`),
      machines.length > 0 && section("Machines", table(rows, cell)),
      view.parts.length > 0 && section("Parts of the order", list(view.marking, "notes"), table(view.parts)),
      view.warnings.length > 0 && section("Warnings", list(view.warnings.map(capital), "warnings")),
    );
    if (!focus) byId("project-verdict").focus();
  }
}
