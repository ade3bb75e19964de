// The plan: supports where they stand, the centre of gravity, and once solved the pads and loads.

import { fill, html, svg, toWidth } from "./dom.js";

const [WIDEST, TALLEST] = [680, 190];

const footSize = (foot) => [foot.diameter || foot.length || 0, foot.diameter || foot.width || 0];
const extent = (foot) =>
  footSize(foot).map((side, axis) => Math.max(side, [foot.plate?.length_mm, foot.plate?.width_mm][axis] ?? 0));
const range = (values) => [Math.min(...values), Math.max(...values)];

function shape(name, x, y, [length, width], round) {
  if (round) return svg("circle", { class: name, cx: x, cy: y, r: length / 2 });
  return svg("rect", { class: name, x: x - length / 2, y: y - width / 2, width: length, height: width });
}

/** In rows and columns, one pad height apart, with a short last row centred. */
function pads({ pad, part }, x, y, scale) {
  const size = [pad.diameter_mm ?? pad.length_mm, pad.diameter_mm ?? pad.width_mm].map((side) => side * scale);
  const [stepX, stepY] = size.map((side) => side + pad.thickness_mm * scale);
  const rows = Math.ceil(pad.count / pad.along_x);
  return Array.from({ length: pad.count }, (_, index) => {
    const row = Math.floor(index / pad.along_x);
    const columns = Math.min(pad.along_x, pad.count - row * pad.along_x);
    const across = (index % pad.along_x) - (columns - 1) / 2;
    const at = [x + across * stepX, y - (row - (rows - 1) / 2) * stepY];
    return [shape(`pad part-${part % 6}`, ...at, size, pad.diameter_mm), pad.hole_mm && shape("hole", ...at, [pad.hole_mm * scale], true)];
  });
}

/** The least distance between two supports along an axis, in their own sizes and in millimetres. */
function crowding(supports) {
  let [sizes, apart] = [Infinity, Infinity];
  supports.forEach((one, index) => {
    for (const other of supports.slice(index + 1)) {
      const gaps = [Math.abs(one.x - other.x), Math.abs(one.y - other.y)];
      const reach = extent(one).map((side, axis) => (side + extent(other)[axis]) / 2 || 1);
      sizes = Math.min(sizes, Math.max(gaps[0] / reach[0], gaps[1] / reach[1]));
      apart = Math.min(apart, Math.max(...gaps));
    }
  });
  return { sizes, apart };
}

function centreMark(x, y) {
  return svg(
    "g",
    { class: "centre", transform: `translate(${x} ${y})` },
    svg("circle", { r: 8 }),
    svg("path", { d: "M0 0V-8A8 8 0 0 1 8 0ZM0 0V8A8 8 0 0 1-8 0Z" }),
  );
}

function dimension(words, from, to, transform) {
  return svg(
    "g",
    { class: "dimension", transform },
    svg("path", { d: `M${from} -4v8M${from} 0H${to}M${to} -4v8` }),
    svg("text", { x: (from + to) / 2, y: -6 }, words),
  );
}

/** It is drawn for the width that it has, so that its words keep their size. */
export const drawPlan = (figure, plan) => toWidth(figure, (width) => draw(figure, plan, Math.min(WIDEST, width || WIDEST)));

