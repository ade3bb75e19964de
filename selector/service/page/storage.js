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

  constructor(name, first = {}) {
    this.name = name;
    this.#own = first;
  }

  get all() {
    return stored("localStorage", this.name) ?? this.#own;
  }

  /** A value of undefined removes its key. */
  set(changes) {
    this.#own = JSON.parse(JSON.stringify({ ...this.all, ...changes }));
    store("localStorage", this.name, this.#own);
  }

  /** `heard(key, value)` is called for each key that another tab changes. */
  listen(heard) {
    addEventListener("storage", ({ key, oldValue, newValue }) => {
      if (key !== this.name) return;
      const [before, now] = [oldValue, newValue].map((text) => JSON.parse(text) ?? {});
      for (const name of Object.keys({ ...before, ...now })) {
        if (JSON.stringify(before[name]) !== JSON.stringify(now[name])) heard(name, now[name]);
      }
    });
  }
}

const atRisk = new Set();
addEventListener("beforeunload", (event) => atRisk.size && event.preventDefault());

/** While any work is not stored, the browser asks before the page is left. */
export const keptSafe = (what, safe) => (safe ? atRisk.delete(what) : atRisk.add(what));

export const freshId = () => crypto.getRandomValues(new Uint32Array(2)).join("");
