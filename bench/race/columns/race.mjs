// Races questions about columns in Chromium, every call cold, and checks every answer.
//
//   node bench/race/columns/race.mjs [--http2] QUESTIONS INDEX PEERS
//
// `python -m columns`, run in bench/, writes QUESTIONS and the folder PEERS. The peers are credited with their fastest
// plan for each question.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { launchChromium } from "../../../tests/support/chromium.mjs";
import { startHost } from "../host.mjs";
import { loadPage } from "../support.mjs";
import { checkAnswer } from "./check.mjs";
import { peerPlans } from "./plans.mjs";
import { printClass, printHeading, printOverall, printPeerSizes } from "./report.mjs";

const RSCAS_PLAN = { name: "rscas" };

const { values: flags, positionals } = parseArgs({ options: { http2: { type: "boolean" } }, allowPositionals: true });
const [questionsFile, indexFolder, peersFolder] = positionals;
const manifest = JSON.parse(readFileSync(join(peersFolder, "manifest.json")));
const allClasses = Object.entries(JSON.parse(readFileSync(questionsFile)));
const classes = allClasses.filter(([, questions]) => questions.length > 0);
if (classes.length === 0) throw new Error(`${questionsFile} has no questions`);
/** How many requests Chromium makes at once. */
const connections = flags.http2 ? 100 : 6;

const sqliteCodeFolder = dirname(createRequire(import.meta.url).resolve("sql.js-httpvfs"));
const folders = [indexFolder, peersFolder, sqliteCodeFolder];
const host = await startHost(folders, { isHttp2: flags.http2 });
const urlOf = (run, folder) => `${host.origin}/${run}/${folders.indexOf(folder)}/`;
const browser = await launchChromium();
// The host signs its own certificate.
const page = await browser.newPage({ ignoreHTTPSErrors: true });

async function attempt(question, plan) {
  const run = `run${host.traffic.size}`;
  const job = {
    call: question.call,
    query: question.query,
    plan,
    connections,
    url: urlOf(run, plan === RSCAS_PLAN ? indexFolder : peersFolder),
    sqliteCodeUrl: urlOf("code", sqliteCodeFolder),
  };
  const { ms, json } = await page.evaluate((job) => window.timeQuery(job), job);
  checkAnswer(JSON.parse(json), question, plan.name);
  return { ms, plan: plan.name, ...host.traffic.get(run) };
}

async function runHeat(kind, question) {
  const rscas = await attempt(question, RSCAS_PLAN);
  const attempts = [];
  for (const plan of peerPlans(kind, manifest)) attempts.push(await attempt(question, plan));
  const peer = attempts.reduce((a, b) => (b.ms < a.ms ? b : a));
  return { kind, query: question.query, rscas, peer };
}

try {
  await loadPage(page, host.origin, new URL("page.js", import.meta.url));
  printHeading();
  const results = [];
  for (const [kind, questions] of classes) {
    // Compiles the code that each side needs for this class, and opens the connections.
    await attempt(questions[0], RSCAS_PLAN);
    await attempt(questions[0], peerPlans(kind, manifest)[0]);
    const heats = [];
    for (const question of questions) heats.push(await runHeat(kind, question));
    printClass(heats);
    results.push(heats);
  }
  printOverall(results);
  printPeerSizes(manifest);
  for (const [kind, questions] of allClasses) {
    if (questions.length === 0) console.log(`- left out, since the history yields no such question: ${kind}`);
  }
} finally {
  await browser.close();
  host.stop();
}
