// Solving the project: one run at a time, and another if the table changed meanwhile.

import { withoutBlankRows } from "./applicable.js";
import { showProgress } from "./project_answer.js";
import { choices } from "./reading.js";
import { Refused, ask } from "./server.js";
import { freshId } from "./storage.js";
import { keep, work } from "./work.js";

const LOOK_EVERY = 300; // milliseconds

const asked = () => ({
  rows: work.rows.map(({ edited, ...row }) => ({ ...row, job: withoutBlankRows(row.job).data })),
  specification: work.specification?.data ?? null,
  columns: work.reading?.columns ?? null,
});

export const isCurrent = () => work.answer?.asked === JSON.stringify(asked());

/** For a project that was opened with its answer. */
export const answered = (file, view) => (work.answer = { file, view, asked: JSON.stringify(asked()) });

async function watch(run, progress, signal) {
  while (!signal.aborted) {
    await new Promise((resolve) => setTimeout(resolve, LOOK_EVERY));
    const news = await ask(`project/progress?run=${run}`, undefined, { signal }).catch(() => null);
    if (news?.words && !signal.aborted) progress(news);
  }
}

export class Run {
  /** The faults that ended the last run. */
  failure = null;
  #running = null;

  /** `ended()` is called after each run, however it went. */
  constructor(ended) {
    this.ended = ended;
  }

  get busy() {
    return Boolean(this.#running);
  }

  stop() {
    this.#running?.controller.abort();
    this.#running = this.failure = null;
  }

  /** Do `task(options, progress)` in place of any other, behind a bar. */
  start(words, task) {
    this.stop();
    const running = (this.#running = { controller: new AbortController() });
    const { signal } = running.controller;
    const progress = showProgress(words, () => (this.stop(), this.ended()));
    const busy = () => progress({ words: "Waiting for the server…" });
    const ran = async () => {
      try {
        await task({ signal, busy }, progress);
      } catch (error) {
        if (!signal.aborted) this.failure = error instanceof Refused ? error.faults : [{ message: String(error) }];
      }
      if (signal.aborted) return null;
      running.controller.abort();
      this.#running = null;
      return running.again && !this.failure ? this.solve() : this.ended();
    };
    return (running.done = ran());
  }

  /** Bring the answer up to date. A run that is under way is never thrown away for that. */
  solve(afresh = false) {
    if (this.#running && !afresh) return Object.assign(this.#running, { again: true }).done;
    if (work.rows.length && (afresh || !isCurrent())) return this.start("Solving…", (...more) => revise(...more, afresh));
    this.failure = null;
    return this.ended();
  }
}

export async function revise(options, progress, afresh = false) {
  const [run, request, isNext] = [freshId(), JSON.stringify(asked()), work.sent && work.answer];
  if (!work.rows.length || (!afresh && isCurrent())) return;
  watch(run, progress, options.signal);
  const base = isNext ? { file: work.answer.file, amends: false } : work.base;
  const { file, view } = await ask(`project?run=${run}`, { ...JSON.parse(request), previous: work.answer?.file, base, afresh }, options);
  options.signal.throwIfAborted();
  if (isNext) delete work.settings.date; // it was the last revision's
  Object.assign(work, { answer: { file, view, asked: request }, base, sent: false });
  keep();
}

/** The rows and the reading of some files, under the remembered choices of columns. */
export async function read(files, options) {
  const [form, chosen] = [new FormData(), choices.all];
  form.append("columns", new Blob([JSON.stringify(chosen)]), "columns.json");
  for (const { name, content } of files) form.append("file", content, name);
  const { rows, unused, ...reading } = await ask("read", form, options);
  options.signal.throwIfAborted();
  const used = Object.entries(chosen).filter(([name]) => !unused.includes(name));
  return { rows, reading: { ...reading, columns: used.length ? Object.fromEntries(used) : null } };
}
