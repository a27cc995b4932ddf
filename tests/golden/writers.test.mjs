// With `--no-index all`, today's writers make the very bytes that release 2 made.
// The spec's reader understands those, and the column indexes too.
//
// hashes.json was recorded with the command of commit 3bb3da4. If a test fails here, a change has
// altered what users' builds write. Mend the change, and leave the hash.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { rscas } from "../support/command.mjs";
import { repository, temporaryFolder } from "../support/folders.mjs";
import { readIndex } from "./reader.mjs";
import { changes, described, samples } from "./samples.mjs";
import { writeSample } from "./write.mjs";

const recorded = JSON.parse(readFileSync(join(repository, "tests/golden/hashes.json"), "utf8"));
const columnFlags = samples.columns.flags.slice(2);

/** The golden samples, and some that have three levels. Each level is too large to join the next. */
const cases = {
  ...samples,
  "three levels": {
    groups: [changes(0, 9000), changes(9000, 13_200), changes(13_200, 13_300)],
    flags: ["--value-type", "time"],
    levels: 3,
  },
  "levels with columns": {
    since: 2,
    groups: [described(0, 4200), described(4200, 4300)],
    header: samples.columns.header,
    flags: [...columnFlags, "--leaf-size", "50"],
    levels: 2,
  },
  "the paper's partitioning with columns": {
    since: 2,
    groups: [described(0, 700)],
    header: samples.columns.header,
    flags: [...columnFlags, "--leaf-size", "8", "--partitioning", "alternating"],
  },
};

/** One hash of the names and contents of all the files that a reader needs. */
function hashOf(folder) {
  const hash = createHash("sha256");
  const names = readdirSync(folder).filter((name) => !name.startsWith(".rscas-"));
  for (const name of names.sort()) hash.update(name).update(readFileSync(join(folder, name)));
  return hash.digest("hex").slice(0, 32);
}

for (const version of [1, 2]) {
  for (const [name, sample] of Object.entries(cases)) {
    if ((sample.since ?? 1) > version || sample.hasIndexes) continue;
    test(`a fresh "${name}" in format ${version} has the recorded bytes`, () => {
      const index = join(temporaryFolder(), "index");
      writeSample(sample, version, index);
      assert.equal(hashOf(index), recorded[`format ${version}, ${name}`]);

      const [rows] = readIndex(index, version);
      const found = rows.map(({ path, value, ref, cells }) => [path, value, ref, ...cells].join());
      assert.deepEqual(found.sort(), sample.groups.flat().map(String).sort());
      if (sample.levels) assert.equal(JSON.parse(rscas(["info", index, "--json"])).levels.length, sample.levels);
    });
  }
}

for (const [name, sample] of Object.entries(cases)) {
  test(`the column indexes of a fresh "${name}" are as the spec says`, () => {
    const index = join(temporaryFolder(), "index");
    const isCompact = sample.flags.includes("--compact");
    const flags = isCompact || sample.hasIndexes ? sample.flags : [...sample.flags, "--index", "all"];
    writeSample({ ...sample, flags, hasIndexes: true }, 2, index);
    const hasRows = sample.groups.flat().length > 0;
    assert.equal(readIndex(index, 2).indexKinds.length > 0, hasRows && !isCompact);
  });
}
