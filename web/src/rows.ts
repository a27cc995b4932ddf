// Cuts rows from the columns of a batch.
import type { Columns, Text } from "./engine.js";
import { toText } from "./text.js";
import type { Cell, Row, Value } from "./types.js";

function field(text: Text, spans: Uint32Array, at: number): string {
  const start = spans[at];
  const end = spans[at + 1];
  return typeof text === "string" ? text.slice(start, end) : toText(text.subarray(start, end));
}

export function cellOf(cell: Cell | Uint8Array | undefined): Cell {
  return cell instanceof Uint8Array ? toText(cell) : (cell ?? null);
}

/** With `shows`, each row has `columns`, even if the index has none. */
export function addRows({ text, spans, values, names = [], cells = [] }: Columns, rows: Row[], shows: boolean): Row[] {
  let path = "";
  for (let row = 0, at = 0; at < spans.length; row++, at += 4) {
    // Neighbours often share their path, and then one string serves them all.
    if (at === 0 || spans[at] !== spans[at - 4]) path = field(text, spans, at);
    const own: Row = { path, value: values[row] as Value, ref: field(text, spans, at + 2) };
    // From entries, since to assign to a column named `__proto__` would set the prototype.
    if (shows) own.columns = Object.fromEntries(names.map((name, n) => [name, cellOf(cells[row * names.length + n])]));
    rows.push(own);
  }
  return rows;
}

export function addRefs({ text, spans }: Columns, refs: string[]): void {
  for (let at = 2; at < spans.length; at += 4) refs.push(field(text, spans, at));
}
