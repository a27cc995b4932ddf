// How the box, the folder and the extensions of a view come together as patterns.
import { folderPath, inFolder, literal, spelledOut, splitAtFolder } from "./pattern.js";
import type { View } from "./view.js";

export const isPattern = (text: string): boolean => /^\/|[*?]|\{.*,.*\}/s.test(text);

/** A pattern with a slash says itself where to look. One without is for names, in any folder. */
const hasOwnFolder = (pattern: string) => pattern.includes("/");

/** What the box holds. A link's pattern that looks like words is written so that it stays one. */
export function boxText({ path, q }: View): string {
  if (!path || isPattern(path)) return path || q;
  return hasOwnFolder(path) ? `/${path}` : `/**/${path}`;
}

/** The view's change for what was typed in the box. */
export function typed(text: string): Partial<View> {
  if (!isPattern(text)) return { q: text, path: "" };
  return { q: "", path: text, ...(hasOwnFolder(text) && { in: "" }) };
}

/** The folder that narrows the search, beside what the box says. */
export function scopeOf(view: View): string[] {
  const inner = view.in.replace(/^\/|\/$/g, "");
  return hasOwnFolder(view.path) || !view.in || view.in === "/" ? [] : inner.split("/");
}

/** The pattern within its folder. Empty for every path. */
export function patternOf(view: View): string {
  const scope = scopeOf(view);
  return scope.length ? literal(folderPath(scope)) + (view.path && `**/${view.path}`) : view.path;
}

/** The deepest folder that holds every match. */
export const folderOf = (view: View): string[] => splitAtFolder(patternOf(view)).folder;

export function toFolder(view: View, folder: string[]): Partial<View> {
  if (hasOwnFolder(view.path)) return { path: inFolder(view.path, folder), in: "" };
  return { in: folder.length ? folderPath(folder) : "" };
}

export const toFile = (path: string): Partial<View> => ({ path: literal(path), q: "", in: "", ext: "" });

/** Patterns cannot be intersected, so an extension narrows only one that takes any name. */
export const takesAnyName = (view: View): boolean => /\/\*\*?$/.test(spelledOut(patternOf(view)));

export const extensionsOf = (view: View): string[] => (takesAnyName(view) ? view.ext.split("/").filter(Boolean) : []);

/** The query's patterns, or nothing for every path. */
export function patternsOf(view: View): string[] | undefined {
  const [pattern, extensions] = [patternOf(view), extensionsOf(view)];
  if (!extensions.length) return pattern ? [pattern] : undefined;
  const folders = spelledOut(pattern).replace(/\/\*\*$/, "/**/*");
  // The dot that starts a hidden file's name starts no extension.
  return extensions.map((extension) => `${folders.slice(0, -1)}?*.${literal(extension)}`);
}
