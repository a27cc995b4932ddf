// A scrolling list that draws only the lines in sight, however many there are.
// biome-ignore-all lint/a11y/noStaticElementInteractions: it has a role, which its user chooses
// biome-ignore-all lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
import type { ComponentChildren } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";

/** Firefox draws nothing taller than about 17 million pixels. A taller list is scaled to fit. */
const MAX_HEIGHT = 12_000_000;
const SPARE_LINES = 4;

interface Props {
  role: "rowgroup" | "list";
  count: number;
  lineHeight: number;
  /** The list returns to its top when this changes. */
  identity: unknown;
  line: (index: number, top: number) => ComponentChildren;
  /** Called while the last lines are in sight. */
  onEnd: () => void;
}

export function VirtualList({ role, count, lineHeight, identity, line, onEnd }: Props) {
  const scroller = useRef<HTMLDivElement>(null);
  // Measuring forces a layout, so the first lines are drawn for a guess.
  const [{ scrollTop, height }, setViewport] = useState({ scrollTop: 0, height: innerHeight / 2 });
  const measure = () => {
    if (scroller.current) setViewport({ scrollTop: scroller.current.scrollTop, height: scroller.current.clientHeight });
  };
  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    if (scroller.current) observer.observe(scroller.current);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    if (!scrollTop) return;
    scroller.current?.scrollTo(0, 0);
    measure();
  }, [identity]);

  const fullHeight = count * lineHeight;
  const drawnHeight = Math.min(fullHeight, MAX_HEIGHT);
  const stretch = fullHeight > drawnHeight ? (fullHeight - height) / (drawnHeight - height) : 1;
  const offset = scrollTop * stretch;
  const first = Math.max(Math.floor(offset / lineHeight) - SPARE_LINES, 0);
  const end = Math.min(Math.ceil((offset + height) / lineHeight) + SPARE_LINES, count);
  useEffect(() => {
    if (end === count) onEnd();
  });

  // In a scaled list the browser's own steps would leap over lines.
  const scrollBy = (event: Event, pixels: number | undefined) => {
    if (stretch === 1 || !pixels) return;
    event.preventDefault();
    scroller.current?.scrollBy(0, Math.sign(pixels) * Math.max(Math.abs(pixels) / stretch, 1));
  };
  const page = height - lineHeight;
  const steps: Record<string, number> = { ArrowDown: lineHeight, ArrowUp: -lineHeight, PageDown: page, PageUp: -page };

  return (
    <div
      ref={scroller}
      class="scroller"
      role={role}
      tabIndex={0}
      onScroll={measure}
      onWheel={(event) => scrollBy(event, event.ctrlKey ? 0 : event.deltaY * (event.deltaMode ? lineHeight : 1))}
      onKeyDown={(event) => scrollBy(event, steps[event.key])}
    >
      <div class="lines" style={{ height: `${drawnHeight}px`, "--line-height": `${lineHeight}px` }}>
        {Array.from({ length: Math.max(end - first, 0) }, (_, n) =>
          line(first + n, (first + n) * lineHeight - offset + scrollTop),
        )}
      </div>
    </div>
  );
}
