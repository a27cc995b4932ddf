// The one box, for words or a pattern. It completes paths from the index's folder summary.
import { useEffect, useRef, useState } from "preact/hooks";
import type { FolderEntry, Index } from "rscas/slim";
import { useDraft, useTask } from "../hooks.js";
import { EXTRA_BYTES } from "../model/budget.js";
import { formatRoughly, visible } from "../model/format.js";
import { literal, plainText } from "../model/pattern.js";
import { boxText, isPattern, typed } from "../model/scope.js";
import { Icon } from "./icon.js";
import { usePage } from "./page.js";

/** The fullest few are offered, out of the first so many by name. */
const MAX_COMPLETIONS = 8;
const MAX_CANDIDATES = 500;

interface Completion extends FolderEntry {
  pattern: string;
}

async function complete(index: Index, text: string, signal: AbortSignal): Promise<Completion[]> {
  const path = text.startsWith("/") && plainText(text);
  if (!path) return [];
  const cut = path.lastIndexOf("/") + 1;
  const [folder, prefix] = [path.slice(0, cut), path.slice(cut)];
  const { entries } = await index.list(folder, { prefix, limit: MAX_CANDIDATES, maxBytes: EXTRA_BYTES, signal });
  return entries
    .map((entry) => ({ ...entry, pattern: literal(folder + entry.name) + (entry.kind === "folder" ? "/" : "") }))
    .filter(({ pattern }) => pattern !== text)
    .sort((a, b) => b.count - a.count)
    .slice(0, MAX_COMPLETIONS);
}

/** `/` moves to the field from anywhere but another field. */
function useSlashToFocus() {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    const listener = (event: KeyboardEvent) => {
      const isTyping = event.target instanceof HTMLInputElement && event.target.type !== "checkbox";
      if (event.key !== "/" || event.ctrlKey || event.metaKey || isTyping) return;
      event.preventDefault();
      input.current?.focus();
    };
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  }, []);
  return input;
}

export function SearchBox({ isWrong }: { isWrong: boolean }) {
  const { archive, terms, view, navigate } = usePage();
  const { index } = archive;
  const input = useSlashToFocus();
  const draft = useDraft(boxText(view), (text, edit) => navigate(typed(text), edit));
  const mode = draft.text.trim() && (isPattern(draft.text) ? "Pattern" : "Words");
  const [isOpen, setOpen] = useState(false);
  const [active, setActive] = useState(-1);
  // A failure here only costs the suggestions. The search itself reports what is wrong.
  const begun = isOpen ? draft.text : "";
  const found = useTask((signal) => complete(index, begun, signal), [index, begun]);
  const completions = (isOpen && found.value) || [];

  const accept = (completion: Completion | undefined) => {
    draft.finish(completion?.pattern ?? draft.text);
    setOpen(completion?.kind === "folder");
    setActive(-1);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      setOpen(true);
      // The field itself is one of the stops, at -1.
      setActive(((active + 1 + step + completions.length + 1) % (completions.length + 1)) - 1);
    } else if (event.key === "Enter" || (event.key === "Tab" && completions[active])) accept(completions[active]);
    else if (event.key === "Escape") accept(undefined);
    else return;
    event.preventDefault();
  };

  return (
    <div class="combobox">
      <label class="field">
        <Icon name="search" />
        <input
          ref={input}
          value={draft.text}
          role="combobox"
          aria-label="Search"
          data-mode={mode}
          aria-autocomplete="list"
          aria-controls="completions"
          aria-expanded={completions.length > 0}
          aria-activedescendant={completions[active] ? `completion-${active}` : undefined}
          aria-invalid={isWrong}
          aria-describedby={isWrong ? "path-mistake" : "box-mode"}
          placeholder={`Search ${terms.kind === "history" ? "files" : terms.many} by word or pattern`}
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          onInput={(event) => {
            draft.type(event.currentTarget.value);
            setOpen(true);
            setActive(-1);
          }}
          onBlur={() => accept(undefined)}
          onKeyDown={onKeyDown}
        />
        <span id="box-mode" class="mode" hidden={!mode}>
          {mode}
        </span>
        {!mode && <kbd title="Press / to search">/</kbd>}
      </label>
      <div id="completions" class="completions" role="listbox" aria-label="Paths" hidden={!completions.length}>
        {completions.map((completion, n) => (
          <div
            key={completion.pattern}
            id={`completion-${n}`}
            role="option"
            tabIndex={-1}
            aria-selected={n === active}
            onMouseDown={(event) => {
              // Keeps the focus in the field.
              event.preventDefault();
              accept(completion);
            }}
          >
            <Icon name={completion.kind} />
            <span class="name">{visible(completion.pattern)}</span>
            <span class="count">{formatRoughly(completion.count)}</span>
          </div>
        ))}
      </div>
    </div>
  );
}
