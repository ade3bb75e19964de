// The project's table: each tag's main figures to edit, and beside them what is offered, and at what price.

import { Controls } from "./controls.js";
import { button, byId, capital, fill, html, section } from "./dom.js";
import { JOB } from "./fields.js";
import { get } from "./paths.js";
import { isCurrent } from "./project_run.js";
import { fitted, list } from "./tables.js";
import { system } from "./units.js";
import { sentence, worded } from "./wording.js";
import { keep, snapshot, work } from "./work.js";

const COLUMNS = [
  [["name"], "Tag", "text"],
  [["quantity"], "Qty", "number"],
  [["machine", "weight"], "Weight", "weight"],
  [["vibration", 0, "frequency"], "Speed", "speed"],
  [["vibration", 0, "isolation"], "Isolation", "percent"],
  [["limits", "min_deflection"], "Deflection", "length"],
  [["isolator"], "Isolator", { ...JOB.find(([key]) => key === "isolator")[2], "": "" }],
];
const OFFERED = ["Offered", "Promise", "Price"];

const duties = (row) => (Array.isArray(row.job.vibration) ? row.job.vibration : []);

/** A row with no weight yet takes the units of the first that has one. */
function unitsOf(row) {
  const { job } = [row, ...work.rows].find((each) => each.job.units || /[a-z]/i.test(each.job.machine?.weight ?? "")) ?? {};
  return job ? (job.units ?? (/lb|kip|short|long|pound/i.test(job.machine.weight) ? "us" : "si")) : system.units;
}

/** What a cell does not show: the other speeds, or what the specification gives an empty one. */
function besides(row, path) {
  if (path.at(-1) === "frequency") {
    const speeds = duties(row).map(({ frequency, up_to }, index) => [index && `and ${frequency}`, up_to && `to ${up_to}`].filter(Boolean).join(" "));
    return speeds.filter(Boolean).join(", ");
  }
  const given = path[0] === "vibration" ? duties(row).length && work.specification?.data[path[2]] : get(work.specification?.data, path);
  return given && !get(row.job, path) && !row.lifted?.includes(path.join(".")) ? `${given} specified` : "";
}

function drawRow(project, row) {
  const tag = row.job.name ?? "a tag with no name";
  let before = null;
  // As in a schedule, the row's target holds at each speed that had the same one.
  let target = duties(row)[0]?.isolation;
  const typed = ({ dataset }) => {
    if (dataset.key === "vibration[0].isolation") {
      const now = duties(row)[0]?.isolation;
      for (const duty of duties(row).slice(1)) if (duty.isolation === target) duty.isolation = now;
      target = now;
    }
    keep(["inputs"]);
    if (line.className !== "outdated") project.show(); // once is enough, and a long table takes its time
  };
  const begin = () => {
    before ??= snapshot();
    project.own(row);
  };
  const change = () => {
    if (before) project.record(`Changed ${tag}.`, before);
    before = null;
    project.run.solve();
  };
  // A cell that is typed back to what it was ends with no change.
  const focusout = () => before && ((before = null), project.show());
  const controls = new Controls(`row-${row.id}`, row.job, typed, { units: unitsOf(row) });
  const cell = ([path, label, kind]) =>
    html("td", { "data-label": label, class: `edit ${label.toLowerCase()}` }, controls.input(path, kind, { "aria-label": `${label} of ${tag}` }), html("small"));
  const line = html(
    "tr",
    { id: `row-${row.id}`, change, focusout },
    COLUMNS.map(cell),
    OFFERED.map((label) => html("td", { "data-label": label, class: label === "Price" ? "number" : "prose" })),
    html(
      "td",
      { class: "actions" },
      button("Open", () => project.openTag(row), { "aria-label": `Open ${tag}` }),
      button("×", () => project.remove(row), { class: "remove", "aria-label": `Remove ${tag}` }),
    ),
  );
  line.addEventListener("input", begin, { capture: true }); // before the cell has changed the job
  return line;
}

export function drawTable(project) {
  const heads = [...COLUMNS.map(([, label]) => label), ...OFFERED].map((label) => html("th", { scope: "col", class: label === "Price" ? "number" : "prose" }, label));
  const table = html("table", { class: "figures tags" }, html("thead", {}, html("tr", {}, heads, html("td"))), html("tbody", {}, work.rows.map((row) => drawRow(project, row))));
  const add = html("div", { class: "boxes" }, button("Add a tag", () => project.add(), { id: "add-tag" }));
  fill(byId("project-table"), work.rows.length ? section("Machines", fitted(table), add) : add);
}

function notQuoted(project, row, { why, causes, stops, faults }) {
  const accept = () => project.change(`Took ${row.job.name} as it is shown.`, () => (project.own(row).stops = []));
  return [
    html("strong", {}, why),
    list([...stops.map(({ message }) => worded(message)), ...faults.map((fault) => sentence(fault)), ...causes.map((cause) => capital(worded(cause)))], "causes"),
    stops.length > 0 && button("Quote it as shown", accept, { class: "link", "aria-label": `Quote ${row.job.name} as shown` }),
  ];
}

function flagsOf(project, row, { flags }) {
  const unpin = () => project.change(`Unpinned ${row.job.name}.`, () => (row.pin = null));
  const pinned = row.pin?.waive?.length ? `pinned, waiving ${row.pin.waive.join(", ").replaceAll("_", " ")}` : "pinned";
  return html(
    "div",
    { class: "flags" },
    flags.map(([word, message]) => html("details", {}, html("summary", {}, word), worded(message))),
    row.pin && [html("span", { class: "pinned" }, pinned), button("Unpin", unpin, { class: "link", "aria-label": `Unpin ${row.job.name}` })],
  );
}

const drawn = new WeakMap();

/** Fill in the cells that are not typed in. A row that has changed since it was solved is greyed, and has no price. */
export function showOffers(project) {
  const current = isCurrent();
  const prices = project.prices?.of === work.answer && project.prices?.tags;
  const offers = new Map(work.answer?.view.rows.map((offer) => [offer.id, offer]));
  const solved = new Map(current || !work.answer ? [] : JSON.parse(work.answer.asked).rows.map(({ id, job }) => [id, JSON.stringify(job)]));
  for (const row of work.rows) {
    const [line, offer] = [byId(`row-${row.id}`), offers.get(row.id)];
    if (!line) continue;
    const [offered, promise, price] = [...line.cells].slice(COLUMNS.length);
    const isStale = !current && solved.get(row.id) !== JSON.stringify(row.job);
    line.className = isStale ? "outdated" : offer?.why ? "left-out" : "";
    price.textContent = (!isStale && prices && Object.hasOwn(prices, offer?.tag) && prices[offer.tag]) || "";
    COLUMNS.forEach(([path], index) => (line.cells[index].lastChild.textContent = besides(row, path)));
    if (!offer || drawn.get(line) === offer) continue; // or a button would vanish under the click that ends an edit
    drawn.set(line, offer);
    Object.assign(offered, { colSpan: offer.why ? 2 : 1 });
    promise.hidden = Boolean(offer.why);
    fill(offered, offer.why ? notQuoted(project, row, offer) : offer.offered, flagsOf(project, row, offer));
    fill(promise, offer.promise);
    const keys = [...offer.stops, ...offer.faults].map(({ key }) => (key === "vibration.frequency" ? "vibration[0].frequency" : key));
    for (const input of line.querySelectorAll("[data-key]")) input.ariaInvalid = keys.includes(input.dataset.key) ? "true" : null;
  }
}
