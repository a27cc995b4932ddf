// Divides a range of values into the histogram's bars, at edges that people would choose:
// calendar periods for times, and round numbers, evenly spaced or by ratio, for the rest.
import { tickStep, ticks } from "d3-array";
import { type CountableTimeInterval, utcDay, utcHour, utcMinute, utcMonth, utcSecond, utcYear } from "d3-time";
import type { Info, Value } from "rscas/slim";
import { exactValue, formatBytes, formatMoney, formatRoughly, isoTime, type Measure } from "./format.js";
import type { Range } from "./search.js";

const MAX_BARS = 96;
const LINEAR_BARS = 50;
const WIDE_RATIO = 1000;

export interface Scale {
  kind: "time" | "linear" | "log";
  /** The least value of each bar. The first is the range's. */
  edges: Value[];
  /** The bounds that select a range of whole bars, as the user would type them. */
  bounds(range: Range): { min: string; max: string };
  /** The text under the bar that starts at `edge`. */
  label(edge: Value): string;
  /** How good a place for a label an edge is. The axis takes the highest ranks that fit. */
  rank(edge: Value): number;
}

/** A period, its steps, its rough length in seconds, and how much of an ISO time names it. */
const PERIODS: [CountableTimeInterval, number[], number, number][] = [
  [utcSecond, [1, 5, 15, 30], 1, 19],
  [utcMinute, [1, 5, 15, 30], 60, 16],
  [utcHour, [1, 3, 6, 12], 3600, 16],
  [utcDay, [1], 86_400, 10],
  [utcMonth, [1, 3, 6], 2_630_000, 7],
  [utcYear, [1, 2, 5, 10, 25, 50, 100, 200], 31_560_000, 4],
];

function timeScale(min: number, max: number, info: Info): Scale {
  const choices = PERIODS.flatMap(([period, steps, seconds, digits]) =>
    steps.map((step) => ({ period, step, seconds: seconds * step, digits })),
  );
  // A day is followed by a month, thirty times as long, so there may be more bars of days.
  const fits = ({ period, seconds }: (typeof choices)[0]) =>
    (max - min) / seconds <= (period === utcDay ? 200 : MAX_BARS);
  const { period, step, digits } = choices.find(fits) ?? { period: utcYear, step: 200, digits: 4 };
  const starts = period.every(step)?.range(new Date((min + 1) * 1000), new Date((max + 1) * 1000)) ?? [];
  const iso = (seconds: Value) => isoTime(seconds) ?? "";
  // A year's start ranks above a month's, and that above a day's.
  const shortest = (edge: Value) => iso(edge).replace(/(?:(?:(?:-01)?-01)?T00:00)?:00Z$|Z$/, "");
  // A bar that the search's own bound cuts short is not its whole period, and keeps that bound.
  const bound = (end: Value, outwards: number, endOfIndex: Value | undefined) => {
    const [own, beyond] = [end, Number(end) + outwards].map((time) => iso(time).slice(0, digits));
    return own !== beyond || end === endOfIndex ? (own ?? "") : iso(end);
  };
  return {
    kind: "time",
    edges: [min, ...starts.map((date) => date.getTime() / 1000)],
    bounds: (range) => ({ min: bound(range.min, -1, info.min), max: bound(range.max, 1, info.max) }),
    label: (edge) => shortest(edge).replace(/.*T/, ""),
    rank(edge) {
      const time = shortest(edge);
      return (20 - time.length) * 8 + calendarRoundness(time);
    },
  };
}

function roundness(number: number): number {
  return number % 10 === 0 ? 3 : number % 5 === 0 ? 2 : number % 2 === 0 ? 1 : 0;
}

/** Years and days count in fives, but months, hours and minutes in halves and quarters. */
function calendarRoundness(time: string): number {
  const last = Number(time.slice(-2));
  const inDozens = (count: number) => [12, 6, 3].filter((step) => count % step === 0).length;
  if (time.length === "2021-06".length) return inDozens(last - 1);
  if (!time.includes("T")) return roundness(last);
  return last === 0 ? 4 + inDozens(Number(time.slice(11, 13))) : inDozens(last / 5);
}

function logEdges(min: number, max: number): number[] {
  const [first, last] = [Math.floor(Math.log10(min || 1)), Math.ceil(Math.log10(max))];
  // Renard's preferred numbers: round, and almost evenly spaced by ratio.
  const series = last - first <= 9 ? [1, 1.25, 1.6, 2, 2.5, 3.15, 4, 5, 6.3, 8] : last - first <= 30 ? [1, 2, 5] : [1];
  const edges: number[] = [];
  for (let power = first; power <= last; power += Math.ceil((last - first + 1) / MAX_BARS)) {
    edges.push(...series.map((digits) => Number(`${digits}e${power}`)));
  }
  return edges;
}

