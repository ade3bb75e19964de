// All that has been typed, stored at every keystroke.
// Each tab has its own copy, and a new tab starts from whichever changed last.

const KEY = "pad-selector";
const FORMAT = 1;

export function blankJob(units) {
  return { units, supports: [..."ABCD"].map((name) => ({ name })), vibration: [{}] };
}

/** A browser may forbid storage or run out of it. The page then works on without. */
export function stored(storage, key) {
  try {
    return JSON.parse(window[storage].getItem(key));
  } catch {
    return null;
  }
}

export function store(storage, key, value) {
  try {
    window[storage].setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

const kept = [stored("sessionStorage", KEY), stored("localStorage", KEY)].find((each) => each?.format === FORMAT);

export const state = {
  format: FORMAT,
  job: blankJob("us"),
  pattern: { feet: "4" },
  settings: {},
  undo: null, // {words, job}: the last change that replaced what was typed, and the job before it
  ...kept,
};

let safe = true;
addEventListener("beforeunload", (event) => safe || event.preventDefault());

export function save() {
  safe = store("sessionStorage", KEY, state);
  store("localStorage", KEY, state);
}
