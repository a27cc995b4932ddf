// The manual's nginx lines, in a server that has locations of its own.
import assert from "node:assert/strict";
import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { buildIndex, rscas } from "../support/command.mjs";
import { temporaryFolder } from "../support/folders.mjs";
import { hostingBlocks } from "../support/manual.mjs";
import { startNginx } from "../support/nginx.mjs";

const [index, root, users] = [buildIndex([["/a.c", 1, "r"]]), temporaryFolder(), join(temporaryFolder(), "users")];
const part = readdirSync(index).find((name) => name.endsWith(".bin"));
cpSync(index, join(root, "private"), { recursive: true });
writeFileSync(join(root, "page.html"), "<p>mine");
writeFileSync(users, "me:{PLAIN}pw\n");

const { origin, stop } = await startNginx(
  root,
  `add_header X-Frame-Options DENY;
  location /private/ { auth_basic private; auth_basic_user_file ${users}; }
  location /aliased/ { alias ${index}/; }
  ${hostingBlocks("nginx", "nginx").join("")}`,
);
after(stop);

const password = `Basic ${btoa("me:pw")}`;
const head = (path, headers) => fetch(origin + path, { method: "HEAD", headers });

test("auth_basic still guards every file", async () => {
  for (const file of ["index.rscas", part]) assert.equal((await head(`/private/${file}`)).status, 401);
  assert.equal(rscas(["query", `${origin}/private/`, "*.c", "-H", `Authorization: ${password}`]), "/a.c\t1\tr\n");
});

test("alias still finds them", () => {
  assert.equal(rscas(["query", `${origin}/aliased/`, "*.c"]), "/a.c\t1\tr\n");
});

test("the index's files get their headers and keep the server's, and no other file changes", async () => {
  const seen = async (path) => {
    const { status, headers } = await head(path, { Authorization: password });
    return [
      status,
      ...["Access-Control-Allow-Origin", "Cache-Control", "X-Frame-Options"].map((name) => headers.get(name)),
    ];
  };
  for (const folder of ["/private", "/aliased"]) {
    assert.deepEqual(await seen(`${folder}/index.rscas`), [200, "*", "no-cache", "DENY"]);
    assert.deepEqual(await seen(`${folder}/${part}`), [200, "*", "max-age=31536000, immutable", "DENY"]);
    assert.deepEqual(await seen(`${folder}/${"0".repeat(32)}.bin`), [404, "*", null, null]);
  }
  assert.deepEqual(await seen("/page.html"), [200, null, null, "DENY"]);
});
