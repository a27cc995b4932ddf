// Works out by docs/format.md alone what each column index must hold, and compares it with what it does.
import assert from "node:assert/strict";
import { Cursor, decodeValue, folded, h64Raw, readBlock, readCells, units } from "./units.mjs";

const [COLUMN_FIRST, CELLS, COUNTS, CELL_GRAMS, PREFIXES] = [7, 8, 9, 10, 11];
const FIRST_COLUMN = 16;
const TIME = 2;
const DAY = 86_400n;

function bigEndian(ordinal) {
  const bytes = Buffer.alloc(8);
  bytes.writeBigUInt64BE(ordinal);
  return bytes;
}

function fieldOf(key, field, level) {
  if (field >= FIRST_COLUMN) return level.cellsOf(key)[field - FIRST_COLUMN];
  if (field === 0) return Buffer.concat([key.text, Buffer.from(key.hex)]);
  if (field === 1) return bigEndian(key.ordinal);
  if (field === 2) return bigEndian(key.ordinal - (((decodeValue(key.ordinal, TIME) % DAY) + DAY) % DAY));
  const name = key.path.subarray(key.path.lastIndexOf("/") + 1);
  const dot = name.lastIndexOf(".");
  return name.subarray(dot > 0 ? dot + 1 : name.length);
}

/** Bytes as a string with a character for each, so that regular expressions work on them. */
const spelled = (bytes) => Buffer.from(bytes).toString("latin1");

function windows(text, length) {
  return Array.from({ length: Math.max(0, text.length - length + 1) }, (_, start) => text.slice(start, start + length));
}

function hashedTerm(text) {
  const hash = h64Raw(Buffer.from(text, "latin1"), 0n);
  return `#${spelled([12n, 6n, 0n].map((shift) => 0x40 + Number((hash >> shift) & 63n)))}`;
}

function cellTerms(cell) {
  const text = spelled(Array.from(cell.toString(), folded).join(""));
  const ofWord = /[A-Za-z0-9\x80-\xff]+/g;
  const terms = [];
  for (const word of text.match(ofWord) ?? []) {
    terms.push(...windows(word, 4), ...windows(word, 3).slice(-1), ...windows(word, 6).map(hashedTerm));
  }
  const aroundGaps = windows(text, 9).filter((piece) => !piece[4].match(ofWord));
  return [...terms, ...aroundGaps.map(hashedTerm)];
}

function prefixTerms(reference, abbrev) {
  const lower = spelled(reference.subarray(0, 96)).replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  const start = lower.match(new RegExp(`^.*?[0-9a-f]{${Math.min(8, abbrev)}}`, "s"))?.[0] ?? lower;
  return start ? [start.replaceAll("\0", "\x01")] : [];
}

function checkTerms(index, host, termsOf) {
  const expected = new Set();
  for (const [block, keys] of host.entries()) {
    const pairs = new Set(keys.map((key) => key.pair)).size;
    for (const key of keys) {
      const slice = 8 * block + Math.floor((8 * key.pair) / pairs);
      for (const term of termsOf(key)) expected.add(`${term} ${slice}`);
    }
  }
  const found = index.flat().map(({ path, ordinal }) => `${spelled(path)} ${ordinal}`);
  assert.deepEqual(found.sort(), [...expected].sort());
}

function checkCounts(index, host, cellOf, type) {
  const expected = new Map();
  for (const [block, keys] of host.entries()) {
    for (const key of keys) {
      const escaped = [...cellOf(key)].flatMap((byte) => (byte < 2 ? [1, byte + 1] : [byte]));
      const name = `/${spelled(escaped)} ${block}`;
      const [count, sum] = expected.get(name) ?? [0, 0n];
      expected.set(name, [count + 1, type === TIME ? 0n : sum + units(decodeValue(key.ordinal, type))]);
    }
  }
  const found = index.flat().map(({ path, ordinal, text }) => {
    const totals = new Cursor(text);
    return [`${spelled(path)} ${ordinal}`, [totals.count(), type === TIME ? 0n : totals.sum()]];
  });
  assert.deepEqual(found.sort(), [...expected].sort());
}

/** A unit of cells, as the one key that its node counts. */
function readCellUnit(payload) {
  const unit = new Cursor(payload);
  const cells = readCells(unit, unit.count());
  assert(unit.bytes.every((byte) => byte === 0));
  return [{ path: Buffer.from("/"), ordinal: 0n, cells }];
}

function checkCells(index, host, cellOf) {
  assert.equal(index.length, host.length);
  for (const [block, keys] of host.entries()) {
    for (const key of keys) assert.deepEqual(index[block][0].cells[key.pair], cellOf(key));
  }
}

function rowsOf(blocks) {
  return blocks.flatMap((keys) => keys.map((key) => [key.path, key.ordinal, key.packed, ...key.cells].join())).sort();
}

/** Checks all that a structure of kind 6 holds, and returns their kinds. */
export function checkColumnIndexes(content, level) {
  const hosts = [...level.blocksByKind];
  const kinds = [];
  while (content.bytes.length) {
    const kind = content.byte();
    assert.equal(content.byte(), 0, "no reader needs a column index");
    const index = new Cursor(content.string());
    const field = index.byte();
    const host = index.byte();
    const cellOf = (key) => fieldOf(key, field, level);
    if (kind === COLUMN_FIRST) {
      hosts[host] = level.below(index.bytes, readBlock, cellOf);
      assert.deepEqual(rowsOf(hosts[host]), rowsOf(hosts[0]));
    } else if (kind === CELLS) {
      checkCells(level.below(index.bytes, readCellUnit), hosts[host], cellOf);
    } else if (kind === COUNTS) {
      checkCounts(level.below(index.bytes), hosts[host], cellOf, level.type);
    } else if (kind === CELL_GRAMS) {
      checkTerms(level.below(index.bytes), hosts[host], (key) => cellTerms(cellOf(key)));
    } else {
      assert.equal(kind, PREFIXES);
      checkTerms(level.below(index.bytes), hosts[host], (key) => prefixTerms(cellOf(key), level.abbrev));
    }
    kinds.push(kind);
  }
  return kinds;
}
