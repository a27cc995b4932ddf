// Writes a sample of samples.mjs with the command under test.
import { rscas } from "../support/command.mjs";
import { temporaryFolder } from "../support/folders.mjs";
import { table } from "./samples.mjs";

/** Unless `hasIndexes`, it has no column indexes, as those of release 2 have none. */
export function writeSample({ groups, header, flags, isLinked, hasIndexes }, version, index) {
  const layout = ["--format-version", String(version), ...(hasIndexes ? [] : ["--no-index", "all"]), ...flags];
  const inputOf = (keys) => ({ input: table(header ? [header, ...keys] : keys) });
  const build = (keys, output) => {
    rscas(["build", "-", "-o", output, ...layout], inputOf(keys));
    return output;
  };
  if (isLinked) {
    const shards = groups.map((keys) => build(keys, temporaryFolder()));
    rscas(["link", ...shards, "-o", index]);
    return;
  }
  build(groups[0], index);
  for (const keys of groups.slice(1)) rscas(["add", index, "-", "--grace", "0"], inputOf(keys));
}
