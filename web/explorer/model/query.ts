// The package's query for a view.
import type { Condition, Info, Query } from "rscas/slim";
import { patternsOf } from "./scope.js";
import type { Filter, View } from "./view.js";

export type Conditions = Pick<Query, "path" | "words" | "min" | "max" | "where">;

const FIELD_OF = { has: "contains", min: "min", max: "max" } as const;

/** For the filters of one column. It takes either choices or the others, which `check` sees to. */
export function conditionOf(filters: Filter[]): Condition {
  const choices = filters.filter(({ test }) => test === "is").map(({ text }) => text || null);
  if (choices.length) return choices;
  return Object.fromEntries(filters.map(({ test, text }) => [FIELD_OF[test as "has"], text.trim() || undefined]));
}

export function queryOf(view: View): Conditions {
  const columns = [...new Set(view.filters.map(({ column }) => column))];
  const where = columns.map((name) => [name, conditionOf(view.filters.filter(({ column }) => column === name))]);
  return {
    path: patternsOf(view),
    words: view.q.trim() || undefined,
    min: view.min.trim() || undefined,
    max: view.max.trim() || undefined,
    where: where.length ? Object.fromEntries(where) : undefined,
  };
}

export const allColumns = (info: Info): Query["show"] => (info.columns.length ? "all" : undefined);
