// Searches as the user types. Each keystroke cancels the search before it.
import { open } from "rscas";

const input = document.querySelector("input");
const output = document.querySelector("pre");
const opening = open("index/");
let running = new AbortController();

async function search() {
  running.abort();
  running = new AbortController();
  const query = { path: input.value, order: "desc", limit: 10, signal: running.signal };
  try {
    const rows = await (await opening).query(query).toArray();
    output.textContent = rows.map(({ path, value, ref }) => `${path}\t${value}\t${ref}\n`).join("");
  } catch (error) {
    if (error.code !== "aborted") output.textContent = error.message;
  }
}

input.addEventListener("input", search);
search();
