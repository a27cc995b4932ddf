//! Tests of cells and of the reference.
//!
//! A stored cell is bytes that sort as the cell does, so a condition is either some ranges of bytes
//! or a piece of text. A block lists the distinct cells of a column in a dictionary. A test judges
//! that first, and if nothing there passes, no more of the block is decoded.

use super::rows::BlockRows;
use crate::bound::End;
use crate::case::push_folded;
use crate::column::MAX_CELL_BYTES;
use crate::error::ErrorExt;
use crate::format::{Entry, Field, push_varint};
use crate::key::{has_id, pack_abbreviated, unpack_reference};
use crate::search::question::{Condition, Predicate, column_named, misuse};
use crate::{Bound, Cell, Error, ErrorCode, Result, ValueType, tail};
use std::ops::Range;

/// Each takes a pass over a block's dictionary. Every choice of an "any of" counts.
const MAX_CONDITIONS: usize = 1024;

/// The least and the greatest bytes that pass.
type CellRange = [Vec<u8>; 2];

/// A condition, for one index.
#[derive(Clone)]
pub(crate) struct CellTest {
    /// With none, it tests the packed reference.
    pub column: Option<usize>,
    pub ranges: Vec<CellRange>,
    /// If it looks for a piece of text instead, that text, folded.
    pub piece: Option<Vec<u8>>,
    /// If it asks how the reference starts instead, that start.
    pub start: Option<Vec<u8>>,
    /// How many digits of each id the index keeps, unless all.
    pub abbrev: Option<u8>,
    /// Room for the reference and the cell in hand.
    unpacked: Vec<u8>,
    folded: Vec<u8>,
}

impl CellTest {
    pub(super) fn all(conditions: &[(String, Condition)], entry: &Entry) -> Result<Vec<Self>> {
        let size = |(_, Condition(predicate)): &(String, Condition)| match predicate {
            Predicate::AnyOf(cells) => cells.len().max(1),
            _ => 1,
        };
        if conditions.iter().map(size).sum::<usize>() > MAX_CONDITIONS {
            let cause = format!("a query has at most {MAX_CONDITIONS} conditions and choices");
            return Err(Error::new(ErrorCode::BadArgument, cause));
        }
        let mut tests = Vec::new();
        for (name, Condition(predicate)) in conditions {
            tests.push(Self::new(name, predicate, entry)?);
        }
        Ok(tests)
    }

    fn new(name: &str, predicate: &Predicate, entry: &Entry) -> Result<Self> {
        let column = if name == "ref" { None } else { Some(column_named(&entry.columns, name)?) };
        let value_type = column.and_then(|at| entry.columns[at].column_type.value_type());
        let refusal = |fault: &str| misuse(&entry.columns, name, fault);
        let unfit = |error: Error| refusal(&format!("does not take this filter: {error}"));
        let mut ranges = Vec::new();
        let mut piece = None;
        let mut start = None;
        match (predicate, value_type) {
            (Predicate::Contains(text), None) => push_folded(text, piece.insert(Vec::new())),
            (Predicate::Contains(_), _) => return Err(refusal("is not text, so it contains none")),
            (Predicate::StartsWith(text), None) if column.is_none() => start = Some(text.clone()),
            (Predicate::StartsWith(text), None) => {
                // No cell that starts with the text sorts after this one.
                let mut last = text.clone();
                last.resize(MAX_CELL_BYTES.max(text.len()), u8::MAX);
                ranges.push([text.clone(), last]);
            }
            (Predicate::StartsWith(_), _) => {
                return Err(refusal("is not text, so it starts with none"));
            }
            (Predicate::Within(..), None) => return Err(refusal("is text, so it takes no bound")),
            (Predicate::Within(bound, end), Some(value_type)) => {
                let min = (*end == End::Min).then_some(bound);
                let max = (*end == End::Max).then_some(bound);
                push_range(min, max, value_type, &mut ranges).map_err(unfit)?;
            }
            (Predicate::AnyOf(choices), _) => {
                for (cell, bound) in choices {
                    let text: &[u8] = match (cell, bound.as_ref().zip(value_type)) {
                        (Cell::Text(text), _) if text.is_empty() => &[],
                        (_, Some((bound, value_type))) => {
                            let bound = Some(bound);
                            push_range(bound, bound, value_type, &mut ranges).map_err(unfit)?;
                            continue;
                        }
                        (Cell::Text(text), _) => text,
                        (Cell::Missing, _) => &[],
                        _ => return Err(refusal("is text, so it equals no number")),
                    };
                    let mut stored = Vec::new();
                    match column {
                        Some(_) => stored.extend_from_slice(text),
                        None => pack_abbreviated(text, entry.abbrev(), &mut stored)?,
                    }
                    ranges.push([stored.clone(), stored]);
                }
            }
        }
        let abbrev = entry.abbrev();
        Ok(Self { column, ranges, piece, start, abbrev, unpacked: Vec::new(), folded: Vec::new() })
    }

