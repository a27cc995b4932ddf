// The box and the bounds, what else narrows the search, and its mistakes.
import type { Row } from "rscas/slim";
import { narrowingsOf } from "../model/conditions.js";
import { briefValue, capitalised, visible } from "../model/format.js";
import type { Mistake } from "../model/search.js";
import { NO_SEARCH } from "../model/view.js";
import { Examples, Help } from "./examples.js";
import { Icon } from "./icon.js";
import { usePage } from "./page.js";
import { SearchBox } from "./search-box.js";
import { mistakeId, TextField } from "./text-field.js";

function Explanation({ mistake: { field, message, position } }: { mistake: Mistake }) {
  const { path } = usePage().view;
  const [culprit = " ", ...after] = path.slice(position);
  return (
    <p class="mistake" id={mistakeId(field)} role="alert">
      {position !== undefined && (
        <code>
          {visible(path.slice(0, position))}
          <mark>{visible(culprit)}</mark>
          {visible(after.join(""))}
        </code>
      )}
      {visible(capitalised(message))}
    </p>
  );
}

interface Props {
  mistakes: Mistake[];
  sample: Row[];
  /** Moves the keyboard past the folders and facets. */
  skip: () => void;
}

export function SearchForm({ mistakes, sample, skip }: Props) {
  const { archive, terms, view, link } = usePage();
  const narrowings = narrowingsOf(view, terms);
  // A placeholder shows what may be typed, and a bound has no currency sign.
  const plain = { ...terms.measure, currency: undefined };
  return (
    <search class="query">
      <div class="search-form">
        <SearchBox isWrong={mistakes.some(({ field }) => field === "path")} />
        {(["min", "max"] as const).map((field) => (
          <TextField
            key={field}
            field={field}
            label={visible(terms[field])}
            value={view[field]}
            placeholder={briefValue(archive.index.info[field] ?? 0, plain).replaceAll(",", "")}
            change={(text) => ({ [field]: text })}
            mistakes={mistakes}
          />
        ))}
      </div>
      {mistakes.map((mistake) => (
        <Explanation key={mistake.field} mistake={mistake} />
      ))}
      <div class="hints">
        <button type="button" class="skip" onClick={skip}>
          Skip to the results
        </button>
        {narrowings.length ? (
          <nav class="chips narrowings" aria-label="Active filters">
            {narrowings.map(({ name, text, without }) => (
              <a key={name + text} href={link(without)} aria-label={visible(`Remove ${name} ${text}`)}>
                {visible(name)} <b>{visible(text)}</b>
                <Icon name="close" />
              </a>
            ))}
            <a class="clear" href={link(NO_SEARCH)}>
              Clear all
            </a>
          </nav>
        ) : (
          <Examples rows={sample} />
        )}
        <Help />
      </div>
    </search>
  );
}
