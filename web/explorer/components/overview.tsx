// How many keys match, and how they spread over the values.
import type { Navigate, Task } from "../hooks.js";
import { counted, formatBytes, formatRoughly } from "../model/format.js";
import { allowsLog } from "../model/scale.js";
import type { Search } from "../model/search.js";
import type { Summary } from "../model/summary.js";
import type { View } from "../model/view.js";
import { Histogram } from "./histogram.js";
import { Icon } from "./icon.js";
import { Failure } from "./notice.js";
import { Toggle } from "./toggle.js";

interface Props {
  search: Search | undefined;
  summary: Task<Summary | undefined>;
  askExact: () => void;
  view: View;
  navigate: Navigate;
}

function headline({ atLeast, atMost }: Summary): string {
  if (atLeast === atMost) return counted(atMost, "match", "matches");
  return `${atLeast ? `${formatRoughly(atLeast)} to` : "Up to"} ${formatRoughly(atMost)} matches`;
}

export function Overview({ search, summary, askExact, view, navigate }: Props) {
  const figures = search && summary.value;
  const scale = figures?.scale;
  return (
    <section class="panel overview" aria-label="Matches by value" data-stale={summary.loading}>
      <div class="panel-head">
        <h2 aria-live="polite">{figures ? headline(figures) : "Matches"}</h2>
        {figures?.exactBytes !== undefined && (
          <p class="estimate">
            {figures.precision === "close" ? "The bars are estimates." : "The bars show only where matches may lie."}{" "}
            <button type="button" class="link" onClick={askExact} disabled={summary.loading}>
              Count exactly ({formatBytes(figures.exactBytes)})
            </button>
          </p>
        )}
        <div class="tools">
          {view.min || view.max ? (
            <button type="button" onClick={() => navigate({ min: "", max: "" })}>
              <Icon name="close" />
              Clear range
            </button>
          ) : (
            <span class="hint">Drag across the bars to set a range</span>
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
