// The ways to narrow a search by its columns: facets, bounds, and words in a commit's subject.
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Column, Row } from "rscas/slim";
import { usePhone } from "../hooks.js";
import { columnFacet, EXTENSIONS, type Facet, isProse, offersExtensions } from "../model/facets.js";
import { visible } from "../model/format.js";
import type { Mistake, Search } from "../model/search.js";
import { columnTitle, measureOf } from "../model/terms.js";
import { type Filter, filterTexts, withFilters } from "../model/view.js";
import { FacetList } from "./facet.js";
import { Icon } from "./icon.js";
import { usePage } from "./page.js";
import { TextField } from "./text-field.js";

function ColumnFields({ column, mistakes }: { column: Column; mistakes: Mistake[] }) {
  const { terms, view } = usePage();
  const title = visible(columnTitle(column.name));
  const example = column.type === "time" ? "any date" : measureOf(column, terms).isBytes ? "any size" : "any";
  const field = (test: Filter["test"], label: string, placeholder: string) => (
    <TextField
      field={`${test}.${column.name}`}
      label={label}
      fullLabel={`${title} ${label}`}
      value={filterTexts(view, test, column.name)[0] ?? ""}
      placeholder={placeholder}
      change={(text) => withFilters(view, test, column.name, text ? [text] : [])}
      mistakes={mistakes}
    />
  );
  return (
    <section class="facet" aria-label={title}>
      <div class="side-head">
        <h2>{title}</h2>
      </div>
      <div class="fields">
        {column.type === "text" ? field("has", "contains", "any text") : field("min", "from", example)}
        {column.type !== "text" && field("max", "to", example)}
      </div>
    </section>
  );
}

interface Props {
  search: Search | undefined;
  rows: Row[];
  mistakes: Mistake[];
}

export function Filters({ search, rows, mistakes }: Props) {
  const { archive, terms, view, navigate } = usePage();
  const { info } = archive.index;
  const [isOpen, setOpen] = useState(false);
  const isPhone = usePhone();
  const list = (facet: Facet, field?: VNode) => (
    <FacetList key={facet.by} facet={facet} search={search} rows={rows} field={field} />
  );
  const sections = info.columns.map((column) => {
    const fields = <ColumnFields key={column.name} column={column} mistakes={mistakes} />;
    return column.type === "text" && !isProse(column.name, terms) ? list(columnFacet(column.name), fields) : fields;
  });
  if (offersExtensions(info, terms, view)) sections.push(list(EXTENSIONS));
  const hasMap = view.map === "large";
  return (
    <>
      {isPhone && (
        <div class="disclosures">
          {sections.length > 0 && (
            <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
              <Icon name="filter" />
              Filters
            </button>
          )}
          <button type="button" aria-expanded={hasMap} onClick={() => navigate({ map: hasMap ? "" : "large" })}>
            <Icon name="grow" />
            Treemap
          </button>
        </div>
      )}
      {(isOpen || !isPhone) && sections}
    </>
  );
}
