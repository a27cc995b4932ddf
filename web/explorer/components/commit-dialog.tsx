// One commit with all its files, whether or not they match the search.
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useTask } from "../hooks.js";
import { ASK_ABOVE_BYTES } from "../model/budget.js";
import { counted, shortRef, shortValue, visible } from "../model/format.js";
import { allColumns } from "../model/query.js";
import { Avatar, ChangeBadge, PathLink, Reference, usePathMarker } from "./cells.js";
import { Icon } from "./icon.js";
import { Failure, Notice } from "./notice.js";
import { usePage } from "./page.js";

const DRAWN_AT_FIRST = 200;

export function CommitDialog() {
  const { archive, terms, view, navigate } = usePage();
  const { index, isLocal } = archive;
  const { commit, at } = view;
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const marker = usePathMarker(view);
  const [drawn, setDrawn] = useState(DRAWN_AT_FIRST);
  const files = useTask(
    async (signal) => {
      const time = at ? Number(at) : undefined;
      const maxBytes = isLocal ? undefined : ASK_ABOVE_BYTES;
      const query = { min: time, max: time, where: { ref: commit }, show: allColumns(index.info), maxBytes, signal };
      return (await index.query(query).toArray()).sort((a, b) => (a.path < b.path ? -1 : 1));
    },
    [index, commit, at],
  );
  const rows = files.value ?? [];
  const [row] = rows;
  const { author, subject } = row?.columns ?? {};
  return (
    <dialog
      ref={dialog}
      class="commit-dialog"
      aria-labelledby="commit-title"
      aria-busy={files.loading}
      closedby="any"
      onClose={() => navigate({ commit: "", at: "" })}
    >
      <div class="panel-head">
        <h2 id="commit-title">{visible(String(subject ?? `Commit ${shortRef(commit)}`))}</h2>
        <button type="button" class="quiet" aria-label="Close" onClick={() => dialog.current?.close()}>
          <Icon name="close" />
        </button>
      </div>
      {row && (
        <>
          <p class="byline">
            {typeof author === "string" && (
              <>
                <Avatar name={author} />
                <span class="author">{visible(author)}</span>
              </>
            )}
            <span>{shortValue(row.value, terms.measure)} UTC</span>
            <span>{counted(rows.length, "file")}</span>
            <span class="ref">
              <Reference row={row} />
            </span>
          </p>
          <ul aria-label="Files">
            {rows.slice(0, drawn).map((file) => (
              <li key={file.path} class="path">
                <ChangeBadge change={file.columns?.change} />
                <PathLink row={file} marker={marker} />
              </li>
            ))}
          </ul>
          {drawn < rows.length && (
            <button type="button" class="link" onClick={() => setDrawn(drawn * 5)}>
              Show more
            </button>
          )}
        </>
      )}
      {files.error && <Failure title="The commit could not be read" error={files.error} retry={files.retry} />}
      {!row && !files.error && <Notice title={files.loading ? "Reading…" : "The index has no such commit"} />}
    </dialog>
  );
}
