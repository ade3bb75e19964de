// Undo and redo, over whatever replaces or drops something that was typed.

const DEEPEST = 50;

export class History {
  /** `steps()` gives the stored {past, future}. `take()` copies the present, and `restore(copy)` brings one back. */
  constructor(steps, take, restore) {
    Object.assign(this, { steps, take, restore });
  }

  /** Call before a change. `was` is the present, unless it was taken earlier. */
  record(words, was = this.take()) {
    const steps = this.steps();
    steps.past = [...steps.past, { words, was }].slice(-DEEPEST);
    steps.future = [];
  }

  /** `from` is "past" to undo and "future" to redo. Returns the step's words. */
  step(from) {
    const steps = this.steps();
    const { words, was } = steps[from].pop();
    steps[from === "past" ? "future" : "past"].push({ words, was: this.take() });
    this.restore(was);
    return words;
  }
}
