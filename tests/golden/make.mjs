// Makes the sample indexes of a new format: `node tests/golden/make.mjs format-N`.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { rscas } from "../support/command.mjs";
import { repository, temporaryFolder } from "../support/folders.mjs";
import { samples, table } from "./samples.mjs";

const root = join(repository, "tests/golden", process.argv[2]);
mkdirSync(root);
for (const [name, { groups, flags, isLinked }] of Object.entries(samples)) {
  const index = join(root, name);
  const build = (keys, output) => {
    rscas(["build", "-", "-o", output, ...flags], { input: table(keys) });
    return output;
  };
  if (isLinked) {
    rscas(["link", ...groups.map((keys) => build(keys, temporaryFolder())), "-o", index]);
  } else {
    build(groups[0], index);
    for (const keys of groups.slice(1)) rscas(["add", index, "-"], { input: table(keys) });
  }
}
