// Reads every key of an index by docs/format.md alone, to keep that page true. It trusts its input.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inflateRawSync } from "node:zlib";
import xxhash from "xxhash-wasm";

const { h64Raw } = await xxhash();
const TOP_BIT = 1n << 63n;
const repeat = (count, read) => Array.from({ length: count }, read);

class Cursor {
  constructor(bytes) {
    this.bytes = bytes;
  }
  take(length) {
    const taken = this.bytes.subarray(0, length);
    this.bytes = this.bytes.subarray(length);
    return taken;
  }
  byte() {
    return this.take(1)[0];
  }
  varint() {
    const byte = BigInt(this.byte());
    return byte < 128n ? byte : (byte & 127n) | (this.varint() << 7n);
  }
  count() {
    return Number(this.varint());
  }
  step(base) {
    const z = this.varint();
    return BigInt.asUintN(64, base + ((z >> 1n) ^ -(z & 1n)));
  }
  string() {
    return this.take(this.count());
  }
  column() {
    if (this.byte() === 0) return new Cursor(this.string());
    this.varint();
    return new Cursor(inflateRawSync(this.string()));
  }
  /** A sum of integers, or of floats in units of 2 ** -1074. */
  sum() {
    const first = this.varint();
    if (first & 1n) {
      const size = repeat(this.count(), () => this.varint()).reduceRight((above, digit) => (above << 32n) + digit);
      return (first & 2n ? -size : size) << (32n * (first >> 2n));
    }
    const z = (first >> 2n) | (first & 2n ? this.varint() << 62n : 0n);
    return (z >> 1n) ^ -(z & 1n);
  }
  part() {
    return { id: this.take(16), length: this.count(), extension: this.string().toString() };
  }
}

/** Each pair's cell in one extra column, or `undefined` where it lies in the annex. */
function readCells(header, pairCount) {
  const entries = header.count() - 1;
  if (entries < 1) return repeat(pairCount, () => (entries ? undefined : Buffer.alloc(0)));
  header.count();
  const [[lengths, text, codes], cells] = [repeat(3, () => header.column()), [Buffer.alloc(0)]];
  repeat(entries, () =>
    cells.push(Buffer.concat([cells.at(-1).subarray(0, lengths.count()), text.take(lengths.count())])),
  );
  return repeat(pairCount, () => cells[codes.count()]);
}

function readBlock(payload) {
  const header = new Cursor(payload);
  const [, paths, pairCount] = repeat(4, () => header.count());
  const [values, counts, firsts, laters, shared, suffixes, texts, ids] = repeat(8, () => header.column());
  const extras = [];
  while (header.bytes.length) extras.push(readCells(header, pairCount));
  let [ordinal, first, path, reference] = [0n, 0n, Buffer.alloc(0), undefined];
  const pairs = repeat(pairCount, (_, pair) => {
    ordinal += values.varint();
    const tag = texts.byte();
    if (tag !== 127) {
      const [text, id] = [texts.string(), ids.take(tag & 127)];
      const hex = tag & 128 ? id.toString("hex").toUpperCase() : id.toString("hex");
      reference = { text, hex, packed: Buffer.concat([Buffer.of(tag), text, id]) };
    }
    return { ordinal, ...reference, cells: extras.map((cells) => cells[pair]) };
  });
  return repeat(paths, () => {
    path = Buffer.concat([path.subarray(0, shared.count()), suffixes.take(suffixes.bytes.indexOf(0))]);
    suffixes.byte();
    first = firsts.step(first);
    const numbers = [Number(first)];
    for (let left = counts.count(); left > 0; left--) numbers.push(numbers.at(-1) + laters.count() + 1);
    return numbers.map((number) => ({ path, ...pairs[number] }));
  }).flat();
}

