// The desk for a project: what changes its rows, and what then follows.

import { byId } from "./dom.js";
import { History } from "./history.js";
import { failed, offerUndo, tell } from "./notice.js";
import { showAnswer, showFiles, showVerdict } from "./project_answer.js";
import { Run, answered, isCurrent, read, revise } from "./project_run.js";
import { drawTable, showOffers } from "./project_table.js";
import { QuoteForm } from "./quote.js";
import { choices, drawReading } from "./reading.js";
import { ask, download } from "./server.js";
import { usual } from "./state.js";
import { freshId } from "./storage.js";
import { blankWork, bringBack, keep, snapshot, work } from "./work.js";

const PAUSE = 300; // milliseconds without a keystroke before the prices are worked out again
const RETRY = 3000; // and until a server that is away is asked for them again
export const tagOf = (row) => String(row.job.name ?? "");

/** A project takes the usual settings as they are when it gets its first row. */
const startFromUsual = () => work.rows.length || work.answer || Object.assign(work.settings, usual.all);

/** An edited row stays as it is. */
function reread(rows) {
  const own = work.rows.filter((row) => row.edited);
  const taken = new Set([...work.removed, ...own.map((row) => row.edited)]);
  const fresh = rows.filter((row) => !taken.has(tagOf(row))).map((row) => ({ ...row, ...sameTag(row) }));
  const place = (row) => rows.findIndex((each) => tagOf(each) === (row.edited ?? tagOf(row))) + 1 || Infinity;
  return [...fresh, ...own].sort((one, other) => place(one) - place(other) || 0);
}

/** What a tag keeps when it is read anew. */
function sameTag(row) {
  const { id = freshId(), pin = null } = work.rows.find((each) => tagOf(each) === tagOf(row)) ?? {};
  return { id, pin };
}

