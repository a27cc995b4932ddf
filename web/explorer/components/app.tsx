// The page's frame: which index is open, what it holds, and how to open another.
import { useEffect, useState } from "preact/hooks";
import type { Info } from "rscas/slim";
import { useTask, useView } from "../hooks.js";
import { LOCAL, openArchive, type PickedFolder } from "../model/archive.js";
import { briefValue, counted, formatBytes, visible } from "../model/format.js";
import { headStart } from "../model/head-start.js";
import { BLANK_VIEW, viewLink } from "../model/view.js";
import { Explorer } from "./explorer.js";
import { Icon } from "./icon.js";
import { Failure, Notice } from "./notice.js";
import { DropTarget, OpenDialog } from "./open-dialog.js";

function Facts({ info }: { info: Info }) {
  const { keys, min, max, bytes } = info;
  const ends = new Set([min, max].flatMap((end) => (end === undefined ? [] : briefValue(end, info))));
  return (
    <ul class="facts" aria-label="What the index holds">
      <li>{counted(keys, "key")}</li>
      {ends.size > 0 && <li>{[...ends].join(" to ")}</li>}
      <li>{formatBytes(bytes)} index</li>
    </ul>
  );
}

export function App({ moduleUrl }: { moduleUrl: string }) {
  const [view, navigate] = useView();
  const [picked, setPicked] = useState<Record<string, File[]>>({});
  const [isChoosing, setChoosing] = useState(false);
  const files = view.index.startsWith(LOCAL) ? picked[view.index] : undefined;
  const opening = useTask(
    async (signal) => headStart(await openArchive(view.index, files, moduleUrl, signal), view, signal),
    [view.index, files],
  );
  const archive = opening.loading ? undefined : opening.value;

  const title = visible(archive?.index.info.title || "Archive explorer");
  useEffect(() => {
    document.title = [visible(view.path), title].filter(Boolean).join(" · ");
  }, [view.path, title]);

  const openUrl = (index: string) => {
    setChoosing(false);
    navigate({ ...BLANK_VIEW, index });
  };
  const openFolder = ({ name, files }: PickedFolder) => {
    setPicked((before) => ({ ...before, [LOCAL + name]: files }));
    openUrl(LOCAL + name);
  };
  const chooser = (text: string) => (
    <button type="button" onClick={() => setChoosing(true)}>
      <Icon name="folder" />
      {text}
    </button>
  );

  return (
    <>
      <header class="masthead">
        <a class="home" href={viewLink({ ...BLANK_VIEW, index: view.index })}>
          <img src="icon.svg" alt="" width="30" height="30" />
          <h1>{title}</h1>
        </a>
        {archive && <Facts info={archive.index.info} />}
        {archive?.origin && <p class="origin">{visible(archive.origin)}</p>}
        {chooser("Open…")}
      </header>
      {archive ? (
        <Explorer archive={archive} view={view} navigate={navigate} />
      ) : (
        <main class="alone" aria-busy={opening.loading}>
          {opening.error ? (
            <Failure title="The index could not be opened" error={opening.error} retry={opening.retry}>
              {chooser("Open another index")}
            </Failure>
          ) : (
            <Notice title="Opening the index…" />
          )}
        </main>
      )}
      {isChoosing && <OpenDialog openUrl={openUrl} openFolder={openFolder} close={() => setChoosing(false)} />}
      <DropTarget openFolder={openFolder} />
    </>
  );
}
