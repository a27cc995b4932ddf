// Makes the sample indexes of a new format: `node tests/golden/make.mjs format-N`.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { repository } from "../support/folders.mjs";
import { samples, samplesOf } from "./samples.mjs";
import { writeSample } from "./write.mjs";

const root = join(repository, "tests/golden", process.argv[2]);
mkdirSync(root);
const version = Number(process.argv[2].slice("format-".length));
for (const name of samplesOf(version)) writeSample(samples[name], version, join(root, name));
