// Paths are bytes. A byte `b` that is not UTF-8 is the lone surrogate `0xdc00 + b`, both ways.
import type { Text } from "./engine.js";

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const ESCAPE = /([\udc80-\udcff])/u;

/** One well-formed UTF-8 character, in a string whose characters are bytes; or else one stray byte. */
const SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]|[\x80-\xff]/g;

export function toBytes(text: string): Uint8Array {
  if (!ESCAPE.test(text)) return encoder.encode(text);
  const pieces = text.split(ESCAPE);
  return Uint8Array.from(pieces.flatMap((piece, at) => (at % 2 ? piece.charCodeAt(0) - 0xdc00 : [...toBytes(piece)])));
}

export function toText(bytes: Text): string {
  if (typeof bytes === "string") return bytes;
  const text = decoder.decode(bytes);
  if (!text.includes("\ufffd")) return text;
  return Array.from(bytes, (byte) => String.fromCharCode(byte))
    .join("")
    .replace(SEQUENCE, (found: string, at: number) =>
      found.length > 1
        ? decoder.decode(bytes.subarray(at, at + found.length))
        : String.fromCharCode(0xdc00 + found.charCodeAt(0)),
    );
}
