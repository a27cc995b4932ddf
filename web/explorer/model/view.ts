// What the page shows, and how that is written in the URL's fragment.

/** Every field is the user's text, and empty for the default. */
export interface View {
  /** Another index's URL, or `local:NAME` for a picked folder. */
  index: string;
  path: string;
  min: string;
  max: string;
  /** `asc` for the oldest or smallest first. */
  order: string;
  /** `ref` to group the rows by reference. */
  group: string;
  /** `linear` or `log`, to overrule the histogram's own choice. */
  scale: string;
}

export const BLANK_VIEW: View = { index: "", path: "", min: "", max: "", order: "", group: "", scale: "" };

const FIELDS = Object.keys(BLANK_VIEW) as (keyof View)[];

// A byte that is not UTF-8 is a lone surrogate in a path, which URLs have no standard way to hold.
const LONE_SURROGATE = /[\ud800-\udfff]/u;
const ENCODED_SURROGATE = /%u(d[89a-f][0-9a-f]{2})/g;

export function parseView(fragment: string): View {
  const parameters = new URLSearchParams(fragment.replace(/^#/, ""));
  const view = { ...BLANK_VIEW };
  for (const field of FIELDS) {
    const text = parameters.get(field) ?? "";
    view[field] = text.replace(ENCODED_SURROGATE, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  }
  return view;
}

/** The fragment for a view, with no more escapes than it needs, so that links stay readable. */
export function viewLink(view: View): string {
  const encode = (text: string) =>
    text.replace(/[^\w/*?.,:~@{}-]/gu, (character) =>
      LONE_SURROGATE.test(character) ? `%u${character.charCodeAt(0).toString(16)}` : encodeURIComponent(character),
    );
  const fields = FIELDS.filter((field) => view[field]);
  return `#${fields.map((field) => `${field}=${encode(view[field])}`).join("&")}`;
}
