// Making elements. Text goes in as text nodes only, so nothing that a user types can become markup.

export const byId = (id) => document.getElementById(id);

const present = (children) => children.flat(Infinity).filter((child) => child);

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if (value !== false && value != null) node.setAttribute(name, value === true ? "" : value);
  }
  node.append(...present(children));
  return node;
}

/** An element. An attribute whose value is a function is a listener. Empty children are left out. */
export function html(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function fill(node, ...children) {
  node.replaceChildren(...present(children));
}

export function button(text, click, attributes = {}) {
  return html("button", { type: "button", click, ...attributes }, text);
}

export function section(title, ...children) {
  return html("section", { "aria-label": title }, html("h2", {}, title), children);
}

const drawers = new WeakMap();

/** Call `draw(width)` now, and whenever the node's width changes, in place of any earlier one. A hidden node's is 0. */
export function toWidth(node, draw) {
  if (!drawers.has(node)) {
    const redraw = (drawer = drawers.get(node)) => node.clientWidth !== drawer.width && drawer.draw((drawer.width = node.clientWidth));
    new ResizeObserver(() => requestAnimationFrame(() => redraw())).observe(node);
  }
  drawers.set(node, { draw, width: node.clientWidth });
  draw(node.clientWidth);
  return node;
}

export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);
