// The browser's small stores. It may forbid them or run out of room, and the page then works on without.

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

/** Keys that all tabs share. Each is written alone, so that an older tab never undoes a newer one's change. */
export class Shared {
  #own;
  #listeners = [];

  constructor(name, first = {}) {
    this.name = name;
    this.#own = first;
    addEventListener("storage", ({ key, oldValue, newValue }) => key === name && this.#tell(JSON.parse(oldValue) ?? {}, JSON.parse(newValue) ?? {}));
  }

  get all() {
    return stored("localStorage", this.name) ?? this.#own;
  }

  /** A value of undefined removes its key. */
  set(changes) {
    const before = this.all;
    this.#own = JSON.parse(JSON.stringify({ ...before, ...changes }));
    store("localStorage", this.name, this.#own);
    this.#tell(before, this.#own);
  }

  /** `heard(key, value)` is called for each key that changes, in this tab or another. */
  listen(heard) {
    this.#listeners.push(heard);
  }

  #tell(before, now) {
    const changed = Object.keys({ ...before, ...now }).filter((key) => JSON.stringify(before[key]) !== JSON.stringify(now[key]));
    for (const key of changed) this.#listeners.forEach((heard) => heard(key, now[key]));
  }
}

const atRisk = new Set();
addEventListener("beforeunload", (event) => atRisk.size && event.preventDefault());

/** While any work is not stored, the browser asks before the page is left. */
export const keptSafe = (what, safe) => (safe ? atRisk.delete(what) : atRisk.add(what));

export const freshId = () => crypto.getRandomValues(new Uint32Array(2)).join("");
