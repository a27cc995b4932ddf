// Writes every match of a search as CSV or JSON Lines.
import type { Column, Index, Info, Query, Row } from "rscas/slim";
import { isoTime } from "./format.js";

export type ExportFormat = "csv" | "jsonl";

/** A spreadsheet would run text that starts like a formula, unless an apostrophe comes first. */
function csvField(text: string): string {
  const inert = /^[=+\-@\t\r]/.test(text) ? `'${text}` : text;
  return /[",\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** A row's fields, as the command names and orders them. */
function fieldsOf(info: Info): Column[] {
  const text = (name: string): Column => ({ name, type: "text" });
  return [text("path"), { name: "value", type: info.valueType }, text("ref"), ...info.columns];
}

function line(format: ExportFormat, { path, value, ref, columns }: Row, fields: Column[]): string {
  const cells = [path, value, ref, ...fields.slice(3).map(({ name }) => columns?.[name] ?? null)];
  const pieces = fields.map(({ name, type }, n) => {
    const cell = cells[n] ?? null;
    if (format === "jsonl") return `${JSON.stringify(name)}:${typeof cell === "string" ? JSON.stringify(cell) : cell}`;
    if (cell === null || typeof cell === "string") return csvField(cell ?? "");
    return (type === "time" && isoTime(cell)) || cell;
  });
  return format === "jsonl" ? `{${pieces.join(",")}}\n` : `${pieces.join(",")}\n`;
}

/** UTF-8, except that a lone surrogate becomes the byte that it stands for. */
function encode(text: string): Blob {
  const pieces = text.split(/(\p{Cs})/u);
  return new Blob(pieces.map((piece, n) => (n % 2 ? Uint8Array.of(piece.charCodeAt(0) & 0xff) : piece)));
}

/** The browser may keep blobs on disk, so an export can be larger than the list. */
export async function exportRows(
  index: Index,
  query: Query,
  format: ExportFormat,
  onProgress: (rows: number) => void,
): Promise<Blob> {
  const fields = fieldsOf(index.info);
  const parts: BlobPart[] = format === "csv" ? [`${fields.map(({ name }) => csvField(name)).join(",")}\n`] : [];
  let count = 0;
  for await (const batch of index.query(query).batches()) {
    parts.push(encode(batch.map((row) => line(format, row, fields)).join("")));
    count += batch.length;
    onProgress(count);
  }
  return new Blob(parts, { type: format === "csv" ? "text/csv" : "application/jsonl" });
}

export function save(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // There is no event for the end of a download; by then it has long begun.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
