// Saves every match as a file, after asking if that is a large download.
import { useState } from "preact/hooks";
import type { CallOptions } from "rscas/slim";
import { useTask } from "../hooks.js";
import { ASK_ABOVE_BYTES, isTooCostly, quote } from "../model/budget.js";
import { type ExportFormat, exportRows, save } from "../model/export.js";
import type { Feed } from "../model/feed.js";
import { counted, visible } from "../model/format.js";
import { Icon } from "./icon.js";
import { PriceButton } from "./notice.js";

const FORMATS: [ExportFormat, string][] = [
  ["csv", "CSV"],
  ["jsonl", "JSON Lines"],
];

export function Export({ feed }: { feed: Feed }) {
  const [request, setRequest] = useState<{ feed: Feed; format: ExportFormat; granted?: number }>();
  const job = request?.feed === feed ? request : undefined;
  const [written, setWritten] = useState(0);
  const dismiss = () => setRequest(undefined);

  // Resolves to the cost if that needs the user's word.
  const task = useTask(
    async (signal) => {
      if (!job) return undefined;
      const { index, meter, budget, isLocal } = feed.search;
      const { format, granted } = job;
      const maxBytes = isLocal ? undefined : (granted ?? ASK_ABOVE_BYTES);
      setWritten(0);
      if (granted) budget.close();
      const { bytes } = await meter.measure(signal, (options) => index.explain({ ...feed.query, ...options }));
      if (maxBytes && bytes > maxBytes) return quote(bytes);
      try {
        const write = (options: CallOptions) =>
          exportRows(index, { ...feed.query, ...options, maxBytes }, format, setWritten);
        save(await meter.measure(signal, write), `matches.${format}`);
      } catch (error) {
        if (isTooCostly(error)) return quote(bytes, maxBytes);
        throw error;
      }
      budget.downloaded();
      dismiss();
      return undefined;
    },
    [job],
  );

  if (!job) {
    return (
      <div class="tools">
        {FORMATS.map(([format, name]) => (
          <button
            key={format}
            type="button"
            class="quiet"
            aria-label={`Export as ${name}`}
            onClick={() => setRequest({ feed, format })}
          >
            <Icon name="download" />
            {name}
          </button>
        ))}
      </div>
    );
  }
  const cost = task.loading ? undefined : task.value;
  const progress = cost ? "This export is a large download." : `Exporting ${counted(written, "row")}…`;
  return (
    <div class="tools">
      <span role={task.loading ? undefined : "alert"}>
        {task.error ? `The export failed: ${visible(task.error.message)}` : progress}
      </span>
      {cost && (
        <PriceButton action="Download" bytes={cost} buy={() => setRequest({ ...job, granted: cost })} isPrimary />
      )}
      <button type="button" onClick={dismiss}>
        Cancel
      </button>
    </div>
  );
}