/** In bigints, since a narrow range of large integers has no edges that a float can hold. */
function integerEdges(min: bigint, max: bigint): bigint[] {
  const step = BigInt(Math.max(Math.round(tickStep(0, Number(max - min) || 1, LINEAR_BARS)), 1));
  const edges: bigint[] = [];
  for (let edge = (min / step) * step; edge <= max; edge += step) edges.push(edge);
  return edges;
}

/** Whether a range can be drawn by ratio. An integer 0 gets a bar of its own. */
export function allowsLog({ min, max }: Range, info: Info): boolean {
  return (
    info.valueType !== "time" && (info.valueType === "int" ? min >= 0 : min > 0) && Number(max) >= 10 * Number(min || 1)
  );
}

export function scaleFor(range: Range, info: Info, measure: Measure, wanted: string): Scale {
  const [min, max] = [Number(range.min), Number(range.max)];
  if (info.valueType === "time" && isoTime(min) && isoTime(max)) return timeScale(min, max, info);

  const isFloat = info.valueType === "float";
  const isLog = allowsLog(range, info) && (wanted === "log" || (wanted !== "linear" && max >= WIDE_RATIO * (min || 1)));
  let round: Value[];
  if (isLog) round = isFloat ? logEdges(min, max) : logEdges(min, max).map((edge) => BigInt(Math.round(edge)));
  else round = isFloat ? ticks(min, max, LINEAR_BARS) : integerEdges(BigInt(range.min), BigInt(range.max));
  const isInside = (edge: Value) => edge > range.min && (isFloat ? edge < range.max : edge <= range.max);
  const edges = [range.min, ...new Set(round.filter(isInside))];

  const significant = (edge: Value) =>
    String(edge)
      .replace(/e.*|\D/g, "")
      .replace(/^0+|0+$/g, "");
  const label = (edge: Value) => {
    if (measure.currency) return formatMoney(edge, measure.currency).replace(/\.0+$/, "");
    if (isFloat || significant(edge).length > 3) return exactValue(edge, info);
    return measure.isBytes ? formatBytes(Number(edge)) : formatRoughly(Number(edge));
  };
  // Without a sign, some digits would be read as a date.
  const asNumber = (value: Value) => (info.valueType === "time" && value >= 0 ? `+${value}` : String(value));
  // Bounds are inclusive, so a float bar ends just below the next edge, at a number like
  // 1.9999999999999998. For money that is the last thousandth, which no currency divides.
  const asEnd = (value: Value) => {
    const thousandths = Math.round(Number(value) * 1000);
    const isBelowEdge = measure.currency && isFloat && value !== range.max && thousandths / 1000 > value;
    return asNumber(isBelowEdge ? (thousandths - 1) / 1000 : value);
  };
  const lastDigit = (edge: Value) => Math.floor(Math.log10(Math.abs(Number(edge)))) - significant(edge).length;
  return {
    kind: isLog ? "log" : "linear",
    edges,
    bounds: ({ min, max }) => ({ min: asNumber(min), max: asEnd(max) }),
    label,
    rank: (edge) => {
      if (Number(edge) === 0) return Number.MAX_VALUE;
      if (isLog) return significant(edge) === "1" ? 1 : -significant(edge).length;
      return lastDigit(edge) * 4 + roundness(Number(significant(edge).at(-1)));
    },
  };
}

/** The bars to label: whole ranks from the highest down, while labels stay `gap` bars apart. */
export function labelledBars(scale: Scale, gap: number): number[] {
  const bars = scale.edges.map((edge, bar) => ({ bar, rank: scale.rank(edge) }));
  const chosen: number[] = [];
  for (const rank of [...new Set(bars.map((one) => one.rank))].sort((a, b) => b - a)) {
    const ranked = bars.filter((one) => one.rank === rank).map((one) => one.bar);
    const isClear = (bar: number, others: number[]) =>
      others.every((other) => other === bar || Math.abs(other - bar) >= gap);
    // Part of a rank looks ragged, which is better only than a bare axis.
    if (chosen.length >= 3 && !ranked.every((bar) => isClear(bar, [...chosen, ...ranked]))) break;
    for (const bar of ranked) if (isClear(bar, chosen)) chosen.push(bar);
  }
  return chosen;
}