export const project = {
  history: new History(
    () => work.history,
    snapshot,
    (was) => (project.run.stop(), bringBack(was), project.redraw()),
  ),

  run: new Run(() => project.show()),

  quote: new QuoteForm("project-quote", {
    route: "project/quote",
    more: { JSON: "kind=json" },
    settings: () => work.settings,
    answer: () => ({ file: work.answer.file }),
    changed: () => (keep(["inputs"]), project.price(PAUSE)),
    sent: () => project.markSent(true),
  }),

  /** The selling prices of `work.answer`, once they are known. */
  prices: null,
  pricing: null,

  /** Set by whatever can put a row in the form. */
  openTag: null,

  /** Show what is known of the rows, which stay as they are drawn, since one may be being typed in. */
  show() {
    byId("project-quote").hidden = !isCurrent() || !work.rows.length;
    if (!project.run.busy) showVerdict(project);
    showOffers(project);
    showAnswer(project);
    if (project.prices?.of !== work.answer) project.price();
  },

  /** After anything but typing. */
  redraw(focus) {
    project.draw(focus);
    keep();
    return project.run.solve();
  },

  draw(focus) {
    showFiles(project);
    drawTable(project);
    drawReading(work.reading, (label) => project.readAgain(label));
    project.quote.draw();
    project.show();
    if (focus) byId(focus)?.focus();
  },

  price(pause = 0) {
    project.pricing?.abort();
    const [{ signal }, of] = [(project.pricing = new AbortController()), work.answer];
    if (!of) return;
    setTimeout(async () => {
      const body = { file: of.file, settings: project.quote.asked.data };
      const found = await ask("project/prices", body, { signal }).catch(({ faults, status }) => ({ faults, status }));
      if (signal.aborted) return;
      project.prices = { ...found, of };
      project.quote.refused(found.faults ?? []);
      project.show();
      if (found.faults && found.status !== 422) project.price(RETRY);
    }, pause);
  },

  markSent(sent) {
    Object.assign(work, { sent, issues: work.issues + 1 });
    keep(["inputs"]);
    project.show();
  },

  afresh() {
    project.record("Solved afresh.");
    project.run.solve(true);
  },

  /** `was` is the project before the change, if that has been made already. */
  record(words, was) {
    project.history.record(words, was);
    keep();
    tell();
  },

  /** A change that can be undone. */
  change(words, alter, focus) {
    project.history.record(words);
    alter();
    offerUndo(words);
    return project.redraw(focus);
  },

  /** Call before a row's job or pin is changed. It then no longer follows its schedule. */
  own: (row) => Object.assign(row, { edited: row.edited ?? tagOf(row) }),

  add(job) {
    const taken = new Set(work.rows.map(tagOf));
    const name = [job?.name, ...[...work.rows, 0].map((_, index) => `${job?.name ?? "Tag"} ${index + 1}`)].find((each) => each && !taken.has(each));
    const row = { id: freshId(), job: { ...job, name }, edited: name };
    return project.change(`Added ${name}.`, () => (startFromUsual(), work.rows.push(row)), `row-${row.id}-name`);
  },

  remove(row) {
    const next = work.rows[work.rows.indexOf(row) + 1];
    const alter = () => Object.assign(work, { rows: work.rows.filter((each) => each !== row), removed: [...work.removed, row.edited ?? tagOf(row)] });
    project.change(`Removed ${tagOf(row)}.`, alter, next ? `row-${next.id}-name` : "add-tag");
  },

  /** The specification stays, as it stays for a new schedule. */
  startAnew() {
    project.run.stop();
    project.change("Started a new project.", () => Object.assign(work, blankWork(work.specification)));
  },

  specify(specification) {
    return project.change(specification ? `Limits from ${specification.name}.` : "Removed the specification.", () => (work.specification = specification));
  },

  /** Schedules replace the rows, and start a new project if they share no tag with this one. Jobs alone are added. */
  take(files, hasSchedule, specification = work.specification) {
    return project.run.start("Reading…", async (options, progress) => {
      const { rows, reading } = await read(files, options);
      const words = `Read ${files.length > 1 ? `${files.length} files` : files[0].name}.`;
      const tags = new Set(rows.map(tagOf));
      if (work.rows.length) project.history.record(words);
      if (hasSchedule && work.rows.length && !work.rows.some((row) => tags.has(tagOf(row)))) Object.assign(work, blankWork());
      startFromUsual();
      const fresh = rows.map((row) => ({ ...row, ...sameTag(row) }));
      if (hasSchedule) Object.assign(work, { rows: fresh, removed: [], files, reading });
      else work.rows = [...work.rows.filter((row) => !tags.has(tagOf(row))), ...fresh.map(project.own)];
      work.specification = specification;
      if (work.history.past.length) offerUndo(words);
      project.draw();
      keep();
      await revise(options, progress);
    });
  },

  /** `label` is that of the choice just made, which keeps the focus. */
  readAgain(label) {
    if (!work.files.length) return null;
    return project.run.start("Reading…", async (options, progress) => {
      const { rows, reading } = await read(work.files, options);
      Object.assign(work, { rows: reread(rows), reading });
      project.draw();
      [...byId("project-reading").querySelectorAll("select")].find((list) => list.ariaLabel === label)?.focus();
      keep();
      await revise(options, progress);
    });
  },

  /** It is taken to have been sent, so its first change starts the next revision. */
  async open(saved) {
    const { file, view, rows, specification, settings, columns } = await ask("project/open", saved.content);
    project.run.stop();
    choices.set(columns ?? {});
    return project.change(`Opened ${saved.name}.`, () => {
      Object.assign(work, blankWork(specification && { name: "the project's specification", data: specification }));
      Object.assign(work, { rows, reading: { columns }, sent: true, base: { file, amends: true } });
      work.settings = settings ?? work.settings;
      answered(file, view);
    });
  },

  async save() {
    await project.run.solve();
    if (!work.rows.length) return tell("There is no project to save yet.");
    if (!isCurrent()) return tell("The project was not saved, since it could not be solved. It is still kept in this browser.");
    try {
      return tell(`Downloaded ${await download("project/save", { file: work.answer.file, settings: project.quote.asked.data })}.`);
    } catch (error) {
      return failed(error, "The project was not saved");
    }
  },
};
