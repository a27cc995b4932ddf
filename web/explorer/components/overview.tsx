// How much matches, and how it spreads over the values.
import { type Purchase, usePurchase } from "../hooks.js";
import { counted, formatBytes, formatRoughly, visible } from "../model/format.js";
import { allowsLog } from "../model/scale.js";
import type { Search } from "../model/search.js";
import { commitsOf, type Summary, sumOf } from "../model/summary.js";
import type { Terms } from "../model/terms.js";
import { Histogram } from "./histogram.js";
import { Failure, PriceButton } from "./notice.js";
import { usePage } from "./page.js";
import { Toggle } from "./toggle.js";

interface Props {
  search: Search | undefined;
  summary: Purchase<Summary | undefined>;
}

function headline({ atLeast, atMost }: Summary, { one, many }: Terms): string {
  if (atLeast === atMost) return counted(atMost, one, many);
  return `${atLeast ? `${formatRoughly(atLeast)} to` : "Up to"} ${formatRoughly(atMost)} ${many}`;
}

/** The second figure of the headline: the bytes of files, or the commits of changes. */
function Total({ search }: Pick<Props, "search">) {
  const { hasSums, kind } = usePage().terms;
  const find = hasSums ? sumOf : kind === "history" ? commitsOf : undefined;
  const total = usePurchase(search, async (one, signal) => find?.(one, signal), [find]);
  const value = Number(total.value?.value ?? 0);
  return (
    <span class="total" aria-busy={total.loading} data-stale={total.loading} title={hasSums ? `${value} bytes` : ""}>
      {value > 0 && (hasSums ? formatBytes(value) : `in ${counted(value, "commit")}`)}
    </span>
  );
}

export function Overview({ search, summary }: Props) {
  const { terms, navigate } = usePage();
  const figures = search && summary.value;
  const scale = figures?.scale;
  return (
    <section class="panel overview" aria-label="Overview" data-stale={summary.loading}>
      <div class="panel-head">
        <h2 aria-live="polite">{figures ? visible(headline(figures, terms)) : "Matches"}</h2>
        <Total search={search} />
        <div class="tools">
          {figures?.price ? (
            <p class="estimate">
              {figures.precision === "close" ? "Bars estimated." : "Bars show where matches may lie."}{" "}
              <PriceButton action="Count exactly" bytes={figures.price} buy={summary.buy} />
            </p>
          ) : (
            scale && <span class="hint">Drag to choose a range</span>
          )}
          {scale && search?.range && allowsLog(search.range, search.index.info) && (
            <Toggle
              label="Scale"
              options={[
                ["log", "Log"],
                ["linear", "Linear"],
              ]}
              value={scale.kind}
              choose={(scale) => navigate({ scale })}
            />
          )}
        </div>
      </div>
      {summary.error ? (
        <Failure title="The matches could not be counted" error={summary.error} retry={summary.retry} />
      ) : scale ? (
        <Histogram scale={scale} buckets={figures.buckets} precision={figures.precision} select={navigate} />
      ) : (
        <div class="histogram" />
      )}
    </section>
  );
}
