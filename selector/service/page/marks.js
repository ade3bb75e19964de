// The job's faults, which stay marked until the server finds them mended.

import { applicable } from "./applicable.js";
import { byId } from "./dom.js";
import { markFaults, showFaults } from "./faults.js";
import { ask } from "./server.js";
import { save, state } from "./state.js";

const PAUSE = 250; // milliseconds without a keystroke before the job is looked at again

export class Marks {
  #looking = null;

  /** `changed()` is called when a fault has gone, or has come back. */
  constructor(changed) {
    this.changed = changed;
  }

  get faults() {
    return state.marks?.faults ?? [];
  }

  /** Mark these faults in place of any others, and return those that have no field. */
  set(faults) {
    this.#looking?.abort();
    state.marks = faults.length ? { faults, watched: faults.map(({ key }) => key) } : null;
    save();
    return showFaults(byId("job"), faults);
  }

  /** Call when the form has been drawn anew. */
  draw() {
    markFaults(byId("job"), this.faults);
  }

  /** Call after any change. Only keys that were marked are watched: a half-typed field is no fault yet. */
  lookAgain() {
    this.#looking?.abort();
    if (!state.marks) return;
    const { signal } = (this.#looking = new AbortController());
    const anyRow = (key) => key?.replace(/\[\d+\]/g, ""); // a row's number changes when one above it goes
    setTimeout(async () => {
      const { data, shown } = applicable(state.job);
      const found = await ask("faults", data, { signal }).catch(() => null);
      if (!found || signal.aborted || !state.marks) return;
      const { watched, faults: before } = state.marks;
      const faults = shown(found.faults).filter(({ key }) => watched.map(anyRow).includes(anyRow(key)));
      state.marks = found.faults.length ? { faults, watched } : null;
      save();
      if (JSON.stringify(faults) === JSON.stringify(before)) return;
      this.draw();
      this.changed();
    }, PAUSE);
  }
}
