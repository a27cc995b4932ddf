// The few hooks that tie the page to the URL and to work that takes time.
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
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

/** A flag that the user can raise, and that falls when `subject` changes. */
export function useConsent(subject: unknown): [boolean, () => void] {
  const [given, setGiven] = useState<{ subject: unknown }>();
  return [given !== undefined && given.subject === subject, () => setGiven({ subject })];
}

/** Whether a media query holds now. */
export function useMedia(query: string): boolean {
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
