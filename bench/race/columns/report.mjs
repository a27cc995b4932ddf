// Prints the figures of the race. A heat is one question's `kind` and `query`, with the result of `rscas` and of the
// fastest `peer`. A result has its `ms`, `bytes` and `requests`, and the name of its `plan`.
import { geometricMean, median, printRow } from "../support.mjs";

const SIDES = ["rscas", "peer"];
const timeRatio = ({ rscas, peer }) => rscas.ms / peer.ms;
const greatest = (items, measure) => items.reduce((a, b) => (measure(b) > measure(a) ? b : a));

function summarise(heats, average) {
  const summary = {};
  for (const side of SIDES) {
    const of = (field) => average(heats.map((heat) => heat[side][field]));
    summary[side] = { ms: of("ms"), bytes: of("bytes"), requests: of("requests") };
  }
  return summary;
}

function mostFrequent(names) {
  return greatest(names, (name) => names.filter((other) => other === name).length);
}

export function printHeading() {
  console.log("| class | rscas | fastest peer | time ratio | the peers' usual plan |");
  console.log("| --- | --- | --- | --- | --- |");
}

export function printClass(heats) {
  const medians = summarise(heats, median);
  const plan = mostFrequent(heats.map(({ peer }) => peer.plan));
  printRow(heats[0].kind, [medians.rscas, medians.peer], [timeRatio(medians).toFixed(2), plan]);
}

/** `classes` has a list of heats for each class. */
export function printOverall(classes) {
  const medians = classes.map((heats) => ({ kind: heats[0].kind, ...summarise(heats, median) }));
  const overall = summarise(medians, geometricMean);
  const ratio = timeRatio(overall).toFixed(2);
  printRow("geometric mean", [overall.rscas, overall.peer], [ratio, ""]);

  const worst = greatest(medians, timeRatio);
  console.log(
    `\n- rscas to the fastest peer: time ${ratio}, worst class ${timeRatio(worst).toFixed(2)} (${worst.kind})`,
  );
  for (const side of SIDES) {
    const slowest = greatest(classes.flat(), (heat) => heat[side].ms);
    const question = `${slowest.kind} \`${JSON.stringify(slowest.query)}\``;
    console.log(`- slowest call, ${side}: ${slowest[side].ms.toFixed(0)} ms, ${question}`);
  }
}

export function printPeerSizes({ parquet, sqlite }) {
  const megabytes = (files) => `${(files.reduce((total, { size }) => total + size, 0) / 1e6).toFixed(1)} MB`;
  for (const layout of new Set(parquet.map((file) => file.layout))) {
    console.log(`- Parquet copies, ${layout}: ${megabytes(parquet.filter((file) => file.layout === layout))}`);
  }
  console.log(`- SQLite: ${megabytes([sqlite])}`);
}
