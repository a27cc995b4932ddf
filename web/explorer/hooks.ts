// The few hooks that tie the page to the URL and to work that takes time.
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Search } from "./model/search.js";
import { parseView, type View, viewLink } from "./model/view.js";

/** The state of work that can be superseded. While `loading`, `value` is the last run's. */
export interface Task<T> {
  value: T | undefined;
  error: Error | undefined;
  loading: boolean;
  retry(): void;
}

/** Runs `work` whenever `inputs` change, and cancels the run before. */
export function useTask<T>(work: (signal: AbortSignal) => Promise<T>, inputs: unknown[]): Task<T> {
  const [attempt, setAttempt] = useState(0);
  const run = useMemo(() => new AbortController(), [...inputs, attempt]);
  const [outcome, setOutcome] = useState<{ run: AbortController; value?: T; error?: Error }>();
  useLayoutEffect(() => {
    work(run.signal).then(
      (value) => run.signal.aborted || setOutcome({ run, value }),
      (error: Error) => run.signal.aborted || setOutcome({ run, error }),
    );
    return () => run.abort();
  }, [run]);
  const loading = outcome?.run !== run;
  return {
    value: outcome?.value,
    error: loading ? undefined : outcome?.error,
    loading,
    retry: () => setAttempt(attempt + 1),
  };
}

/** Renders again whenever `source` sends a "change" event. */
export function useChanges(source: EventTarget | undefined): void {
  const [, setCount] = useState(0);
  useLayoutEffect(() => {
    const changed = () => setCount((count) => count + 1);
    source?.addEventListener("change", changed);
    return () => source?.removeEventListener("change", changed);
  }, [source]);
}

/** Work that may end with a `price` in place of its answer. `buy` accepts that price. */
export interface Purchase<T> extends Task<T> {
  buy(): void;
}

/** Like `useTask`, for a figure that a search's budget pays for. */
export function usePurchase<T extends { price?: number | undefined }>(
  search: Search | undefined,
  work: (search: Search, signal: AbortSignal, granted: number | undefined) => Promise<T | undefined>,
  inputs: unknown[] = [],
): Purchase<T | undefined> {
  const subject = useMemo(() => ({}), [search, ...inputs]);
  const [order, setOrder] = useState<{ subject: object; granted?: number | undefined }>();
  const current = order?.subject === subject ? order : undefined;
  const task = useTask(async (signal) => search && work(search, signal, current?.granted), [subject, current]);
  const price = task.loading ? undefined : task.value?.price;
  // Another's download may have brought the blocks that this one needs.
  useLayoutEffect(() => {
    if (price === undefined) return;
    const again = () => setOrder({ subject });
    search?.budget.addEventListener("change", again);
    return () => search?.budget.removeEventListener("change", again);
  }, [subject, price]);
  return { ...task, buy: () => price && setOrder({ subject, granted: price }) };
}

/** The size of an element, known before it is first painted. */
export function useSize<E extends Element>() {
  const element = useRef<E>(null);
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => entry && setSize(entry.contentRect));
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  return [element, size] as const;
}

export const usePhone = (): boolean => useMedia("(max-width: 760px)");

/** Whether a media query holds now. */
function useMedia(query: string): boolean {
  const media = useMemo(() => matchMedia(query), [query]);
  useChanges(media);
  return media.matches;
}

/** Changes the view. Calls in a row with one `edit` make one step of history, not one a letter. */
export type Navigate = (change: Partial<View>, edit?: object) => void;

/** The view that the URL's fragment describes. */
export function useView(): [View, Navigate] {
  const [view, setView] = useState(() => parseView(location.hash));
  const lastEdit = useRef<object | undefined>(undefined);
  useEffect(() => {
    const follow = () => {
      lastEdit.current = undefined;
      setView(parseView(location.hash));
    };
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  const navigate: Navigate = (change, edit) => {
    const current = parseView(location.hash);
    const link = viewLink({ ...current, ...change });
    if (link === viewLink(current)) return;
    if (edit && edit === lastEdit.current) history.replaceState(null, "", link);
    else history.pushState(null, "", link);
    lastEdit.current = edit;
    setView(parseView(link));
  };
  return [view, navigate];
}

const TYPING_PAUSE_MS = 140;

/** A field's text: it follows `value`, and is handed to `commit` when the typing pauses or ends. */
export function useDraft(value: string, commit: (text: string, edit: object) => void) {
  const [text, setText] = useState(value);
  const state = useRef({ edit: {}, committed: value, timer: 0 }).current;
  useLayoutEffect(() => {
    // Our own commit coming back must not undo what was typed since.
    if (value === state.committed) return;
    clearTimeout(state.timer);
    state.committed = value;
    setText(value);
  }, [value]);
  useEffect(() => () => clearTimeout(state.timer), []);

  const send = (next: string) => {
    clearTimeout(state.timer);
    if (next === state.committed) return;
    state.committed = next;
    commit(next, state.edit);
  };
  return {
    text,
    type(next: string) {
      setText(next);
      clearTimeout(state.timer);
      state.timer = window.setTimeout(() => send(next), TYPING_PAUSE_MS);
    },
    finish(next: string) {
      setText(next);
      send(next);
      state.edit = {};
    },
  };
}
