// Numbers, values and untrusted text, as people read them. Times are in UTC, like the bounds.
import type { Info, Value } from "rscas/slim";

// Not with Intl, whose tables take longer to load than a round trip to the host may.
export function formatCount(count: number | bigint): string {
  return String(typeof count === "number" ? Math.round(count) : count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** Three digits, and the suffix for their power of a thousand. */
function scaled(number: number, suffixes: string[]): string {
  const rounded = Number(number.toPrecision(3));
  const power = Math.min(Math.floor(Math.log10(Math.max(Math.abs(rounded), 1)) / 3), suffixes.length - 1);
  return `${Number((rounded / 1000 ** power).toPrecision(3))}${suffixes[power]}`;
}

export const formatRoughly = (count: number): string => scaled(count, ["", "K", "M", "B", "T", "e15", "e18"]);
export const formatBytes = (bytes: number): string => scaled(bytes, [" B", " kB", " MB", " GB", " TB", " PB", " EB"]);

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

/** `2021-06-30T12:00:00Z`, or nothing outside the years 0 to 9999. */
export function isoTime(seconds: Value): string | undefined {
  const date = new Date(Number(seconds) * 1000);
  const year = date.getUTCFullYear();
  return year >= 0 && year <= 9999 ? `${date.toISOString().slice(0, 19)}Z` : undefined;
}

/** Every digit of a value. */
export function exactValue(value: Value, info: Info): string {
  if (info.valueType === "time") return isoTime(value) ?? String(value);
  return info.valueType === "int" ? formatCount(value) : String(value);
}

/** A value for a table: to the minute, or a rounded size. */
export function shortValue(value: Value, info: Info): string {
  if (info.valueType === "time") return isoTime(value)?.slice(0, 16).replace("T", " ") ?? String(value);
  return info.valueUnit === "bytes" ? formatBytes(Number(value)) : exactValue(value, info);
}

/** A value for a sentence: a time is only its day. */
export function briefValue(value: Value, info: Info): string {
  return (info.valueType === "time" && isoTime(value)?.slice(0, 10)) || shortValue(value, info);
}

/** Shows as escapes what would be invisible or would reorder the text around it. */
export function visible(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}]/gu, (character) => {
    const code = character.charCodeAt(0);
    const isByte = code < 0x80 || (code >= 0xdc80 && code <= 0xdcff);
    return isByte ? `\\x${(code & 0xff).toString(16).padStart(2, "0")}` : `\\u{${code.toString(16)}}`;
  });
}

/** What to call the values and their ends. */
export function wordsFor(info: Info) {
  return info.valueType === "time"
    ? { value: "Time (UTC)", desc: "Newest", asc: "Oldest", min: "From", max: "To" }
    : {
        value: info.valueUnit === "bytes" ? "Size" : "Value",
        desc: "Largest",
        asc: "Smallest",
        min: "At least",
        max: "At most",
      };
}
