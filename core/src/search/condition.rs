//! Conditions on columns and on the reference, and how they judge a block's pairs.
//!
//! Every cell is bytes that sort as it does, so a condition is some ranges of bytes, or a piece of
//! text. It judges a block's dictionary first, and if nothing there passes, no more is decoded.

use crate::bound::End;
use crate::case::push_folded;
use crate::column::listed;
use crate::error::ErrorExt;
use crate::format::{Block, Entry};
use crate::key::{pack_abbreviated, quoted, unpack_reference};
use crate::{Bound, Cell, Column, Error, ErrorCode, Result, ValueType, tail};
use std::ops::Range;

/// Each takes a pass over a block's dictionary. Every choice of an "any of" counts.
const MAX_CONDITIONS: usize = 1024;

/// What a cell must be for its row to match. A missing cell equals the empty text, and lies within
/// no bound.
#[derive(Clone, Debug)]
pub struct Condition(Given);

#[derive(Clone, Debug)]
enum Given {
    /// Each with what it means to a column of numbers.
    AnyOf(Vec<(Cell, Option<Bound>)>),
    Contains(Vec<u8>),
    Within(Bound, End),
}

impl Condition {
    /// It equals this. For numbers and times, text is read as a bound is, so `2020` is all that year.
    pub fn equals(cell: impl Into<Cell>) -> Self {
        Self::any_of([cell])
    }

    /// It equals one of these.
    pub fn any_of(cells: impl IntoIterator<Item = impl Into<Cell>>) -> Self {
        let with_bound = |cell: Cell| {
            let bound = match &cell {
                Cell::Text(text) => Some((*String::from_utf8_lossy(text)).into()),
                Cell::Value(value) => Some((*value).into()),
                _ => None,
            };
            (cell, bound)
        };
        any_of_parsed(cells.into_iter().map(Into::into).map(with_bound).collect())
    }

    /// Its text contains this, in any case.
    pub fn contains(text: impl AsRef<[u8]>) -> Self {
        Self(Given::Contains(text.as_ref().to_vec()))
    }

    /// Its number or time is at least this.
    pub fn min(bound: impl Into<Bound>) -> Self {
        Self(Given::Within(bound.into(), End::Min))
    }

    /// Its number or time is at most this.
    pub fn max(bound: impl Into<Bound>) -> Self {
        Self(Given::Within(bound.into(), End::Max))
    }
}

/// As [`Condition::any_of`], for a caller that has read each cell as a bound already.
pub fn any_of_parsed(cells: Vec<(Cell, Option<Bound>)>) -> Condition {
    Condition(Given::AnyOf(cells))
}

/// The position of a column.
pub(super) fn column_named(columns: &[Column], name: &str) -> Result<usize> {
    let position = columns.iter().position(|column| column.name == name);
    position.ok_or_else(|| misuse(columns, name, "does not exist"))
}

fn misuse(columns: &[Column], name: &str, fault: &str) -> Error {
    let advice = if columns.is_empty() { "; build it with --keep" } else { "" };
    let (name, columns) = (quoted(name.as_bytes()), listed(columns));
    let cause = format!("the column {name} {fault}; the index's columns are {columns}{advice}");
    Error::new(ErrorCode::BadArgument, cause)
}

/// A condition, for one index.
#[derive(Clone)]
pub(super) struct CellTest {
    /// With none, it is of the packed reference.
    pub column: Option<usize>,
    /// The least and the greatest bytes of each range that passes.
    ranges: Vec<[Vec<u8>; 2]>,
    /// If it is a piece of text instead, that text, folded.
    piece: Option<Vec<u8>>,
    scratch: [Vec<u8>; 2],
}

impl CellTest {
    pub fn all(conditions: &[(String, Condition)], entry: &Entry) -> Result<Vec<Self>> {
        let size = |(_, Condition(given)): &(String, Condition)| match given {
            Given::AnyOf(cells) => cells.len().max(1),
            _ => 1,
        };
        if conditions.iter().map(size).sum::<usize>() > MAX_CONDITIONS {
            let cause = format!("a query has at most {MAX_CONDITIONS} conditions and choices");
            return Err(Error::new(ErrorCode::BadArgument, cause));
        }
        conditions.iter().map(|(name, Condition(given))| Self::new(name, given, entry)).collect()
    }

