// Lays a folder's entries out as a treemap.
import { hierarchy, treemap, treemapSquarify } from "d3-hierarchy";
import type { FolderEntry } from "rscas/slim";
import { weightOf } from "./listing.js";

/** In square pixels. Entries that would get less share one tile. */
const LEAST_AREA = 300;
const MAX_TILES = 150;
/** In pixels. From this width on, the shared tile is a strip of its own. */
const LEAST_STRIP = 24;
/** Laid out narrow and then stretched, the tiles come out wide, as their names are. */
const STRETCH = 1.8;

interface Share {
  /** Absent for the tile that the small entries share. */
  entry?: FolderEntry;
  entries: number;
  weight: number;
}

export interface Tile extends Share {
  left: number;
  top: number;
  width: number;
  height: number;
}

function squarify(shares: Share[], width: number, height: number): Tile[] {
  if (!shares.length) return [];
  const top: Share = { entries: 0, weight: 0 };
  const root = hierarchy(top, (share) => (share === top ? shares : undefined)).sum(({ weight }) => weight);
  const layout = treemap<Share>()
    .tile(treemapSquarify.ratio(1))
    .size([width / STRETCH, height]);
  return layout(root)
    .leaves()
    .map(({ data, x0, x1, y0, y1 }) => ({
      ...data,
      left: x0 * STRETCH,
      top: y0,
      width: (x1 - x0) * STRETCH,
      height: y1 - y0,
    }));
}

export function tilesOf(entries: FolderEntry[], bySum: boolean, width: number, height: number): Tile[] {
  const all = entries
    .map((entry): Share => ({ entry, entries: 1, weight: weightOf(entry, bySum) }))
    .filter(({ weight }) => weight > 0);
  const sum = (shares: Share[]) => shares.reduce((total, { weight }) => total + weight, 0);
  const whole = sum(all);
  const least = (whole * LEAST_AREA) / (width * height);
  const heavier = (a: Share, b: Share) => b.weight - a.weight;
  const large = all
    .filter(({ weight }) => weight >= least)
    .sort(heavier)
    .slice(0, MAX_TILES);
  if (all.length - large.length < 2) return squarify(all.sort(heavier), width, height);

  const rest = { entries: all.length - large.length, weight: whole - sum(large) };
  const restWidth = (width * rest.weight) / whole;
  if (restWidth < LEAST_STRIP) return squarify([...large, rest], width, height);
  // Last in the order and yet large, it would squeeze the tiles before it into slivers.
  const left = width - restWidth;
  return [...squarify(large, left, height), { ...rest, left, top: 0, width: restWidth, height }];
}
