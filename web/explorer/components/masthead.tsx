// The archive's title, and what it holds.
import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import type { Info } from "rscas/slim";
import type { Archive } from "../model/archive.js";
import { briefValue, counted, visible } from "../model/format.js";
import { boxText } from "../model/scope.js";
import type { Terms } from "../model/terms.js";
import { BLANK_VIEW, type View, viewLink } from "../model/view.js";

function Facts({ info: { keys, min, max }, terms }: { info: Info; terms: Terms }) {
  const ends = new Set([min, max].flatMap((end) => (end === undefined ? [] : briefValue(end, terms.measure))));
  return (
    <ul class="facts" aria-label="What the index holds">
      <li>{visible(counted(keys, terms.one, terms.many))}</li>
      {ends.size > 0 && <li>{[...ends].join(" to ")}</li>}
    </ul>
  );
}

interface Props {
  view: View;
  archive?: Archive;
  terms?: Terms;
  children: ComponentChildren;
}

export function Masthead({ view, archive, terms, children }: Props) {
  const title = visible(archive?.index.info.title || "Archive explorer");
  const subject = visible(boxText(view) || view.in);
  useEffect(() => {
    document.title = [subject, title].filter(Boolean).join(" · ");
  }, [subject, title]);
  return (
    <header class="masthead">
      <a class="home" href={viewLink({ ...BLANK_VIEW, index: view.index })}>
        <svg class="logo" viewBox="0 0 32 32" aria-hidden="true">
          <path d="M8 24 14 8M19 24v-7M25 24V12" />
        </svg>
        <h1>{title}</h1>
      </a>
      {archive && terms && <Facts info={archive.index.info} terms={terms} />}
      {archive?.origin && <p class="origin">{visible(archive.origin)}</p>}
      {children}
    </header>
  );
}
