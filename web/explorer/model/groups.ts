// Gathers rows under their references, in the order in which each reference first came.
import type { Row } from "rscas/slim";

/** A reference's rows. In a list of lines it is the heading, and its rows follow it. */
export type Group = [Row, ...Row[]];

export type Line = Row | Group;

/** Keeps its work, because `rows` may hold a million and still be growing. */
export class Grouping {
  readonly #groups = new Map<string, Group>();
  #seen = 0;

  constructor(private readonly rows: Row[]) {}

  groups(): Group[] {
    for (const row of this.rows.slice(this.#seen)) {
      const group = this.#groups.get(row.ref);
      if (group) group.push(row);
      else this.#groups.set(row.ref, [row]);
    }
    this.#seen = this.rows.length;
    return [...this.#groups.values()];
  }

  lines(): Line[] {
    const lines: Line[] = [];
    for (const group of this.groups()) {
      lines.push(group);
      for (const row of group) lines.push(row);
    }
    return lines;
  }
}
