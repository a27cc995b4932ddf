// The bars. Dragging across them, or choosing them with the arrow keys, sets the range.
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Bucket } from "rscas/slim";
import { useSize } from "../hooks.js";
import { counted, formatRoughly } from "../model/format.js";
import { labelledBars, type Scale } from "../model/scale.js";
import type { Precision } from "../model/summary.js";
import { usePage } from "./page.js";

const LABEL_PIXELS = 76;

interface Props {
  scale: Scale;
  buckets: Bucket[];
  precision: Precision;
  select: (bounds: { min: string; max: string }) => void;
}

/** The bar that is pointed at, and while selecting also the bar where that began. */
interface Cursor {
  bar: number;
  anchor?: number | undefined;
}

export function Histogram({ scale, buckets, precision, select }: Props) {
  const [cursor, setCursor] = useState<Cursor>();
  useLayoutEffect(() => setCursor(undefined), [scale.edges.join()]);
  const { terms } = usePage();
  const [frame, { width }] = useSize<HTMLDivElement>();
  const labelCount = width && Math.max(Math.round(width / LABEL_PIXELS), 3);
  const labelled = useMemo(
    () => (labelCount ? labelledBars(scale, buckets.length / labelCount) : []),
    [scale, labelCount],
  );

  const tallest = Math.max(...buckets.map(({ count }) => count), 1);
  const percent = (bars: number) => `${(bars / buckets.length) * 100}%`;
  const clamp = (bar: number) => Math.min(Math.max(bar, 0), buckets.length - 1);
  const ends = ({ bar, anchor = bar }: Cursor) => [Math.min(bar, anchor), Math.max(bar, anchor)] as const;
  const describe = (at: Cursor) => {
    const [first, last] = ends(at);
    const bounds = scale.bounds({ min: buckets[first]?.min ?? 0, max: buckets[last]?.max ?? 0 });
    const count = buckets.slice(first, last + 1).reduce((sum, bucket) => sum + bucket.count, 0);
    const span = bounds.min === bounds.max ? bounds.min : `${bounds.min} to ${bounds.max}`;
    const rough = `${precision === "close" ? "about" : "up to about"} ${formatRoughly(count)} ${terms.many}`;
    return { first, last, bounds, span, count: precision === "exact" ? counted(count, terms.one, terms.many) : rough };
  };
  const chosen = cursor && describe(cursor);

  const barAt = (event: PointerEvent) => {
    const box = (event.currentTarget as Element).getBoundingClientRect();
    return clamp(Math.floor(((event.clientX - box.left) / box.width) * buckets.length));
  };
  const onPointerDown = (event: PointerEvent) => {
    if (event.button !== 0) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    setCursor({ bar: barAt(event), anchor: barAt(event) });
  };
  const onPointerUp = (event: PointerEvent) => {
    if (cursor?.anchor !== undefined) select(describe({ ...cursor, bar: barAt(event) }).bounds);
    setCursor(undefined);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const from = cursor?.bar ?? 0;
    const to = { ArrowLeft: from - 1, ArrowRight: from + 1, Home: 0, End: buckets.length }[event.key];
    if (to !== undefined) setCursor({ bar: clamp(to), anchor: event.shiftKey ? (cursor?.anchor ?? from) : undefined });
    else if (event.key === "Enter" && chosen) select(chosen.bounds);
    else if (event.key === "Escape") setCursor(undefined);
    else return;
    event.preventDefault();
  };

  const spoken = chosen ?? describe({ bar: 0 });
  const middle = chosen ? (chosen.first + chosen.last + 1) / 2 : 0;
  return (
    <div ref={frame} class="histogram" data-precision={precision}>
      <span class="ceiling" aria-hidden="true">
        {buckets.some(({ count }) => count > 0) && formatRoughly(tallest)}
      </span>
      <div
        class="bars"
        role="slider"
        tabIndex={0}
        aria-label="Histogram. Arrow keys move, with Shift they select, and Enter sets the range."
        aria-valuemin={0}
        aria-valuemax={buckets.length - 1}
        aria-valuenow={cursor?.bar ?? 0}
        aria-valuetext={`${spoken.span}: ${spoken.count}`}
        onPointerDown={onPointerDown}
        onPointerMove={(event) => setCursor({ bar: barAt(event), anchor: event.buttons ? cursor?.anchor : undefined })}
        onPointerUp={onPointerUp}
        onPointerLeave={() => setCursor(undefined)}
        onKeyDown={onKeyDown}
        onBlur={() => setCursor(undefined)}
      >
        {chosen && (
          <div
            class="selection"
            style={{ left: percent(chosen.first), width: percent(chosen.last - chosen.first + 1) }}
          />
        )}
        {buckets.map(({ min, count }, bar) => (
          <div
            key={String(min)}
            class="bar"
            data-count={count}
            data-chosen={chosen && bar >= chosen.first && bar <= chosen.last}
            style={{ height: `${(count / tallest) * 100}%` }}
          />
        ))}
        {chosen && (
          <div class="tip" style={{ left: percent(middle), translate: `-${percent(middle)}` }}>
            {chosen.span} <b>{chosen.count}</b>
          </div>
        )}
      </div>
      <div class="axis" aria-hidden="true">
        {labelled.map((bar) => (
          <span key={bar} style={{ left: percent(bar), maxWidth: percent(buckets.length - bar) }}>
            <span>{scale.label(scale.edges[bar] ?? 0)}</span>
          </span>
        ))}
      </div>
    </div>
  );
}
