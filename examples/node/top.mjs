// Usage: node top.mjs FOLDER|URL [PATTERN]
import { open } from "rscas";

const [source, pattern = "/**"] = process.argv.slice(2);
const index = await open(source);
for await (const { path, value, ref } of index.query({ path: pattern, order: "desc", limit: 10 })) {
  console.log(`${path}\t${value}\t${ref}`);
}
index.close();
