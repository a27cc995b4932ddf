// Finds the segments of a Parquet file that may hold a match. A segment is the least that can be read on its own: a
// page of each column where the file has page indexes, and else a row group.
//
// A segment has its `rowStart` and `rowEnd`, the byte `ranges` of its columns, and the `conditions` that its
// statistics leave open.
import { readColumnIndex, readOffsetIndex } from "hyparquet";

const nameOf = (chunk) => chunk.meta_data.path_in_schema[0];

/** `bounds` has the least and greatest cell of some columns. Gives nothing if they rule out every row. */
function openConditions(conditions, bounds) {
  const open = [];
  for (const condition of conditions) {
    const known = bounds[condition.column];
    if (known && condition.holdsForNone(known)) return undefined;
    if (!known || !condition.holdsForAll(known)) open.push(condition);
  }
  return open;
}

function groupSegment(group, rowStart, conditions) {
  const bounds = {};
  const ranges = {};
  for (const chunk of group.columns) {
    const { statistics, dictionary_page_offset, data_page_offset, total_compressed_size } = chunk.meta_data;
    const from = Number(dictionary_page_offset || data_page_offset);
    ranges[nameOf(chunk)] = { from, to: from + Number(total_compressed_size) };
    if (statistics?.min_value !== undefined && statistics.max_value !== undefined) {
      bounds[nameOf(chunk)] = { min: statistics.min_value, max: statistics.max_value };
    }
  }
  const rowEnd = rowStart + Number(group.num_rows);
  return { rowStart, rowEnd, ranges, conditions: openConditions(conditions, bounds) };
}

/** Where the pages of one column of a row group lie, and their bounds if it has any. */
async function readPageIndex(file, metadata, chunk) {
  const readerAt = async (offset, length) => {
    const bytes = await file.slice(Number(offset), Number(offset) + length);
    return { view: new DataView(bytes), offset: 0 };
  };
  const column = nameOf(chunk);
  const offsets = readOffsetIndex(await readerAt(chunk.offset_index_offset, chunk.offset_index_length));
  if (!chunk.column_index_offset) return { column, locations: offsets.page_locations };
  const element = metadata.schema.find(({ name }) => name === column);
  const bounds = readColumnIndex(await readerAt(chunk.column_index_offset, chunk.column_index_length), element);
  return { column, locations: offsets.page_locations, mins: bounds.min_values, maxes: bounds.max_values };
}

/** Cuts the segment of a row group into its pages, which start at the same rows in every column. */
function pageSegments(whole, indexes) {
  const starts = indexes[0].locations.map((location) => whole.rowStart + Number(location.first_row_index));
  return starts.map((rowStart, page) => {
    const bounds = {};
    const ranges = {};
    for (const { column, locations, mins, maxes } of indexes) {
      const from = Number(locations[page].offset);
      ranges[column] = { from, to: from + locations[page].compressed_page_size };
      if (mins) bounds[column] = { min: mins[page], max: maxes[page] };
    }
    const rowEnd = starts[page + 1] ?? whole.rowEnd;
    return { rowStart, rowEnd, ranges, conditions: openConditions(whole.conditions, bounds) };
  });
}

export async function findSegments(file, metadata, conditions) {
  const segments = [];
  let rowStart = 0;
  for (const group of metadata.row_groups) {
    const whole = groupSegment(group, rowStart, conditions);
    rowStart = whole.rowEnd;
    if (!whole.conditions) continue;
    if (group.columns[0].offset_index_offset) {
      const indexes = await Promise.all(group.columns.map((chunk) => readPageIndex(file, metadata, chunk)));
      segments.push(...pageSegments(whole, indexes));
    } else {
      segments.push(whole);
    }
  }
  return segments.filter((segment) => segment.conditions);
}
