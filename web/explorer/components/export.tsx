// Saves every match as a file, after asking if that is a large download.
import { useState } from "preact/hooks";
import { useConsent, useTask } from "../hooks.js";
import { type ExportFormat, exportRows, save } from "../model/export.js";
import type { Feed } from "../model/feed.js";
import { counted, formatBytes, visible } from "../model/format.js";
import { ASK_ABOVE_BYTES } from "../model/meter.js";
import { Icon } from "./icon.js";

const FORMATS: [ExportFormat, string][] = [
  ["csv", "CSV"],
  ["jsonl", "JSON Lines"],
];

export function Export({ feed }: { feed: Feed }) {
  const [request, setRequest] = useState<{ feed: Feed; format: ExportFormat }>();
  const job = request?.feed === feed ? request : undefined;
  const [isApproved, approve] = useConsent(job);
  const [written, setWritten] = useState(0);
  const dismiss = () => setRequest(undefined);

  // Resolves to the cost if that needs the user's word.
  const task = useTask(
    async (signal) => {
      if (!job) return undefined;
      const { search, order } = feed;
      setWritten(0);
      const { bytes } = await search.index.explain({ ...search.query, signal });
      if (bytes > ASK_ABOVE_BYTES && !isApproved && !search.isLocal) return bytes;
      save(await exportRows(search, order, job.format, signal, setWritten), `matches.${job.format}`);
      dismiss();
      return undefined;
    },
    [job, isApproved],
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
        <button type="button" class="primary" onClick={approve}>
          Download {formatBytes(cost)}
        </button>
      )}
      <button type="button" onClick={dismiss}>
        Cancel
      </button>
    </div>
  );
}
