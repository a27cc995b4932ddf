// Imports run one way: no Rust file of the product reaches itself through what it uses, and the
// library knows nothing of the command. A re-export is followed to the file that defines the name.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { repository } from "./support/folders.mjs";

/** `a::{b, c::d}` as `[["a", "b"], ["a", "c", "d"]]`. */
function flatten(tree) {
  const [paths, prefixes] = [[], [[]]];
  let path = [];
  for (const token of `${tree.replace(/ as \w+/g, "")},`.match(/\w+|[{},]/g)) {
    if (token === "{") prefixes.push([...prefixes.at(-1), ...path]);
    else if (/\w/.test(token)) path.push(token);
    else if (path.length) paths.push([...prefixes.at(-1), ...path]);
    if (token === "}") prefixes.pop();
    if (!/\w/.test(token)) path = [];
  }
  return paths;
}

/** The modules of a crate by their paths, such as "sort/merge", without tests and comments. */
function modulesOf(crate) {
  const folder = join(repository, crate, "src");
  const files = readdirSync(folder, { recursive: true }).filter((file) => /(?<!main)\.rs$/.test(file));
  const module = (file) => {
    const code = readFileSync(join(folder, file), "utf8").replace(/#\[cfg\(test\)\]\nmod \w+ \{.*|\/\/[^\n]*/gs, "");
    const statements = [...code.matchAll(/^ *(pub(?:\([^)]*\))? )?use ([^;]+);/gm)];
    const paths = (isPublic) => statements.filter((one) => !!one[1] === isPublic).flatMap((one) => flatten(one[2]));
    const rest = statements.reduce((text, [statement]) => text.replace(statement, ""), code);
    const inline = (rest.match(/\b[a-z_]+(::\w+)+/g) ?? []).map((path) => path.split("::"));
    const name = file.replace(/(^lib|\/mod)?\.rs$/, "");
    return [name, { code, exports: paths(true), imports: paths(false), uses: [...paths(false), ...inline] }];
  };
  return new Map(files.filter((file) => !/\btests\b/.test(file)).map(module));
}

/** The module that defines what `path` names inside `from`, unless that is in another crate. */
function resolve(modules, from, [first, ...rest], isStart = true) {
  const child = from ? `${from}/${first}` : first;
  const next = { crate: "", self: from, super: from.split("/").slice(0, -1).join("/") }[first];
  if (first === undefined) return from;
  if (typeof next === "string") return resolve(modules, next, rest, false);
  if (modules.has(child)) return resolve(modules, child, rest, false);
  const { exports, imports } = modules.get(from);
  const origin = [...exports, ...imports].find((path) => path.at(-1) === first && path[0] !== first);
  if (origin) return resolve(modules, from, [...origin, ...rest]);
  return isStart ? undefined : from;
}

function graphOf(crate) {
  const modules = modulesOf(crate);
  const targets = (name, { uses }) => uses.map((path) => resolve(modules, name, path));
  const edges = ([name, module]) => [name, new Set(targets(name, module).filter((to) => (to ?? name) !== name))];
  return new Map([...modules].map(edges));
}

function circlesIn(graph) {
  const [circles, done] = [[], new Set()];
  const visit = (name, trail) => {
    if (trail.includes(name)) return circles.push([...trail.slice(trail.indexOf(name)), name].join(" -> "));
    if (done.has(name)) return;
    for (const next of graph.get(name)) visit(next, [...trail, name]);
    done.add(name);
  };
  for (const name of graph.keys()) visit(name, []);
  return circles;
}

for (const crate of ["core", "reader", "sources", "builder"]) {
  test(`no file of ${crate}/ is in a circle of imports`, () => {
    const graph = graphOf(crate);
    assert.ok([...graph.values()].filter((targets) => targets.size).length > 3, "no imports were found");
    assert.deepEqual(circlesIn(graph), []);
  });

  test(`only the command in ${crate}/ knows of clap, indicatif and the command`, () => {
    const library = [...modulesOf(crate)].filter(([name]) => name && !name.startsWith("command"));
    const offenders = library.filter(([, { code }]) => /\b(clap|indicatif|crate::command)::/.test(code));
    assert.deepEqual(
      offenders.map(([name]) => name),
      [],
    );
  });
}

test("each folder of builder/ uses only those that a key reaches before it", () => {
  const order = [
    "layout",
    "publish",
    "sort",
    "directory",
    "bulk",
    "structures",
    "inspect",
    "levels",
    "ingest",
    "command",
  ];
  const rank = (name) => order.indexOf(name.split("/")[0]);
  for (const [name, targets] of graphOf("builder")) {
    for (const target of name ? targets : []) assert.ok(rank(target) <= rank(name), `${name} uses ${target}`);
  }
});

test("each stage of a search uses only those before it", () => {
  const order = ["question", "answer", "order", "needs", "filter", "plan", "scan", "late", "collect"];
  const rank = (name) => order.indexOf(name.split("/")[1]);
  const stages = [...graphOf("core")].filter(([name]) => name.startsWith("search/") && rank(name) >= 0);
  assert.ok(stages.length > 30, "no stages were found");
  for (const [name, targets] of stages) {
    for (const target of [...targets].filter((one) => one.startsWith("search/"))) {
      assert.ok(rank(target) >= 0 && rank(target) <= rank(name), `${name} uses ${target}`);
    }
  }
});
