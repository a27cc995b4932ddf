// Makes the sample indexes of a new format: `node tests/golden/make.mjs format-N`.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { rscas } from "../support/command.mjs";
import { repository, temporaryFolder } from "../support/folders.mjs";
import { samples, samplesOf, table } from "./samples.mjs";

const root = join(repository, "tests/golden", process.argv[2]);
mkdirSync(root);
const version = process.argv[2].slice("format-".length);
for (const name of samplesOf(version)) {
  const { groups, header, flags, isLinked } = samples[name];
  const index = join(root, name);
  const build = (keys, output) => {
    rscas(["build", "-", "-o", output, "--format-version", version, ...flags], {
      input: table(header ? [header, ...keys] : keys),
    });
    return output;
  };
  if (isLinked) {
    rscas(["link", ...groups.map((keys) => build(keys, temporaryFolder())), "-o", index]);
  } else {
    build(groups[0], index);
    for (const keys of groups.slice(1)) rscas(["add", index, "-"], { input: table(keys) });
  }
}