    fn new(name: &str, given: &Given, entry: &Entry) -> Result<Self> {
        let column = (name != "ref").then(|| column_named(&entry.columns, name)).transpose()?;
        let value_type = column.and_then(|at| entry.columns[at].column_type.value_type());
        let refusal = |fault: &str| misuse(&entry.columns, name, fault);
        let unfit = |error: Error| refusal(&format!("does not take this filter: {error}"));
        let mut test =
            Self { column, ranges: Vec::new(), piece: None, scratch: Default::default() };
        match (given, value_type) {
            (Given::Contains(text), None) => push_folded(text, test.piece.insert(Vec::new())),
            (Given::Contains(_), _) => return Err(refusal("is not text, so it contains none")),
            (Given::Within(..), None) => return Err(refusal("is text, so it takes no bound")),
            (Given::Within(bound, end), Some(value_type)) => {
                let ends = [End::Min, End::Max].map(|one| (one == *end).then_some(bound));
                test.ranges.extend(range_of(ends, value_type).map_err(unfit)?);
            }
            (Given::AnyOf(cells), _) => {
                for (cell, bound) in cells {
                    let mut bytes = match (cell, bound.as_ref().zip(value_type)) {
                        (Cell::Text(text), _) if text.is_empty() => Vec::new(),
                        (_, Some((bound, value_type))) => {
                            let range = range_of([Some(bound); 2], value_type).map_err(unfit)?;
                            test.ranges.extend(range);
                            continue;
                        }
                        (Cell::Text(text), _) => text.clone(),
                        (Cell::Missing, _) => Vec::new(),
                        _ => return Err(refusal("is text, so it equals no number")),
                    };
                    if column.is_none() {
                        pack_abbreviated(&std::mem::take(&mut bytes), entry.abbrev(), &mut bytes)?;
                    }
                    test.ranges.push([bytes.clone(), bytes]);
                }
            }
        }
        Ok(test)
    }

    /// Appends all that tells it from another test.
    pub fn describe(&self, out: &mut Vec<u8>) {
        crate::format::push_varint(out, self.column.map_or(0, |at| at as u64 + 1));
        tail::push_cell(self.piece.as_deref(), out);
        self.ranges.iter().flatten().for_each(|end| tail::push_cell(Some(end), out));
        tail::push_cell(None, out);
    }

    pub fn passes(&mut self, cell: &[u8]) -> bool {
        let Some(piece) = &self.piece else {
            return self.ranges.iter().any(|[low, high]| &low[..] <= cell && cell <= &high[..]);
        };
        self.scratch.iter_mut().for_each(Vec::clear);
        let [unpacked, folded] = &mut self.scratch;
        if self.column.is_none() {
            unpack_reference(cell, unpacked);
        }
        push_folded(if self.column.is_none() { unpacked } else { cell }, folded);
        piece.is_empty()
            || folded.windows(piece.len()).any(|own| own[0] == piece[0] && own == piece)
    }

    /// Whether a key with this tail passes. No cell of it may lie in the annex.
    pub fn passes_tail(&mut self, whole: &[u8]) -> bool {
        self.passes(match self.column {
            Some(column) => tail::cells(whole).nth(column).flatten().unwrap_or_default(),
            None => tail::reference(whole),
        })
    }

    /// Clears the flag of each of a block's `pairs` that fails. Returns false, having done nothing,
    /// if the cells lie in the annex.
    pub fn narrow(
        &mut self,
        block: &Block,
        pairs: Range<usize>,
        flags: &mut [bool],
    ) -> Result<bool> {
        let Some(column) = self.column else {
            let references = block.references()?;
            pairs.for_each(|pair| flags[pair] = flags[pair] && self.passes(references.get(pair)));
            return Ok(true);
        };
        let Some(dictionary) = block.dictionary(column)? else { return Ok(false) };
        let verdicts: Vec<bool> =
            (0..dictionary.len()).map(|code| self.passes(dictionary.get(code))).collect();
        if verdicts.contains(&true) {
            let codes = block.codes(column)?;
            pairs.for_each(|pair| flags[pair] &= verdicts[codes[pair] as usize]);
        } else {
            flags.fill(false);
        }
        Ok(true)
    }
}

/// The cells between a least and a greatest bound, unless there are none.
fn range_of([min, max]: [Option<&Bound>; 2], of: ValueType) -> Result<Option<[Vec<u8>; 2]>> {
    let range = Bound::range(min, max, of)?;
    Ok(range.map(|(min, max)| [min, max].map(|end| end.to_be_bytes().to_vec())))
}
