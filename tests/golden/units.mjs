// Decodes the blocks and pages of an index by docs/format.md alone. It trusts its input.
import { inflateRawSync } from "node:zlib";
import xxhash from "xxhash-wasm";

export const { h64Raw } = await xxhash();
const TOP_BIT = 1n << 63n;
export const repeat = (count, read) => Array.from({ length: count }, read);

export class Cursor {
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
export function readCells(header, pairCount) {
  const entries = header.count() - 1;
  if (entries < 1) return repeat(pairCount, () => (entries ? undefined : Buffer.alloc(0)));
  header.count();
  const [[lengths, text, codes], cells] = [repeat(3, () => header.column()), [Buffer.alloc(0)]];
  repeat(entries, () =>
    cells.push(Buffer.concat([cells.at(-1).subarray(0, lengths.count()), text.take(lengths.count())])),
  );
  return repeat(pairCount, () => cells[codes.count()]);
}

export function readBlock(payload) {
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
    return { pair, ordinal, ...reference, cells: extras.map((cells) => cells[pair]) };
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
export function readPage(payload) {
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

export function decodeValue(ordinal, type) {
  if (type !== 1) return BigInt.asIntN(64, ordinal ^ TOP_BIT);
  return new Float64Array(new BigUint64Array([ordinal & TOP_BIT ? ordinal ^ TOP_BIT : ~ordinal]).buffer)[0];
}

/** A value in the unit of sums. Doubling a float is exact. */
export function units(value, exponent = 1074n) {
  if (typeof value === "bigint") return value;
  return Number.isInteger(value) ? BigInt(value) << exponent : units(2 * value, exponent - 1n);
}

/** The least of the characters that fold as this one does, by JavaScript's own simple case folding. */
export function folded(character) {
  const alike = new RegExp(`^\\u{${character.codePointAt(0).toString(16)}}$`, "iu");
  return [character.toUpperCase(), character].find((one) => alike.test(one));
}
