// Makes the sample indexes that a format lacks: `node tests/golden/make.mjs format-N`.
// It never touches one that exists.
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { repository } from "../support/folders.mjs";
import { samples, samplesOf } from "./samples.mjs";
import { writeSample } from "./write.mjs";

const root = join(repository, "tests/golden", process.argv[2]);
mkdirSync(root, { recursive: true });
const version = Number(process.argv[2].slice("format-".length));
for (const name of samplesOf(version)) {
  if (!existsSync(join(root, name))) writeSample(samples[name], version, join(root, name));
}
