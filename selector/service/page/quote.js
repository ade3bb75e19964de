// A quote's settings, its price, and its downloads.

import { withoutBlankRows } from "./applicable.js";
import { Controls } from "./controls.js";
import { button, byId, fill, html, section } from "./dom.js";
import { clearFault, clearFaults, markFaults, showFaults } from "./faults.js";
import { EXTRA_LINE, PRICING, QUOTE, TERMS } from "./fields.js";
import { put } from "./paths.js";
import { rowsTable } from "./rows.js";
import { Refused, download } from "./server.js";
import { LETTERHEAD, USUAL, usual } from "./state.js";
import { sentence } from "./wording.js";

const DOCUMENTS = {
  "Download PDF": "kind=pdf",
  "Quote alone": "kind=pdf&audience=quote",
  Submittal: "kind=pdf&audience=submittal",
  HTML: "kind=html",
  XLSX: "kind=xlsx",
  "Shop PDF": "kind=pdf&audience=shop",
  "Shop XLSX": "kind=xlsx&audience=shop",
};
const LARGEST_LOGO = 700_000; // bytes
export const NO_MARK_UP = "There is no mark-up, so the parts are sold at your cost.";
export const lacksMarkUp = (settings) => !/[1-9]/.test(settings.mark_up ?? "");

export class QuoteForm {
  #news = html("p", { role: "status", class: "hint" });
  #warning = html("p", { class: "caution" }, NO_MARK_UP);

  /**
   * `owner` has the `settings()` to edit, and `changed()` to call afterwards. Its documents are written at
   * `route` from `answer()`, and it may have `more` of them. `sent()` hears of each.
   */
  constructor(id, owner) {
    Object.assign(this, { id, owner, form: byId(id) });
    this.form.onsubmit = (event) => event.preventDefault();
    usual.listen((key, value) => {
      if (!LETTERHEAD.includes(key) || JSON.stringify(value) === JSON.stringify(owner.settings()[key])) return;
      put(owner.settings(), [key], value);
      owner.changed();
      this.draw(this.form.contains(document.activeElement) && document.activeElement.id);
    });
  }

  #changed(...keys) {
    const settings = this.owner.settings();
    usual.set(Object.fromEntries(keys.filter((key) => USUAL.includes(key)).map((key) => [key, settings[key]])));
    this.#warning.hidden = !lacksMarkUp(settings);
    this.owner.changed();
  }

  /** Settings from a file, or a logo. */
  take(settings) {
    Object.assign(this.owner.settings(), settings);
    this.#changed(...Object.keys(settings));
    this.draw();
  }

  /** The logo is kept among the settings, as a data URL. */
  async takeLogo(file) {
    if (file.size > LARGEST_LOGO) throw new Refused(0, [{ key: "logo", message: "is over 700 kB; save a smaller copy" }]);
    const reader = new FileReader();
    await new Promise((onloadend) => Object.assign(reader, { onloadend }).readAsDataURL(file));
    this.take({ logo: reader.result ?? undefined });
  }

  /** The settings as they are sent, and `shown(faults)` as in `withoutBlankRows`. */
  get asked() {
    return withoutBlankRows(this.owner.settings());
  }

  /** Mark the faults of the settings, and say the others. */
  refused(faults, show = markFaults) {
    const words = show(this.form, this.asked.shown(faults)).map((fault) => `${sentence(fault)}.`).join(" ");
    if (faults.length || this.#news.className === "fault") Object.assign(this.#news, { className: words ? "fault" : "hint", textContent: words });
  }

  #say(words) {
    Object.assign(this.#news, { className: "hint", textContent: words });
  }

  async #download(which) {
    clearFaults(this.form);
    this.#say("Writing the document…");
    try {
      const busy = () => this.#say("Waiting for the server…");
      const name = await download(`${this.owner.route}?${which}`, { ...this.owner.answer(), settings: this.asked.data }, { busy });
      this.#say(`Downloaded ${name}`);
      this.owner.sent?.();
    } catch (error) {
      this.refused(error.faults ?? [error], showFaults);
    }
  }

  #logoField() {
    const { logo } = this.owner.settings();
    const change = () => picker.files.length && this.takeLogo(picker.files[0]).catch((error) => this.refused(error.faults, showFaults));
    const picker = html("input", { type: "file", accept: "image/*", hidden: true, change });
    const click = () => (logo ? this.take({ logo: undefined }) : picker.click());
    return html("div", { class: "field wide" }, button(logo ? "Remove the logo" : "Choose a logo…", click, { "data-key": "logo" }), picker);
  }

  draw(focus) {
    const settings = this.owner.settings();
    const opened = [...this.form.querySelectorAll("details")].map(({ open }) => open);
    const controls = new Controls(this.id, settings, (control) => (clearFault(control), this.#changed(control.dataset.key)));
    const redraw = (id) => (this.#changed(), this.draw(id));
    const lines = { redraw, change: (_, alter, id) => (alter(settings), redraw(id)) };
    const fold = (open, title, ...children) => html("details", { open }, html("summary", {}, title), children);
    const buttons = Object.entries({ ...DOCUMENTS, ...this.owner.more }).map(([text, which], index) => button(text, () => this.#download(which), { class: !index && "primary" }));
    this.#warning.hidden = !lacksMarkUp(settings);
    fill(
      this.form,
      section(
        "Quote",
        html("p", { class: "hint" }, "The customer sees the price with your mark-up, never your cost. The PDF is the quote with the submittal behind it. The shop gets the cut list and the cutting plan."),
        controls.grid(QUOTE),
        fold(
          opened[0] || ["lines", ...PRICING.map(([key]) => key)].some((key) => settings[key] && !USUAL.includes(key)),
          "Discount, extra lines and currency",
          controls.grid(PRICING),
          rowsTable(controls, lines, ["lines"], EXTRA_LINE, "line"),
        ),
        fold(opened[1], "Letterhead, terms, tax and kerf", controls.grid(TERMS, [], this.#logoField())),
        this.#warning,
        html("div", { class: "boxes" }, buttons, this.#news),
      ),
    );
    if (focus) byId(focus)?.focus();
  }
}
