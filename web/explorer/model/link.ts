// Where a row leads. The template and the row are both a stranger's text.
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

/** A relative template starts from `base`, the index's folder, and no row can lead it off that site. */
export function rowLink(template: string | undefined, base: URL | undefined, { path, ref }: Row): string | undefined {
  if (!template || (!ref && template.includes("{ref}"))) return undefined;
  // The references are themselves URLs.
  if (template === "{ref}") return webUrl(ref)?.href;
  // A path brings its own first slash.
  const text = template.replace(/\{ref\}|\/?\{path\}/g, (field) => encode(field === "{ref}" ? ref : path));
  if (!/^\.{0,2}\//.test(template)) return webUrl(text)?.href;
  const url = base && webUrl(text, base.href);
  return url?.origin === base?.origin ? url?.href : undefined;
}

/** Whether a link is to the file that the path names, and not to what the reference does. */
export const linksToFiles = (template = ""): boolean => template.includes("{path}") && !template.includes("{ref}");
