// Reads and writes patterns as text, for browsing and completion. Matching is the package's job.

/** A pattern that matches just this text. */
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

/** The pattern moved to another folder. A filter for any depth, such as `*.c`, moves along. */
export function inFolder(pattern: string, folder: string[]): string {
  const { rest } = splitAtFolder(pattern);
  const filter = rest.startsWith("**/") ? rest : "";
  return folder.length || filter ? `/${[...folder.map(literal), filter].join("/")}` : "";
}
