// Reading and writing nested data by path, such as ["supports", 0, "x"].

export const isNested = (value) => typeof value === "object" && value !== null;

/** A path as the server's faults spell it: supports[0].x */
export function keyOf(path) {
  return path.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`)).join("").replace(/^\./, "");
}

export function get(data, path) {
  return path.reduce((at, step) => (isNested(at) && Object.hasOwn(at, step) ? at[step] : undefined), data);
}

/** Set a value. An empty one removes its key, and any group that it leaves empty; a list keeps its rows. */
export function put(data, [step, ...rest], value) {
  if (rest.length) {
    const inner = get(data, [step]);
    const listed = typeof rest[0] === "number";
    const fitting = isNested(inner) && Array.isArray(inner) === listed ? inner : listed ? [] : {};
    put(fitting, rest, value);
    value = fitting;
  }
  const empty = value === undefined || value === "" || (isNested(value) && !Object.keys(value).length);
  if (empty && !Array.isArray(data)) delete data[step];
  else data[step] = value;
}

/** Take a key or a row out. */
export function remove(data, path) {
  const above = path.slice(0, -1);
  const holder = get(data, above);
  if (Array.isArray(holder)) holder.splice(path.at(-1), 1);
  else delete holder[path.at(-1)];
  if (above.length && !Object.keys(holder).length) remove(data, above);
}

/** The paths of all single values, but for those at or under a key that is `taken`. */
export function leaves(data, taken, path = []) {
  if (taken.has(keyOf(path))) return [];
  if (!isNested(data)) return [path];
  const steps = Array.isArray(data) ? [...data.keys()] : Object.keys(data);
  return steps.flatMap((step) => leaves(data[step], taken, [...path, step]));
}
