// Reads and writes patterns as text, for browsing and completion. Matching is the package's job.

/** A pattern that matches just this text. Unlike the package's `escape`, it takes a part of a path. */
export function literal(text: string): string {
  return text.replace(/[*?{}\\]/g, "\\$&");
}

/** The text that a piece of a pattern matches, unless it has wildcards. */
export function plainText(piece: string): string | undefined {
  return /^(?:[^*?{\\]|\\.)*$/su.test(piece) ? piece.replace(/\\(.)/gsu, "$1") : undefined;
}

/** The pattern with its shorthands written out: it starts with `/`, and does not end with one. */
export function spelledOut(pattern: string): string {
  if (!pattern.includes("/")) return pattern ? `/**/${pattern}` : "/**";
  return `${pattern.startsWith("/") ? "" : "/"}${pattern}${pattern.endsWith("/") ? "**" : ""}`;
}

/** The deepest folder that holds every match, as labels, and the rest of the pattern. */
export function splitAtFolder(pattern: string): { folder: string[]; rest: string } {
  const pieces = spelledOut(pattern).split("/").slice(1);
  const folder: string[] = [];
  for (const piece of pieces.slice(0, -1)) {
    const label = plainText(piece);
    if (label === undefined) break;
    folder.push(label);
  }
  return { folder, rest: pieces.slice(folder.length).join("/") };
}

/** `/a/b/` for the labels `a` and `b`, and `/` for none. */
export const folderPath = (folder: string[]): string => `/${folder.map((label) => `${label}/`).join("")}`;

/** What is left of a pattern's `rest` to match below the folder `name`. */
function restBelow(rest: string, name: string): string {
  if (/\{[^}]*\//.test(rest)) return "";
  const [first, second, ...others] = rest.split("/");
  if (first !== "**") return rest.slice(`${first}/`.length);
  // In `**/usb/**`, entering `usb` has found what the pattern was looking for.
  return others.length && plainText(second ?? "") === name ? others.join("/") : rest;
}

/** The pattern moved to another folder. As much as possible of what it asks moves along. */
export function inFolder(pattern: string, folder: string[]): string {
  const from = splitAtFolder(pattern);
  const anyDepth = from.rest.startsWith("**/") ? from.rest : "";
  const rest = folder.length > from.folder.length ? restBelow(from.rest, folder.at(-1) ?? "") : anyDepth;
  const filter = rest === "**" ? "" : rest;
  return folder.length || filter ? literal(folderPath(folder)) + filter : "";
}
