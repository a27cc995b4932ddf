// The page's frame: which index is open, and how to open another.
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useTask, useView } from "../hooks.js";
import { LOCAL, openArchive, type PickedFolder } from "../model/archive.js";
import { headStart } from "../model/head-start.js";
import { BLANK_VIEW } from "../model/view.js";
import { Explorer } from "./explorer.js";
import { Icon } from "./icon.js";
import { Masthead } from "./masthead.js";
import { Failure, Notice } from "./notice.js";
import { DropTarget, OpenDialog } from "./open-dialog.js";

/** Until then the page's own notice stays, since drawing another would only delay the opening. */
const PATIENCE_MS = 600;

export function App({ moduleUrl, onShown }: { moduleUrl: string; onShown: () => void }) {
  const [view, navigate] = useView();
  const [picked, setPicked] = useState<Record<string, File[]>>({});
  const [isChoosing, setChoosing] = useState(false);
  const files = view.index.startsWith(LOCAL) ? picked[view.index] : undefined;
  const opening = useTask(
    async (signal) => headStart(await openArchive(view.index, files, moduleUrl, signal), view, signal),
    [view.index, files],
  );
  const archive = opening.loading ? undefined : opening.value;

  const [hasWaited, setWaited] = useState(false);
  const wasShown = useRef(false);
  wasShown.current ||= hasWaited || !opening.loading;
  const isShown = wasShown.current;
  useLayoutEffect(() => {
    if (isShown) return onShown();
    const timer = setTimeout(() => setWaited(true), PATIENCE_MS);
    return () => clearTimeout(timer);
  }, [isShown]);
  if (!isShown) return null;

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
      {archive ? (
        <Explorer key={view.index} archive={archive} view={view} navigate={navigate} opener={chooser("Open…")} />
      ) : (
        <>
          <Masthead view={view}>{chooser("Open…")}</Masthead>
          <main class="alone" aria-busy={opening.loading}>
            {opening.error ? (
              <Failure title="The index could not be opened" error={opening.error} retry={opening.retry}>
                {chooser("Open another index")}
              </Failure>
            ) : (
              <Notice title="Opening the index…" />
            )}
          </main>
        </>
      )}
      {isChoosing && <OpenDialog openUrl={openUrl} openFolder={openFolder} close={() => setChoosing(false)} />}
      <DropTarget openFolder={openFolder} />
    </>
  );
}
