// Numbers, values and untrusted text, as people read them. Times are in UTC, like the bounds.
import type { Value, ValueType } from "rscas/slim";

/** What some numbers stand for. */
export interface Measure {
  valueType: ValueType;
  isBytes?: boolean;
  /** A code such as `EUR`. */
  currency?: string | undefined;
}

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

const currencies = new Map<string, Intl.NumberFormat>();

/** In English, like the rest of the page, and with the currency's own sign and decimals. */
export function formatMoney(amount: Value, currency: string): string {
  const format = currencies.get(currency) ?? new Intl.NumberFormat("en", { style: "currency", currency });
  currencies.set(currency, format);
  return format.format(amount);
}

/** Every digit of a value. */
export function exactValue(value: Value, { valueType }: Measure): string {
  if (valueType === "time") return isoTime(value) ?? String(value);
  return valueType === "int" ? formatCount(value) : String(value);
}

/** A value for a table: to the minute, a rounded size or a price. */
export function shortValue(value: Value, measure: Measure): string {
  if (measure.valueType === "time") return isoTime(value)?.slice(0, 16).replace("T", " ") ?? String(value);
  if (measure.currency) return formatMoney(value, measure.currency);
  return measure.isBytes ? formatBytes(Number(value)) : exactValue(value, measure);
}

/** A value for a sentence: a time is only its day. */
export function briefValue(value: Value, measure: Measure): string {
  return (measure.valueType === "time" && isoTime(value)?.slice(0, 10)) || shortValue(value, measure);
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const shortRef = (ref: string): string => (/^[0-9a-f]{32,}$/i.test(ref) ? ref.slice(0, 10) : ref);

/** A hue that is the same for the same text, so that an author or a folder keeps its colour. */
export function hueOf(text: string): number {
  return [...text].reduce((hash, character) => (hash * 137 + (character.codePointAt(0) ?? 0) * 47) % 360, 11);
}

/** Shows as escapes what would be invisible or would reorder the text around it. */
export function visible(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}]/gu, (character) => {
    const code = character.charCodeAt(0);
    const isByte = code < 0x80 || (code >= 0xdc80 && code <= 0xdcff);
    return isByte ? `\\x${(code & 0xff).toString(16).padStart(2, "0")}` : `\\u{${code.toString(16)}}`;
  });
}
