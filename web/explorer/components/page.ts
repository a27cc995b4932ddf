// What every part of an open index's page needs to know.
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Navigate } from "../hooks.js";
import type { Archive } from "../model/archive.js";
import type { Terms } from "../model/terms.js";
import type { View } from "../model/view.js";

export interface Page {
  archive: Archive;
  terms: Terms;
  view: View;
  navigate: Navigate;
  /** The link to this view with a change, and with no commit open unless that is the change. */
  link(change: Partial<View>): string;
}

export const PageContext = createContext<Page | undefined>(undefined);

export function usePage(): Page {
  const page = useContext(PageContext);
  if (!page) throw new Error("no index is open");
  return page;
}
