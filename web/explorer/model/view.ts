// What the page shows, and how that is written in the URL's fragment.

/** A condition on a column. With `is`, empty text stands for a missing cell. */
export interface Filter {
  test: "is" | "has" | "min" | "max";
  column: string;
  text: string;
}

/** Every field is the user's text, and empty for the default. */
export interface View {
  /** Another index's URL, or `local:NAME` for a picked folder. */
  index: string;
  /** Words that the path must hold. */
  q: string;
  path: string;
  /** The folder to search in, unless the pattern names its own. */
  in: string;
  /** Extensions, of which a name must have one. A slash parts them, since no name holds any. */
  ext: string;
  min: string;
  max: string;
  filters: Filter[];
  /** `path` to sort by name. */
  sort: string;
  /** `asc` or `desc`. By default the newest or largest come first, and names ascend. */
  order: string;
  /** `ref`, `path` or `none`: what the rows are gathered by. */
  group: string;
  /** `linear` or `log`, to overrule the histogram's own choice. */
  scale: string;
  /** `large` to give the treemap the page's width. */
  map: string;
  /** The commit that is open, and its time, without which every block would have to be read. */
  commit: string;
  at: string;
}

export const NO_SEARCH = { q: "", path: "", in: "", ext: "", min: "", max: "", filters: [] as Filter[] };

export const BLANK_VIEW: View = {
  index: "",
  ...NO_SEARCH,
  sort: "",
  order: "",
  group: "",
  scale: "",
  map: "",
  commit: "",
  at: "",
};

const FIELDS = Object.keys(BLANK_VIEW).filter((field) => field !== "filters") as Exclude<keyof View, "filters">[];

// A byte that is not UTF-8 is a lone surrogate in a path, which URLs have no standard way to hold.
const LONE_SURROGATE = /[\ud800-\udfff]/u;
const ENCODED_SURROGATE = /%u(d[89a-f][0-9a-f]{2})/g;

const decode = (text: string) =>
  text.replace(ENCODED_SURROGATE, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));

/** With no more escapes than it needs, so that links stay readable. */
const encode = (text: string) =>
  text.replace(/[^\w/*?.,:~@{}-]/gu, (character) =>
    LONE_SURROGATE.test(character) ? `%u${character.charCodeAt(0).toString(16)}` : encodeURIComponent(character),
  );

export function parseView(fragment: string): View {
  const parameters = new URLSearchParams(fragment.replace(/^#/, ""));
  const view: View = { ...BLANK_VIEW, filters: [] };
  for (const field of FIELDS) view[field] = decode(parameters.get(field) ?? "");
  for (const [name, text] of parameters) {
    const [, test, column] = /^(is|has|min|max)\.(.+)$/s.exec(name) ?? [];
    if (column && (text || test === "is")) {
      view.filters.push({ test: test as Filter["test"], column: decode(column), text: decode(text) });
    }
  }
  return view;
}

export function viewLink(view: View): string {
  const fields = FIELDS.filter((field) => view[field]).map((field) => `${field}=${encode(view[field])}`);
  const filters = view.filters.map(({ test, column, text }) => `${test}.${encode(column)}=${encode(text)}`);
  return `#${[...fields, ...filters].join("&")}`;
}

/** The same for two views that differ only in how they show the matches. `#` if all keys match. */
export function searchKey({ q, path, in: folder, ext, min, max, filters }: View): string {
  return viewLink({ ...BLANK_VIEW, q: q.trim(), path, in: folder, ext, min, max, filters });
}

export interface Order {
  sort: "value" | "path";
  order: "asc" | "desc";
}

export function orderOf({ sort, order }: View): Order {
  if (sort === "path") return { sort, order: order === "desc" ? "desc" : "asc" };
  return { sort: "value", order: order === "asc" ? "asc" : "desc" };
}

export function filterTexts({ filters }: View, test: Filter["test"], column: string): string[] {
  return filters.filter((one) => one.test === test && one.column === column).map((one) => one.text);
}

/** The view's filters, with these in place of the ones of the same test and column. */
export function withFilters(view: View, test: Filter["test"], column: string, texts: string[]): Pick<View, "filters"> {
  const others = view.filters.filter((one) => one.test !== test || one.column !== column);
  return { filters: [...others, ...texts.map((text) => ({ test, column, text }))] };
}
