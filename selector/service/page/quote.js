// The quote's settings, and its downloads.

import { Controls } from "./controls.js";
import { button, byId, capital, fill, html, section } from "./dom.js";
import { clearFault, clearFaults, showFaults } from "./faults.js";
import { download } from "./server.js";
import { save, state } from "./state.js";

const SETTINGS = [
  ["company", "Your company", "wide"],
  ["customer", "Customer", "wide"],
  ["reference", "Reference", "wide"],
  ["date", "Date, if not today", "text"],
  ["mark_up", "Mark-up", "percent"],
];
const KINDS = { pdf: "Download PDF", html: "HTML", xlsx: "XLSX" };

/** `ticket()` names the study that the server keeps for the answer on the screen. */
export function drawQuote(ticket) {
  const form = byId("quote");
  const news = html("p", { role: "status", class: "hint", id: "quote-news" });
  const fetchQuote = async (kind) => {
    clearFaults(form);
    news.textContent = "Writing the quote…";
    try {
      const busy = () => (news.textContent = "Waiting for the server…");
      news.textContent = `Downloaded ${await download(`quote?kind=${kind}&study=${ticket()}`, state.settings, { busy })}`;
    } catch (error) {
      const unplaced = showFaults(form, error.faults ?? [error]).filter(({ field }) => !field);
      news.textContent = unplaced.map(({ fault }) => capital(fault.message)).join(". ");
    }
  };
  const controls = new Controls("quote", state.settings, (control) => (clearFault(control), save()));
  const buttons = Object.entries(KINDS).map(([kind, text]) => button(text, () => fetchQuote(kind), { class: kind === "pdf" && "primary" }));
  form.onsubmit = (event) => event.preventDefault();
  fill(
    form,
    section(
      "Quote",
      html("p", { class: "hint" }, "The customer sees the price with your mark-up, never your cost."),
      controls.grid(SETTINGS),
      html("div", { class: "boxes" }, buttons, news),
    ),
  );
}