    /// What it tests.
    pub fn field(&self) -> Field {
        self.column.map_or(Field::Reference, Field::of_column)
    }

    /// Whether the order of the stored cells finds those that pass.
    pub fn is_of_ranges(&self) -> bool {
        self.piece.is_none() && self.start.is_none()
    }

    /// Whether only one cell passes.
    pub fn is_of_one_cell(&self) -> bool {
        matches!(&self.ranges[..], [[low, high]] if low == high)
    }

    /// Whether some stored cell from `low` up to, but not including, `high` may pass.
    pub fn may_pass_between(&self, low: &[u8], high: &[u8]) -> bool {
        !self.is_of_ranges()
            || self.ranges.iter().any(|[first, last]| &first[..] < high && low <= &last[..])
    }

    /// All that tells it from another test.
    pub(super) fn identity(&self) -> Vec<u8> {
        let mut out = Vec::new();
        push_varint(&mut out, self.column.map_or(0, |at| at as u64 + 1));
        tail::push_cell(self.piece.as_deref(), &mut out);
        for end in self.ranges.as_flattened() {
            tail::push_cell(Some(end), &mut out);
        }
        tail::push_cell(None, &mut out);
        if let Some(start) = &self.start {
            tail::push_cell(Some(start), &mut out);
        }
        out
    }

    /// Whether a stored cell, or a packed reference, passes.
    pub fn passes(&mut self, stored: &[u8]) -> bool {
        if self.is_of_ranges() {
            return self.ranges.iter().any(|[low, high]| &low[..] <= stored && stored <= &high[..]);
        }
        let mut text = stored;
        if self.column.is_none() {
            self.unpacked.clear();
            unpack_reference(stored, &mut self.unpacked);
            text = &self.unpacked;
        }
        let Some(piece) = &self.piece else {
            let start = self.start.as_deref().unwrap_or_default();
            return reference_starts_with(text, has_id(stored), self.abbrev, start);
        };
        self.folded.clear();
        push_folded(text, &mut self.folded);
        piece.is_empty()
            || self.folded.windows(piece.len()).any(|own| own[0] == piece[0] && own == piece)
    }

    /// Whether a key with this tail, which has all its cells, passes.
    pub fn passes_tail(&mut self, whole: &[u8]) -> bool {
        self.passes(match self.column {
            Some(column) => tail::cell(whole, column),
            None => tail::reference(whole),
        })
    }

    /// Clears `passing` for each of a block's `pairs` that fails. Returns false, having done nothing,
    /// if the block leaves the cells out.
    pub(super) fn narrow(
        &mut self,
        block: &BlockRows,
        pairs: Range<usize>,
        passing: &mut [bool],
    ) -> Result<bool> {
        let Some(column) = self.column else {
            let references = block.references()?;
            for pair in pairs {
                passing[pair] = passing[pair] && self.passes(references.get(pair));
            }
            return Ok(true);
        };
        let Some(dictionary) = block.dictionary(column)? else { return Ok(false) };
        let verdicts: Vec<bool> =
            (0..dictionary.len()).map(|code| self.passes(dictionary.get(code))).collect();
        if !verdicts.contains(&true) {
            passing.fill(false);
            return Ok(true);
        }
        let codes = block.codes(column)?;
        for pair in pairs {
            passing[pair] &= verdicts[codes[pair] as usize];
        }
        Ok(true)
    }
}

/// Whether a reference starts with `start`, where the digits of its id match in either case.
fn reference_starts_with(reference: &[u8], has_id: bool, abbrev: Option<u8>, start: &[u8]) -> bool {
    let digits =
        reference.iter().rev().take_while(|byte| has_id && byte.is_ascii_hexdigit()).count();
    let (start, past_the_end) = start.split_at(start.len().min(reference.len()));
    // An id that the index has cut short may go on with any digits.
    let is_cut_short = abbrev.is_some_and(|kept| digits >= kept.into());
    let text_bytes = (reference.len() - digits).min(start.len());
    start[..text_bytes] == reference[..text_bytes]
        && start.eq_ignore_ascii_case(&reference[..start.len()])
        && past_the_end.iter().all(|byte| is_cut_short && byte.is_ascii_hexdigit())
}

/// Appends the range of the cells between a least and a greatest bound, unless there are none.
fn push_range(
    min: Option<&Bound>,
    max: Option<&Bound>,
    value_type: ValueType,
    ranges: &mut Vec<CellRange>,
) -> Result<()> {
    if let Some((min, max)) = Bound::range(min, max, value_type)? {
        ranges.push([min.to_be_bytes().to_vec(), max.to_be_bytes().to_vec()]);
    }
    Ok(())
}
