// Solving, and keeping the plan and the answer true to the job as it now stands.

import { showDetails, showIdle, showOutdated, showTrouble, showVerdict, showWorking } from "./answer.js";
import { applicable } from "./applicable.js";
import { useUnits } from "./controls.js";
import { byId } from "./dom.js";
import { Marks } from "./marks.js";
import { isPending } from "./pattern.js";
import { drawPlan } from "./plan.js";
import { Refused, ask } from "./server.js";
import { state } from "./state.js";
import { store, stored } from "./storage.js";

const KEY = "pad-selector-answer-3"; // numbered with the shape of a view, so that an upgrade never draws an older one

export class Solving {
  /** {job, view, study}: the job as JSON text, what to show for it, and what its quote is written from. */
  answer = stored("sessionStorage", KEY);
  marks = new Marks(() => this.#show());
  #sketch = null;
  #sketching = null;
  #search = null;
  #failure = null;

  /** `offers` has `remedy(remedy)`, and `pin()`, which gives a function to pin a layout if there is a tag to pin it to. */
  constructor(offers) {
    this.offers = offers;
  }

  get current() {
    return this.answer?.job === JSON.stringify(applicable(state.job).data) && !isPending();
  }

  #keep(answer) {
    this.answer = answer;
    if (!store("sessionStorage", KEY, answer)) store("sessionStorage", KEY, null);
    this.showDetails();
  }

  showDetails() {
    showDetails(this.answer?.view, this.offers.pin());
  }

  /** For another job altogether. */
  forget() {
    this.#search?.abort();
    this.#search = null;
    this.marks.set([]);
    this.#keep(null);
  }

  /** Call after any change to the job. */
  refresh() {
    this.#failure = null;
    this.#show();
    this.marks.lookAgain();
    this.#sketching?.abort();
    const { signal } = (this.#sketching = new AbortController());
    setTimeout(async () => {
      const sketch = await ask("sketch", applicable(state.job).data, { signal }).catch(() => null);
      if (signal.aborted) return;
      this.#sketch = sketch; // with no server there is no plan, rather than a wrong one
      useUnits(state.job.units ?? sketch?.units);
      this.#drawPlans();
    }, 120);
  }

  #drawPlans() {
    const plan = (this.current && this.answer.view.plan) || this.#sketch;
    for (const figure of document.querySelectorAll(".plan")) drawPlan(figure, plan);
  }

  #show() {
    const [current, { faults }] = [this.current, this.marks];
    Object.assign(byId("details"), { className: current ? "" : "outdated" });
    for (const each of byId("details").querySelectorAll("button")) each.disabled = !current;
    byId("quote").hidden = !current || Boolean(state.tag);
    this.#drawPlans();
    if (this.#search) return;
    if (this.#failure) showTrouble("The job was not solved", this.#failure);
    else if (current) showVerdict(this.answer.view, this.offers.remedy, this.offers.pin());
    else if (faults.length) showTrouble(faults.length === 1 ? "One thing to correct" : `${faults.length} things to correct`, faults);
    else if (this.answer) showOutdated();
    else showIdle();
  }

  /** Mark what is wrong with a job that has just been opened. */
  async look() {
    const [job, { data, shown }] = [JSON.stringify(state.job), applicable(state.job)];
    const found = await ask("faults", data).catch(() => null);
    if (!found?.faults.length || this.#search || job !== JSON.stringify(state.job)) return;
    this.marks.set(shown(found.faults));
    this.#show();
  }

  /** `settled()` first brings the job into line with the form, and says whether it could. */
  async solve(settled) {
    this.#search?.abort();
    const search = (this.#search = new AbortController());
    const stop = () => (search.abort(), byId("solve").focus());
    this.#failure = null;
    showWorking("Solving…", stop);
    byId("verdict").scrollIntoView({ block: "nearest" });
    let isAtField = true;
    try {
      if (await settled()) isAtField = await this.#ask(search.signal, stop);
    } catch (error) {
      if (!search.signal.aborted) this.#failure = error instanceof Refused ? error.faults : [{ message: String(error) }];
      isAtField = search.signal.aborted;
    }
    if (this.#search !== search) return;
    this.#search = null;
    this.#show();
    byId("output").scrollTop = 0;
    if (isAtField) return;
    byId("verdict").focus({ preventScroll: true });
    byId(state.tag ? "tag" : "verdict").scrollIntoView();
  }

  /** Returns whether the focus has gone to a field that is at fault. */
  async #ask(signal, stop) {
    const { data, shown } = applicable(state.job);
    const busy = () => showWorking("Solving; the server is busy…", stop);
    try {
      const { faults, ...answer } = await ask("study", data, { signal, busy });
      this.#keep({ job: JSON.stringify(data), ...answer });
      this.marks.set(shown(faults));
      return false;
    } catch (error) {
      if (error.status !== 422) throw error;
      return this.marks.set(shown(error.faults)).length < error.faults.length;
    }
  }
}
