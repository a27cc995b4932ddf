// The root package.json serves `npm install` from git, and web/package.json serves `npm pack`.
// They must describe one package.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { repository } from "./support/folders.mjs";

const read = (file) => readFileSync(join(repository, file), "utf8");
const root = JSON.parse(read("package.json"));

test("both manifests describe the same package", () => {
  const packed = JSON.parse(read("web/package.json").replace(/\bdist\b/g, "builder/generated/npm"));
  for (const field of ["name", "version", "description", "license", "type", "engines", "files", "types", "exports"]) {
    assert.deepEqual(packed[field], root[field], field);
  }
});

test("the package has the crates' version", () => {
  assert.equal(root.version, /^version = "(.*)"$/m.exec(read("Cargo.toml"))[1]);
});

test("every export is checked in", () => {
  const files = (target) => (typeof target === "string" ? [target] : Object.values(target).flatMap(files));
  for (const file of files(root.exports)) assert.ok(existsSync(join(repository, file)), file);
});

test("installing from git runs no build and brings no dependency", () => {
  assert.deepEqual([root.scripts, root.workspaces, root.dependencies], [undefined, undefined, undefined]);
});

test("the lock files name no mirror", () => {
  assert.doesNotMatch(read("package-lock.json"), /"resolved"/);
  assert.equal(new Set(read("Cargo.lock").match(/^source = .*$/gm)).size, 1);
});
