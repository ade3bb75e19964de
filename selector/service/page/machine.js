// The desk for one machine: its job, what replaces that, and the way back.

import { applicable, mountingOf } from "./applicable.js";
import { useUnits } from "./controls.js";
import { byId } from "./dom.js";
import { drawForm } from "./form.js";
import { History } from "./history.js";
import { failed, offerUndo, tell } from "./notice.js";
import { followTable, isPending, layOut } from "./pattern.js";
import { QuoteForm } from "./quote.js";
import { ask, download } from "./server.js";
import { Solving } from "./solving.js";
import { draftOf, save, state } from "./state.js";
import { worded } from "./wording.js";

export const desk = {
  materials: [],
  grades: {},

  /** Set by whatever puts a project's tag in the form. */
  pin: null,

  history: new History(
    () => state.history,
    () => desk.draft(),
    (draft) => desk.load(draft, "job-name"),
  ),

  solving: new Solving({
    remedy({ message, job }) {
      desk.replace(`Applied: ${worded(message)}`, draftOf(structuredClone(job), state.source));
      desk.solve();
    },
    pin: () => state.tag && desk.pin,
  }),

  quote: new QuoteForm("quote", {
    route: "quote",
    settings: () => state.settings,
    answer: () => ({ study: desk.solving.answer.study }),
    changed: save,
  }),

  draft: () => structuredClone({ job: state.job, source: state.source, pattern: state.pattern, patterned: state.patterned }),

  typed(control) {
    if (control.dataset.key === "units") useUnits(state.job.units);
    if (control.dataset.key === "mounting") {
      if (mountingOf(state.job) === "bumper") state.job.shock ??= [{}];
      return desk.redraw(control.id);
    }
    followTable();
    save();
    tell();
    desk.solving.refresh();
  },

  redraw(focus) {
    useUnits(state.job.units);
    followTable();
    drawForm(desk);
    save();
    desk.solving.marks.draw();
    desk.solving.refresh();
    if (focus) byId(focus)?.focus();
  },

  /** A change that drops something typed, and so can be undone. */
  change(words, alter, focus) {
    desk.history.record(words);
    alter(state.job);
    desk.redraw(focus);
    offerUndo(words);
  },

  load(draft, focus) {
    Object.assign(state, draft);
    desk.solving.forget();
    desk.redraw(focus);
  },

  replace(words, draft, focus) {
    if (JSON.stringify(draft) !== JSON.stringify(desk.draft())) desk.history.record(words);
    desk.load(draft, focus);
    if (state.history.past.length) offerUndo(words);
    else tell(words);
  },

  /** Whether the job is now what the form shows. A pattern that has been typed in is laid out for that. */
  settled: async () => !isPending() || layOut(desk),

  solve: () => desk.solving.solve(desk.settled),

  async open(file) {
    const { job, source } = await ask("open", file.content);
    // Its units are known before it is shown, or a bare number typed at once would take the last job's.
    useUnits(job.units ?? (await ask("sketch", job).catch(() => null))?.units);
    desk.replace(`Opened ${file.name}.`, draftOf(job, source), "job-name");
    await desk.solving.look();
  },

  async download() {
    try {
      if (await desk.settled()) tell(`Downloaded ${await download("job", { job: applicable(state.job).data, source: state.source })}.`);
    } catch (error) {
      failed(error, "The job was not downloaded");
    }
  },
};
