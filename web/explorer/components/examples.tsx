// Example searches from the index's own data, and a short guide to patterns.
import { useMemo } from "preact/hooks";
import type { Row } from "rscas/slim";
import { useTask } from "../hooks.js";
import { examplesFrom } from "../model/examples.js";
import { visible } from "../model/format.js";
import { listTop } from "../model/listing.js";
import { NO_SEARCH } from "../model/view.js";
import { usePage } from "./page.js";

const SYNTAX = [
  ["usb serial", "words: each is somewhere in the path, in any case"],
  ["*.c", "a name, at any depth"],
  ["/drivers/gpu/", "a folder, with all below it"],
  ["/src/*/main.?s", "* is any run of characters in a name, ? is one"],
  ["/docs/**/*.md", "** is any number of folders"],
  ["*.{c,h}", "either one"],
  ["\\*", "a character itself"],
];

export function Examples({ rows }: { rows: Row[] }) {
  const { archive, terms, link } = usePage();
  const { index } = archive;
  const top = useTask(() => listTop(index), [index]);
  const examples = useMemo(
    () => (top.loading ? [] : examplesFrom(top.value?.entries ?? [], rows, terms.measure)),
    [top.loading, rows],
  );
  return (
    <nav class="chips examples" aria-label="Example searches" aria-busy={top.loading}>
      {examples.length > 0 && <span>Try</span>}
      {examples.map(({ search, note }) => (
        <a key={search.q ?? search.path} href={link({ ...NO_SEARCH, ...search })}>
          <b>{visible(search.q ?? search.path ?? "")}</b> {note}
        </a>
      ))}
    </nav>
  );
}

export function Help() {
  const isTime = usePage().terms.measure.valueType === "time";
  return (
    <>
      <button type="button" class="quiet" popovertarget="syntax">
        Search help
      </button>
      <div id="syntax" class="syntax" popover="auto">
        <h2>Words and patterns</h2>
        <p>Text that starts with / or has a wildcard is a pattern. It must match whole names, and capitals matter.</p>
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
          {isTime
            ? "Give a year, month, day or time in UTC, such as 2021-06."
            : "Give a number, or a size such as 4kB or 1MiB."}
        </p>
      </div>
    </>
  );
}
