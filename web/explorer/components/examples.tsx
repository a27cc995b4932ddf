// Example queries from the index's own data, and a short guide to patterns.
import { useMemo, useRef } from "preact/hooks";
import type { Index, Row } from "rscas/slim";
import { useTask } from "../hooks.js";
import { examplesFrom } from "../model/examples.js";
import { visible } from "../model/format.js";
import { listTop } from "../model/listing.js";
import { type View, viewLink } from "../model/view.js";

const SYNTAX = [
  ["*.c", "a name, at any depth"],
  ["drivers/gpu/", "a folder, with all below it"],
  ["/src/*/main.?s", "* is any run of characters in a name, ? is one"],
  ["/docs/**/*.md", "** is any number of folders"],
  ["*.{c,h}", "either one"],
  ["\\*", "a character itself"],
];

export function Examples({ index, rows, view }: { index: Index; rows: Row[]; view: View }) {
  // Only the first rows to come are used, so that the examples stay put.
  const sample = useRef<Row[]>([]);
  if (!sample.current.length && rows.length) sample.current = rows.slice(0, 100);
  const top = useTask(() => listTop(index), [index]);
  const examples = useMemo(
    () => (top.loading ? [] : examplesFrom(top.value?.pages[0] ?? [], sample.current, index.info)),
    [top.loading, sample.current],
  );
  return (
    <div class="hints">
      <nav class="examples" aria-label="Example searches" aria-busy={top.loading}>
        <span>Try</span>
        {examples.map(({ path, min = "", max = "", note }) => (
          <a key={path} href={viewLink({ ...view, path, min, max })}>
            <code>{visible(path)}</code> {note}
          </a>
        ))}
      </nav>
      <button type="button" class="quiet" popovertarget="syntax">
        Pattern help
      </button>
      <div id="syntax" class="syntax" popover="auto">
        <h2>Patterns</h2>
        <dl>
          {SYNTAX.map(([pattern, meaning]) => (
            <div key={pattern}>
              <dt>
                <code>{pattern}</code>
              </dt>
              <dd>{meaning}</dd>
            </div>
          ))}
        </dl>
        <p>
          Bounds are inclusive.{" "}
          {index.info.valueType === "time"
            ? "Give a year, month, day or time in UTC, such as 2021-06."
            : "Give a number, or a size such as 4kB or 1MiB."}
        </p>
      </div>
    </div>
  );
}
