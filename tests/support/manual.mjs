// The lines that the manual tells users to copy, so that tests run them as they stand.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { repository } from "./folders.mjs";

/** The code blocks of one language under a heading of docs/hosting.md. */
export function hostingBlocks(heading, language) {
  const sections = readFileSync(join(repository, "docs/hosting.md"), "utf8").split(/^#{2,} /m);
  const section = sections.find((text) => text.startsWith(`${heading}\n`)) ?? "";
  const blocks = [...section.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))].map(([, code]) => code);
  assert.ok(blocks.length, `docs/hosting.md has no ${language} block under "${heading}"`);
  return blocks;
}