function draw(figure, plan, width) {
  const margin = { ...(width < 500 ? { left: 84, right: 40 } : { left: 120, right: 80 }), top: 42, bottom: 66 };
  if (!plan?.supports.length) {
    return fill(figure, html("p", { class: "empty" }, "The supports and the centre of gravity appear here as you type them."));
  }
  const { supports, centre, spans } = plan;
  const reach = (axis, index) =>
    range([...supports, ...(centre ? [centre] : [])].flatMap((each) => [-0.5, 0.5].map((way) => each[axis] + way * extent(each)[index])));
  const [[left, right], [low, high]] = [reach("x", 0), reach("y", 1)];
  const room = width - margin.left - margin.right;
  const scale = Math.min(room / (right - left || 1), (supports.length > 1 || supports[0].places ? TALLEST : 90) / (high - low || 1));

  // Feet are small beside their spacing, so they are enlarged until a pad's shape can be seen.
  const { sizes, apart } = crowding(supports);
  const largest = Math.max(...supports.flatMap(extent)) * scale;
  const rails = supports.some((each) => each.places); // drawn true to size, so that each pad lies at its place
  const times = [10, 5, 4, 3, 2].find((each) => !rails && largest && each * largest <= 56 && each <= 0.6 * sizes) ?? 1;
  const grown = ((times - 1) * largest) / 2;
  const atX = (x) => margin.left + (room - (right - left) * scale) / 2 + (x - left) * scale;
  const atY = (y) => margin.top + grown + (high - y) * scale;
  const height = atY(low) + grown + margin.bottom;
  const [[x0, x1], [y0, y1]] = [range(supports.map(({ x }) => atX(x))), range(supports.map(({ y }) => atY(y)))];
  const outerRows = supports.every(({ y }) => [y0, y1].includes(atY(y)));
  const roomForLoads = apart * scale > Math.max(60, outerRows ? 0 : times * largest + 34);

  /** Under a slab each place is marked with its number in the table, if all have room. */
  const numbers = (places) => {
    const near = (one, other) => one !== other && Math.max(Math.abs(one.x - other.x), Math.abs(one.y - other.y)) * scale < 26;
    if (places.some((one) => places.some((other) => near(one, other)))) return [];
    const below = ({ pad }) => ((pad.diameter_mm ?? pad.width_mm) * scale) / 2 + 13;
    return places.map((place) => svg("text", { x: atX(place.x), y: atY(place.y) + below(place) }, place.name.split(" ").at(-1)));
  };

  /** In one row it is marked with its coordinate, on the side that faces the middle. */
  const marks = ({ places, ...rail }) => {
    if (!places[0].at) return numbers(places);
    const alongX = places.every(({ y }) => y === places[0].y);
    const steps = places.map((place) => (alongX ? atX(place.x) : atY(place.y))).sort((one, other) => one - other);
    if (steps.some((at, index) => at - steps[index - 1] < (alongX ? 36 : 13))) return [];
    const [dx, dy] = footSize(rail).map((side) => (side * scale) / 2);
    return places.map((place) => {
      const [x, y] = [atX(place.x), atY(place.y)];
      const beside = alongX ? { x, y: y < (y0 + y1) / 2 - 1 ? y + dy + 14 : y - dy - 5 } : { x: x < (x0 + x1) / 2 ? x + dx + 22 : x - dx - 22, y: y + 4 };
      return svg("text", { ...beside, class: "at" }, place.at);
    });
  };

  const placed = (place) =>
    svg(
      "g",
      {},
      svg("title", {}, [place.name, place.load].filter(Boolean).join(": ")),
      place.plate && shape("plate", atX(place.x), atY(place.y), [place.plate.length_mm * scale, place.plate.width_mm * scale]),
      pads(place, atX(place.x), atY(place.y), scale),
    );

  const drawn = (foot) => {
    const [x, y, big] = [atX(foot.x), atY(foot.y), scale * times];
    const size = footSize(foot).map((side) => side * big || 10);
    const half = Math.max(extent(foot)[1] * big, 10) / 2;
    const lines = [[...foot.name].length > 10 ? `${[...foot.name].slice(0, 9).join("")}…` : foot.name];
    if (foot.load && roomForLoads) lines.push(foot.load);
    const top = y < (y0 + y1) / 2 - 1 ? y - half - 5 - 13 * (lines.length - 1) : y + half + 14;
    return svg(
      "g",
      { class: "support" },
      svg("title", {}, [foot.name, foot.load].filter(Boolean).join(": ")),
      foot.plate && shape("plate", x, y, [foot.plate.length_mm * big, foot.plate.width_mm * big]),
      shape("foot", x, y, size, foot.diameter),
      foot.pad && pads(foot, x, y, big),
      foot.places && [foot.places.map(placed), marks(foot)],
      foot.plate && shape("outline", x, y, size, foot.diameter),
      foot.hole && !foot.places && shape("hole", x, y, [foot.hole * big], true),
      apart * scale > 24 && lines.map((line, index) => svg("text", { x, y: top + 13 * index, class: index ? "load" : "name" }, line)),
    );
  };

  const caption = [centre?.words, times > 1 && `Feet are drawn ${times} times their size`].filter(Boolean).join(". ");
  fill(
    figure,
    svg(
      "svg",
      { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": `Plan of ${supports.length} supports` },
      svg("path", { class: "frame", d: `M${x0} ${y0}H${x1}V${y1}H${x0}Z` }),
      x1 - x0 > 1 && dimension(`x: ${spans.x}`, x0, x1, `translate(0 ${height - 8})`),
      y1 - y0 > 1 && dimension(`y: ${spans.y}`, -y1, -y0, `translate(${atX(left) - grown - 40} 0) rotate(-90)`),
      supports.map(drawn),
      centre && centreMark(atX(centre.x), atY(centre.y)),
    ),
    caption && html("figcaption", {}, `${caption}.`),
  );
}
