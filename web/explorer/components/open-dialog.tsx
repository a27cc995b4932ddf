// The ways to open another index: by URL, by picking a folder, or by dropping one on the page.
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { droppedFolder, type PickedFolder, pickedFolder } from "../model/archive.js";
import { Icon } from "./icon.js";

interface Props {
  openUrl: (url: string) => void;
  openFolder: (folder: PickedFolder) => void;
  close: () => void;
}

export function OpenDialog({ openUrl, openFolder, close }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  const address = useRef<HTMLInputElement>(null);
  const picker = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (picker.current) picker.current.webkitdirectory = true;
    dialog.current?.showModal();
    address.current?.focus();
  }, []);
  const submit = (event: Event) => {
    event.preventDefault();
    openUrl(address.current?.value.trim() ?? "");
  };
  return (
    <dialog ref={dialog} aria-labelledby="open-title" onClose={close}>
      <div class="panel-head">
        <h2 id="open-title">Open an index</h2>
        <button type="button" class="quiet" aria-label="Close" onClick={() => dialog.current?.close()}>
          <Icon name="close" />
        </button>
      </div>
      <form onSubmit={submit}>
        <label class="field">
          <span>Index URL</span>
          <input ref={address} required inputMode="url" placeholder="https://example.org/commits/" spellcheck={false} />
        </label>
        <button type="submit" class="primary">
          Open
        </button>
      </form>
      <div class="drop-hint">
        <button type="button" onClick={() => picker.current?.click()}>
          <Icon name="folder" />
          Choose a folder
        </button>
        <p>or drop an index folder anywhere on the page. Its files stay on this device.</p>
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ currentTarget: { files } }) => files?.length && openFolder(pickedFolder(files))}
        />
      </div>
    </dialog>
  );
}

export function DropTarget({ openFolder }: Pick<Props, "openFolder">) {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const listen = (type: "dragover" | "dragleave" | "drop", act: (event: DragEvent, data: DataTransfer) => void) => {
      const listener = (event: DragEvent) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        act(event, event.dataTransfer);
      };
      addEventListener(type, listener, { signal: listening.signal });
    };
    listen("dragover", () => setOver(true));
    listen("dragleave", (event) => setOver(event.relatedTarget !== null));
    listen("drop", (_, data) => {
      setOver(false);
      // With no files, opening fails and says what an index folder should hold.
      droppedFolder(data).then(openFolder, () => openFolder({ name: "unreadable folder", files: [] }));
    });
    return () => listening.abort();
  }, []);
  return isOver ? <div class="drop-veil">Drop an index folder to open it</div> : null;
}