/** The blocks and pages that a page leads to, depth first, with their bounds. */
function readPage(payload) {
  const header = new Cursor(payload);
  const parts = repeat(header.count(), () => header.part());
  const [tags, shapes, sizes, values, lengths, text] = repeat(6, () => header.column());
  const after = (base) => Buffer.concat([base.subarray(0, lengths.count()), text.take(lengths.count())]);
  const nodes = [];
  let part;
  let offset;
  const body = (node, tag) => {
    nodes.push(Object.assign(node, { kind: tag & 7 }));
    if (node.kind > 1) return Object.assign(node, { children: shapes.count() });
    if (tag & 64) [part, offset] = [parts[shapes.count()], shapes.count()];
    Object.assign(node, { part, offset, length: sizes.count(), keys: sizes.count() });
    if (node.kind === 1) repeat(2, () => sizes.count());
    offset += node.length;
    return node;
  };
  const [rootTag, least, rootLow] = [tags.byte(), values.varint(), after(Buffer.alloc(0))];
  body({ min: least, max: least + values.varint(), low: rootLow, high: after(rootLow) }, rootTag);
  for (const parent of nodes) {
    if (!parent.children) continue;
    let [shift, separator, base, before] = [values.varint(), parent.low, 0n, undefined];
    for (let child = 0; child < parent.children; child++) {
      const tag = tags.byte();
      if (parent.kind === 3 && before) {
        separator = after(separator);
        if (!before.hasHigh) before.high = separator;
      }
      const low = tag & 8 ? after(separator) : separator;
      const node = {
        min: parent.min,
        max: parent.max,
        low,
        high: tag & 16 ? after(low) : parent.high,
        hasHigh: tag & 16,
      };
      if (tag & 32) {
        const first = values.step(base);
        const last = first + values.varint();
        const end = parent.min + ((last + 1n) << shift) - 1n;
        Object.assign(node, { min: parent.min + (first << shift), max: end < parent.max ? end : parent.max });
        if (parent.kind === 2) base = last;
      }
      before = body(node, tag);
      parent.below = [...(parent.below ?? []), node];
    }
  }
  const sums = header.bytes.length && header.column();
  for (const node of nodes.toReversed()) if (sums && !node.children) node.sum = sums.sum();
  const leavesOf = (node) => node.below?.flatMap(leavesOf) ?? [node];
  return leavesOf(nodes[0]);
}

/** `files` holds each part as read, and a copy in which the checksums that were met are zeroed. */
function blocksBelow(page, folder, files, type) {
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
    const blocks = kind === 0 ? [readBlock(payload)] : blocksBelow(payload, folder, files, type);
    const keys = blocks.flat();
    assert.equal(keys.length, count);
    if (sum !== undefined)
      assert.equal(
        sum,
        keys.reduce((all, { ordinal }) => all + units(decodeValue(ordinal, type)), 0n),
      );
    assert(
      keys.every(
        ({ path, ordinal }) => min <= ordinal && ordinal <= max && low.compare(path) <= 0 && high.compare(path) > 0,
      ),
    );
    return blocks;
  });
}

function decodeValue(ordinal, type) {
  if (type !== 1) return BigInt.asIntN(64, ordinal ^ TOP_BIT);
  return new Float64Array(new BigUint64Array([ordinal & TOP_BIT ? ordinal ^ TOP_BIT : ~ordinal]).buffer)[0];
}

/** A value in the unit of sums. Doubling a float is exact. */
function units(value, exponent = 1074n) {
  if (typeof value === "bigint") return value;
  return Number.isInteger(value) ? BigInt(value) << exponent : units(2 * value, exponent - 1n);
}

/** A key's cells as text, with those from the annex. */
function cellsOf({ ordinal, packed, cells }, columnTypes, annex) {
  const head = Buffer.alloc(10);
  head.writeBigUInt64BE(ordinal);
  head.writeUInt16BE(packed.length, 8);
  const letters = [...head, ...packed].flatMap((byte) => [65 + (byte >> 4), 65 + (byte & 15)]);
  const locator = `/${Buffer.from(letters)}`;
  return cells.map((own, at) => {
    const cell = own ?? annex.flat().find(({ path }) => locator.startsWith(path)).cells[at];
    return String(columnTypes[at] === 3 || !cell.length ? cell : decodeValue(cell.readBigUInt64BE(), columnTypes[at]));
  });
}

/** The least of the characters that fold as this one does, by JavaScript's own simple case folding. */
function folded(character) {
  const alike = new RegExp(`^\\u{${character.codePointAt(0).toString(16)}}$`, "iu");
  return [character.toUpperCase(), character].find((one) => alike.test(one));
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

/** The rows of all levels, by the kind of their trie. A summary's `ref` is its key count. */
export function readIndex(folder, version) {
  const bytes = readFileSync(join(folder, "index.rscas"));
  assert.equal(bytes.readBigUInt64LE(bytes.length - 8), h64Raw(bytes.subarray(0, -8), 0n));
  const entry = new Cursor(bytes);
  assert.equal(entry.take(12).toString("hex"), `8952534341530d0a0${version}000000`);
  const type = entry.byte();
  repeat(2 * entry.count(), () => entry.string());
  if (entry.byte()) entry.part();
  const structure = () => ({ kind: entry.byte(), isRequired: version > 1 && entry.byte(), payload: entry.string() });
  const columnTypes = [];
  for (const { kind, payload } of version > 1 ? repeat(entry.count(), structure) : []) {
    assert.equal(kind, 2);
    for (const columns = new Cursor(payload); columns.bytes.length; columns.string()) columnTypes.push(columns.byte());
  }
  const [tries, files] = [[[], [], [], []], new Map()];
  for (let levels = entry.count(); levels > 0; levels--) {
    entry.varint();
    const blocksByKind = [];
    for (const { kind, payload } of repeat(entry.count(), structure)) {
      const content = new Cursor(payload);
      if (kind === 5) content.varint();
      blocksByKind[kind] = blocksBelow(content.bytes, folder, files, type);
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
