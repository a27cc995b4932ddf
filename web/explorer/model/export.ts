// Writes every match of a search as CSV or JSON Lines.
import type { Info, Row } from "rscas/slim";
import { isoTime } from "./format.js";
import type { Search } from "./search.js";

export type ExportFormat = "csv" | "jsonl";

/** A spreadsheet would run text that starts like a formula, unless an apostrophe comes first. */
function csvField(text: string): string {
  const inert = /^[=+\-@\t\r]/.test(text) ? `'${text}` : text;
  return /[",\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

function line(format: ExportFormat, { path, value, ref }: Row, info: Info): string {
  if (format === "jsonl") return `{"path":${JSON.stringify(path)},"value":${value},"ref":${JSON.stringify(ref)}}\n`;
  return `${csvField(path)},${(info.valueType === "time" && isoTime(value)) || value},${csvField(ref)}\n`;
}

/** UTF-8, except that a lone surrogate becomes the byte that it stands for. */
function encode(text: string): Blob {
  const pieces = text.split(/(\p{Cs})/u);
  return new Blob(pieces.map((piece, n) => (n % 2 ? Uint8Array.of(piece.charCodeAt(0) & 0xff) : piece)));
}

/** The browser may keep blobs on disk, so an export can be larger than the list. */
export function exportRows(
  { index, query, meter }: Search,
  order: "asc" | "desc",
  format: ExportFormat,
  signal: AbortSignal,
  onProgress: (rows: number) => void,
): Promise<Blob> {
  return meter.measure(signal, async (options) => {
    const { info } = index;
    const parts: BlobPart[] = format === "csv" ? ["path,value,ref\n"] : [];
    let count = 0;
    for await (const batch of index.query({ ...query, ...options, order }).batches()) {
      parts.push(encode(batch.map((row) => line(format, row, info)).join("")));
      count += batch.length;
      onProgress(count);
    }
    return new Blob(parts, { type: format === "csv" ? "text/csv" : "application/jsonl" });
  });
}

export function save(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // There is no event for the end of a download; by then it has long begun.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
