const [DEEPEST, MOST_ITEMS, LINE] = [3, 100, 80];

/** A value as text, much as Node's console shows it. */
export function inspect(value: unknown, depth = 0): string {
  if (typeof value === "string") return `'${value}'`;
  if (typeof value === "function") return `[Function: ${value.name || "(anonymous)"}]`;
  if (typeof value !== "object" || value === null || value instanceof Error || value instanceof RegExp)
    return String(value);
  if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
  if (value instanceof Promise) return "Promise (put await before it to get its value)";
  const kind =
    Array.isArray(value) || value.constructor === Object ? "" : `${value.constructor?.name ?? "Object"} `;
  const isList = Symbol.iterator in value && ("length" in value || "size" in value);
  const [open, close] = isList ? "[]" : "{}";
  if (depth >= DEEPEST) return `${kind}${open}…${close}`;
  const items: string[] = [];
  for (const item of isList ? (value as Iterable<unknown>) : Object.entries(value)) {
    if (items.length === MOST_ITEMS) {
      items.push("…");
      break;
    }
    const [name, content] = isList ? ["", item] : (item as [string, unknown]);
    items.push((isList ? "" : `${name}: `) + inspect(content, depth + 1));
  }
  const isFlat = items.join(", ").length <= LINE || items.every((item) => /^[-\d.e]+$|^NaN$|^…$/.test(item));
  const inside = isFlat ? ` ${items.join(", ")} ` : `\n${items.join(",\n").replace(/^/gm, "  ")}\n`;
  return `${kind}${open}${items.length > 0 ? inside : ""}${close}`;
}
