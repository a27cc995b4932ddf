// Reads every key of an index by docs/format.md alone, to keep that page true. It trusts its input.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { checkColumnIndexes } from "./column-indexes.mjs";
import { Cursor, decodeValue, folded, h64Raw, readBlock, readPage, repeat, units } from "./units.mjs";

/**
 * `files` holds each part as read, and a copy in which the checksums that were met are zeroed.
 * `read` decodes a block, and `bounded` gives what the directory's `low` and `high` bound of a key.
 */
function blocksBelow(page, { folder, files, type }, read = readBlock, bounded = (key) => key.path) {
  return readPage(page).flatMap(({ kind, part, offset, length, keys: count, min, max, sum, low, high }) => {
    const name = `${part.id.toString("hex")}.${part.extension}`;
    if (!files.has(name))
      files.set(
        name,
        repeat(2, () => readFileSync(join(folder, name))),
      );
    const [[file, zeroed], end] = [files.get(name), offset + length - 8];
    const [payload, place] = [file.subarray(offset, end), Buffer.concat([part.id, Buffer.alloc(8)])];
    place.writeBigUInt64LE(BigInt(offset), 16);
    assert.equal(file.readBigUInt64LE(end), h64Raw(place, h64Raw(payload, 0n)));
    zeroed.fill(0, end, end + 8);
    const blocks = kind === 0 ? [read(payload)] : blocksBelow(payload, { folder, files, type }, read, bounded);
    const keys = blocks.flat();
    assert.equal(keys.length, count);
    if (sum !== undefined)
      assert.equal(
        sum,
        keys.reduce((all, { ordinal }) => all + units(decodeValue(ordinal, type)), 0n),
      );
    for (const key of keys) {
      assert(min <= key.ordinal && key.ordinal <= max);
      assert(low.compare(bounded(key)) <= 0 && high.compare(bounded(key)) > 0);
    }
    return blocks;
  });
}

/** A key's cells, with those from the annex. */
function wholeCells({ ordinal, packed, cells }, annex) {
  const head = Buffer.alloc(10);
  head.writeBigUInt64BE(ordinal);
  head.writeUInt16BE(packed.length, 8);
  const letters = [...head, ...packed].flatMap((byte) => [65 + (byte >> 4), 65 + (byte & 15)]);
  const locator = `/${Buffer.from(letters)}`;
  return cells.map((own, at) => own ?? annex.flat().find(({ path }) => locator.startsWith(path)).cells[at]);
}

/** The same as text. */
function cellsOf(key, columnTypes, annex) {
  return wholeCells(key, annex).map((cell, at) => {
    return String(columnTypes[at] === 3 || !cell.length ? cell : decodeValue(cell.readBigUInt64BE(), columnTypes[at]));
  });
}

/** What the gram index must hold for a trie's blocks. `laneOf` gives a label's lane, if it has one. */
function postingsOf(blocks, laneOf) {
  return blocks.flatMap((keys, block) =>
    [...new Set(keys.map(({ path }) => path.toString()))].flatMap((path, number) => {
      const slice = 8 * block + Math.floor((8 * number) / keys.length);
      const labels = path.split("/").slice(1);
      return labels.flatMap((label, at) => {
        const [lane, text] = [laneOf(at, labels.length), Buffer.from(`/${Array.from(label, folded).join("")}/`)];
        const grams = repeat(text.length - 1, (_, start) => text.toString("hex", start, start + 4));
        return lane === undefined ? [] : grams.map((gram) => `${gram} ${lane * 2 ** 28 + slice}`);
      });
    }),
  );
}

function checkGrams([, nameFirst, , pathFirst, grams]) {
  const expected = [
    ...postingsOf(pathFirst, (at, labels) => (at === labels - 1 ? 1 : 0)),
    ...postingsOf(nameFirst, (at) => (at === 0 ? 2 : undefined)),
  ];
  const found = grams.flat().map(({ path, ordinal }) => `${path.toString("hex")} ${ordinal}`);
  assert.deepEqual(found.sort(), [...new Set(expected)].sort());
}

/**
 * The rows of all levels, by the kind of their trie. A summary's `ref` is its key count.
 * `indexKinds` lists the kinds of the column indexes, which have been checked against those rows.
 */
export function readIndex(folder, version) {
  const bytes = readFileSync(join(folder, "index.rscas"));
  assert.equal(bytes.readBigUInt64LE(bytes.length - 8), h64Raw(bytes.subarray(0, -8), 0n));
  const entry = new Cursor(bytes);
  assert.equal(entry.take(12).toString("hex"), `8952534341530d0a0${version}000000`);
  const type = entry.byte();
  const properties = Object.fromEntries(repeat(entry.count(), () => repeat(2, () => entry.string().toString())));
  if (entry.byte()) entry.part();
  const structure = () => ({ kind: entry.byte(), isRequired: version > 1 && entry.byte(), payload: entry.string() });
  const columnTypes = [];
  for (const { kind, payload } of version > 1 ? repeat(entry.count(), structure) : []) {
    assert.equal(kind, 2);
    for (const columns = new Cursor(payload); columns.bytes.length; columns.string()) columnTypes.push(columns.byte());
  }
  const [tries, files] = [[[], [], [], []], new Map()];
  tries.indexKinds = [];
  for (let levels = entry.count(); levels > 0; levels--) {
    entry.varint();
    const blocksByKind = [];
    const below = (page, ...how) => blocksBelow(page, { folder, files, type }, ...how);
    for (const { kind, payload } of repeat(entry.count(), structure)) {
      const content = new Cursor(payload);
      if (kind === 6) {
        const level = { below, blocksByKind, type, abbrev: Number(properties.abbrev ?? 64) };
        tries.indexKinds.push(
          ...checkColumnIndexes(content, { ...level, cellsOf: (key) => wholeCells(key, blocksByKind[5]) }),
        );
        continue;
      }
      if (kind === 5) content.varint();
      blocksByKind[kind] = below(content.bytes);
    }
    for (const [kind, rows] of tries.entries()) {
      for (const key of blocksByKind[kind]?.flat() ?? []) {
        rows.push({
          path: key.path.subarray(kind === 2 ? 2 : 0).toString(),
          value: decodeValue(key.ordinal, type),
          ref: kind === 2 ? new Cursor(key.text).count() : key.text + key.hex,
          cells: cellsOf(key, columnTypes, blocksByKind[5]),
        });
      }
    }
    if (blocksByKind[3]) checkGrams(blocksByKind);
  }
  for (const [name, [, zeroed]] of files)
    assert(createHash("sha256").update(zeroed).digest("hex").startsWith(name.slice(0, 32)));
  return tries;
}
