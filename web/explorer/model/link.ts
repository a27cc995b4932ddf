// Where a reference leads. The template and the row are both a stranger's text.
import type { Row } from "rscas/slim";

/** The URL, if it is an http or https one. */
export function webUrl(text: string, base?: string): URL | undefined {
  try {
    const url = new URL(text, base);
    return url.protocol === "http:" || url.protocol === "https:" ? url : undefined;
  } catch {
    return undefined;
  }
}

/** Keeps `/` and `:`, which paths and SWHIDs need, and restores the bytes that were not UTF-8. */
function encode(text: string): string {
  return text.replace(/[^\w/:.~-]/gu, (character) =>
    /\p{Cs}/u.test(character) ? `%${(character.charCodeAt(0) & 0xff).toString(16)}` : encodeURIComponent(character),
  );
}

export function referenceLink(template: string | undefined, { path, ref }: Row): string | undefined {
  if (!template || (!ref && template.includes("{ref}"))) return undefined;
  // The references are themselves URLs.
  if (template === "{ref}") return webUrl(ref)?.href;
  // A path brings its own first slash.
  const url = template.replace(/\{ref\}|\/?\{path\}/g, (field) => encode(field === "{ref}" ? ref : path));
  return webUrl(url)?.href;
}
