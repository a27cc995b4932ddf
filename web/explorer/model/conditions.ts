// What narrows a view beside the box, each in words and with the way to drop it.
import { folderPath } from "./pattern.js";
import { extensionsOf, scopeOf } from "./scope.js";
import { columnTitle, type Terms } from "./terms.js";
import type { View } from "./view.js";

export interface Narrowing {
  /** Such as `Author`, and `Ada`. */
  name: string;
  text: string;
  without: Partial<View>;
}

const TESTS = { is: "", has: " contains", min: " from", max: " to" };

export function narrowingsOf(view: View, terms: Terms): Narrowing[] {
  const [scope, extensions] = [scopeOf(view), extensionsOf(view)];
  const { min, max } = view;
  const range = min === max ? min : [min && `from ${min}`, max && `to ${max}`].filter(Boolean).join(" ");
  const all: (Narrowing | "" | 0)[] = [
    scope.length && { name: "In", text: folderPath(scope), without: { in: "" } },
    // The box holds one or the other, but a link may have both.
    view.path && view.q && { name: "Words", text: view.q, without: { q: "" } },
    range && { name: terms.value.replace(" (UTC)", ""), text: range, without: { min: "", max: "" } },
    ...extensions.map((extension) => ({
      name: "File type",
      text: `.${extension}`,
      without: { ext: extensions.filter((other) => other !== extension).join("/") },
    })),
    ...view.filters.map((filter) => ({
      name: columnTitle(filter.column) + TESTS[filter.test],
      text: filter.text || "(none)",
      without: { filters: view.filters.filter((other) => other !== filter) },
    })),
  ];
  return all.filter((one) => typeof one === "object");
}
