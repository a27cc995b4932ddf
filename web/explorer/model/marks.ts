// Finds which characters of a matching path the words, or a pattern's literal text, account for.
// The package has decided that the path matches; this only lines the two up, for visible rows.
import { spelledOut } from "./pattern.js";

/** Past these, a path is shown unmarked rather than slowly. */
const MAX_ALTERNATIVES = 64;
const MAX_CELLS = 200_000;

const DEEP = "/**";

/** The first braces that hold a comma, as the positions of `{`, each `,` and `}`. */
function firstChoice(tokens: string[]): number[] | undefined {
  const open: number[][] = [];
  for (const [at, token] of tokens.entries()) {
    if (token === "{") open.push([at]);
    if (token === ",") open.at(-1)?.push(at);
    const cuts = token === "}" ? open.pop() : undefined;
    if (cuts && cuts.length > 1) return [...cuts, at];
  }
  return undefined;
}

/** The pattern without braces, in each of its readings. A token is `\x`, a character or DEEP. */
function alternatives(pattern: string): string[][] {
  const tokenise = (text: string): string[] => text.match(/\\.|\/\*\*(?=\/|$)|./gsu) ?? [];
  const pending = [tokenise(spelledOut(pattern))];
  const plain: string[][] = [];
  for (let tokens = pending.pop(); tokens && plain.length < MAX_ALTERNATIVES; tokens = pending.pop()) {
    const cuts = firstChoice(tokens);
    if (!cuts) {
      plain.push(tokenise(tokens.join("")));
      continue;
    }
    const [before, after] = [tokens.slice(0, cuts[0]), tokens.slice((cuts.at(-1) ?? 0) + 1)];
    for (const [n, cut] of cuts.slice(0, -1).entries()) {
      pending.push([...before, ...tokens.slice(cut + 1, cuts[n + 1]), ...after]);
    }
  }
  return plain;
}

/** `table[t][i]` is 1 where the tokens from `t` match the path from `i`. No backtracking. */
function suffixTable(tokens: string[], path: string[]): Uint8Array[] {
  let next = new Uint8Array(path.length + 1);
  next[path.length] = 1;
  const table = [next];
  for (const token of tokens.toReversed()) {
    const row = new Uint8Array(path.length + 1);
    const text = token.replace(/^\\/, "");
    let matchesLater = false;
    for (let at = path.length; at >= 0; at--) {
      const inLabel = at < path.length && path[at] !== "/";
      if (token === DEEP) row[at] = next[at] || Number(path[at] === "/" && matchesLater);
      else if (token === "*") row[at] = next[at] || Number(inLabel && row[at + 1] === 1);
      else row[at] = Number((token === "?" ? inLabel : path[at] === text) && next[at + 1] === 1);
      matchesLater ||= next[at] === 1;
    }
    table.push(row);
    next = row;
  }
  return table.reverse();
}

function align(tokens: string[], path: string[]): boolean[] | undefined {
  if (tokens.length * path.length > MAX_CELLS) return undefined;
  const table = suffixTable(tokens, path);
  if (!table[0]?.[0]) return undefined;
  const marks = path.map(() => false);
  let at = 0;
  for (const [n, token] of tokens.entries()) {
    if (token === DEEP || token === "*") at = table[n + 1]?.indexOf(1, at) ?? at;
    else marks[at++] = token !== "?";
  }
  // A slash is worth marking only between two marked labels.
  return marks.map((marked, n) => marked && (path[n] !== "/" || Boolean(marks[n - 1] && marks[n + 1])));
}

/** Says, for each character of a path, whether to mark it. */
export type Marker = (characters: string[]) => boolean[];

export function patternMarker(pattern: string): Marker {
  const readings = alternatives(pattern);
  return (path) => {
    for (const tokens of readings) {
      const marks = align(tokens, path);
      if (marks) return marks;
    }
    return [];
  };
}

/** With these flags a regular expression folds case just as the package does. */
export function wordMarker(words: string[]): Marker {
  const finders = words.filter(Boolean).map((word) => new RegExp(word.replace(/[$()*+.?[-^{|}]/g, "\\$&"), "giu"));
  return (characters) => {
    const text = characters.join("");
    const marks = characters.map(() => false);
    for (const { 0: found, index } of finders.flatMap((finder) => [...text.matchAll(finder)])) {
      const start = [...text.slice(0, index)].length;
      marks.fill(true, start, start + [...found].length);
    }
    return marks;
  };
}
