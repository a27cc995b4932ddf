// Rewrites an entry file as a hostile publisher could: with text that the command would refuse.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const [P1, P2, P3, P4, P5] = [
  0x9e3779b185ebca87n,
  0xc2b2ae3d27d4eb4fn,
  0x165667b19e3779f9n,
  0x85ebca77c2b2ae63n,
  0x27d4eb2f165667c5n,
];
const wrap = (number) => BigInt.asUintN(64, number);
const turn = (number, bits) => wrap((wrap(number) << bits) | (wrap(number) >> (64n - bits)));
const round = (sum, lane) => wrap(turn(sum + lane * P2, 31n) * P1);

/** XXH64 with the seed 0, of at least 32 bytes. */
function xxh64(bytes) {
  let [at, sums] = [0, [P1 + P2, P2, 0n, -P1]];
  for (; at + 32 <= bytes.length; at += 32) sums = sums.map((sum, n) => round(sum, bytes.readBigUInt64LE(at + 8 * n)));
  let hash = [1n, 7n, 12n, 18n].reduce((total, bits, n) => total + turn(sums[n], bits), 0n);
  for (const sum of sums) hash = (hash ^ round(0n, sum)) * P1 + P4;
  hash += BigInt(bytes.length);
  for (; at + 8 <= bytes.length; at += 8) hash = turn(hash ^ round(0n, bytes.readBigUInt64LE(at)), 27n) * P1 + P4;
  for (; at + 4 <= bytes.length; at += 4) hash = turn(hash ^ (BigInt(bytes.readUInt32LE(at)) * P1), 23n) * P2 + P3;
  for (; at < bytes.length; at++) hash = turn(hash ^ (BigInt(bytes[at]) * P5), 11n) * P1;
  const mix = (number, bits) => wrap(number) ^ (wrap(number) >> bits);
  return mix(mix(mix(hash, 33n) * P2, 29n) * P3, 32n);
}

/** Replaces text in an index's entry file with as many other bytes, and mends the checksum. */
export function forgeEntry(folder, before, after) {
  const file = join(folder, "index.rscas");
  const bytes = readFileSync(file);
  assert.ok(bytes.includes(before) && before.length === after.length);
  bytes.write(after, bytes.indexOf(before));
  bytes.writeBigUInt64LE(xxh64(bytes.subarray(0, -8)), bytes.length - 8);
  writeFileSync(file, bytes);
}
