// A plot against frequency, on logarithmic axes, with its band, the running speeds and the modes.

import { fill, html, svg, toWidth } from "./dom.js";

const [WIDEST, HEIGHT] = [680, 250];
const [LEFT, TOP, BOTTOM] = [56, 10, HEIGHT - 38];

function logScale(low, high, from, to) {
  return (value) => from + ((to - from) * Math.log(Math.min(high, Math.max(low, value)) / low)) / Math.log(high / low);
}

function ticks(low, high, steps) {
  const found = [];
  for (let power = Math.floor(Math.log10(low)); power <= Math.log10(high); power++) {
    found.push(...steps.map((step) => Number(`${step}e${power}`)));
  }
  return found.filter((value) => value >= low && value <= high);
}

/** It is drawn for the width that it has, so that its words keep their size. */
export function curveFigure(plot) {
  const figure = html("figure", { class: "curve" });
  return toWidth(figure, (width) => fill(figure, drawn(plot, Math.min(WIDEST, width || WIDEST))));
}

function drawn({ title, axis, unity, dots, caption, lines, band, speeds, modes }, width) {
  const right = width - 16;
  const room = dots ? 1.15 : 1; // single readings stand clear of the edges
  const [first, last] = [lines.response[0][0] / room, lines.response.at(-1)[0] * room];
  const levels = [...Object.values(lines).flat(), ...band].flatMap((row) => row.slice(1));
  if (unity) levels.push(1, ...speeds.map((speed) => speed.required ?? 1));
  const [least, most] = [Math.max(1e-5, Math.min(...levels) / 1.3), Math.max(...levels) * 1.3];
  const [x, y] = [logScale(first, last, LEFT, right), logScale(least, most, BOTTOM, TOP)];
  const line = (name, d) => svg("path", { class: name, d });
  const through = (rows, column) => rows.map((row) => `${x(row[0])} ${y(row[column])}`).join("L");

  const speed = ({ from, to, transmissibility, required }) => [
    to && svg("rect", { class: "speeds", x: x(from), y: TOP, width: x(to) - x(from), height: BOTTOM - TOP }),
    line("speed", `M${x(from)} ${TOP}V${BOTTOM}`),
    required && line("target", `M${x(from) - 12} ${y(required)}H${x(to ?? from) + 12}`),
    !to && svg("circle", { class: "point", cx: x(from), cy: y(transmissibility), r: 4 }),
  ];
  const trace = ([style, points]) => [
    line(style, `M${through(points, 1)}`),
    dots && points.map(([hertz, level]) => svg("circle", { class: `${style} dot`, cx: x(hertz), cy: y(level), r: 3 })),
  ];
  return [
    svg(
      "svg",
      { viewBox: `0 0 ${width} ${HEIGHT}`, role: "img", "aria-label": `${title} against frequency` },
      (dots && lines.response.length < width / 56 ? lines.response.map(([hertz]) => hertz) : ticks(first, last, [1, 2, 5])).map((hertz) => [
        line("rule", `M${x(hertz)} ${TOP}V${BOTTOM}`),
        svg("text", { x: x(hertz), y: BOTTOM + 16 }, String(hertz)),
      ]),
      ticks(least, most, most / least > 2000 ? [1] : [1, 2, 5]).map((level) => [
        line(unity && level === 1 ? "unity" : "rule", `M${LEFT} ${y(level)}H${right}`),
        svg("text", { class: "level", x: LEFT - 6, y: y(level) + 4 }, String(level)),
      ]),
      svg("text", { x: (LEFT + right) / 2, y: HEIGHT - 4 }, "Frequency, Hz"),
      svg("text", { transform: `translate(12 ${(TOP + BOTTOM) / 2}) rotate(-90)` }, axis),
      line("unity", `M${LEFT} ${BOTTOM}H${right}`),
      band.length > 0 && line("band", `M${through(band, 2)}L${through([...band].reverse(), 1)}Z`),
      Object.entries(lines).map(trace),
      speeds.map(speed),
      modes.map((mode) => line("mode", `M${x(mode)} ${BOTTOM - 9}l5 9h-10Z`)),
    ),
    html("figcaption", {}, `${caption.join(". ")}.`),
  ];
}
