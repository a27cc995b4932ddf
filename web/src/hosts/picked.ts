// An index in files that the user picked or dropped.
import { ensure } from "../question.js";
import { ENTRY_FILE, type Host, MissingFile } from "./host.js";

export function pickedHost(source: Iterable<File> | ArrayLike<File>): Host {
  const isIterable = typeof Object(source)[Symbol.iterator] === "function";
  const hasItems = typeof source === "object" && source !== null && (isIterable || 0 in source);
  const files = hasItems ? Array.from(source) : [];
  ensure(files.length && files.every((file) => file?.arrayBuffer), "the source", "a URL, or the files of an index");
  ensure(files.filter(({ name }) => name === ENTRY_FILE).length < 2, "the files", "those of one index, not several");
  const byName = new Map(files.map((file) => [file.name, file]));
  return {
    place: "",
    isLocal: true,
    async read(name, range) {
      const file = byName.get(name);
      if (!file) throw new MissingFile("it is not among the files; pick the index's whole folder");
      if (!range) return { status: 200, body: file.stream() };
      return { status: 206, body: new Uint8Array(await file.slice(...range).arrayBuffer()) };
    },
  };
}
