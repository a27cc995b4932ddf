//! Which fields an index is to have column indexes on.
//!
//! The policy is kept in the entry file, so that every later level follows it. An index of release 2
//! has none there, and `add` gives it no column indexes.

use crate::{Column, Error, ErrorCode, Result};
use rscas_core::column::listed;
use rscas_core::format::Field;
use rscas_core::internal::ErrorExt;
use rscas_core::key::quoted;

pub(crate) const PROPERTY: &str = "indexes";
/// The name that stands for every field.
const ALL: &str = "all";
const AUTOMATIC: &str = "auto";

/// What the policy says of one field.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stance {
    /// It is indexed, whatever that costs.
    Forced,
    /// The builder decides from the data.
    Free,
    Refused,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Indexing {
    /// Whether the fields that are in neither set are free, or else refused.
    is_automatic: bool,
    /// A bit for the code of each field.
    forced: u128,
    refused: u128,
}

impl Indexing {
    pub const AUTOMATIC: Self = Self { is_automatic: true, forced: 0, refused: 0 };
    pub const NONE: Self = Self { is_automatic: false, forced: 0, refused: 0 };

    pub fn stance(self, field: Field) -> Stance {
        if self.forced & bit_of(field) != 0 {
            Stance::Forced
        } else if self.is_automatic && self.refused & bit_of(field) == 0 {
            Stance::Free
        } else {
            Stance::Refused
        }
    }

    /// The text of its property, such as `auto +16 -0`. The policy of no indexes has no property.
    pub fn text(self) -> Option<String> {
        let mut words = Vec::new();
        if self.is_automatic {
            words.push(AUTOMATIC.to_owned());
        }
        for (sign, set) in [('+', self.forced), ('-', self.refused)] {
            let codes = (0..u128::BITS).filter(|code| set >> code & 1 == 1);
            words.extend(codes.map(|code| format!("{sign}{code}")));
        }
        (!words.is_empty()).then(|| words.join(" "))
    }

    /// Reads that text back, unless it is of a later release.
    pub fn parse(text: &str) -> Option<Self> {
        let mut indexing = Self::NONE;
        for word in text.split_whitespace() {
            if word == AUTOMATIC {
                indexing.is_automatic = true;
                continue;
            }
            let (sign, code) = word.split_at_checked(1)?;
            let bit = bit_of(Field::of_code(code.parse().ok()?)?);
            match sign {
                "+" => indexing.forced |= bit,
                "-" => indexing.refused |= bit,
                _ => return None,
            }
        }
        Some(indexing)
    }
}

fn bit_of(field: Field) -> u128 {
    1 << field.code()
}

/// The names that a user has given to `--index` and to `--no-index`.
#[derive(Clone, Debug, Default)]
pub(crate) struct IndexWishes {
    pub forced: Vec<String>,
    pub refused: Vec<String>,
}

impl IndexWishes {
    pub fn is_empty(&self) -> bool {
        self.forced.is_empty() && self.refused.is_empty()
    }

    /// The policy that they come to in an index with these columns. A name goes before `all`.
    pub fn resolve(&self, columns: &[Column]) -> Result<Indexing> {
        if let Some(name) = self.forced.iter().find(|name| self.refused.contains(name)) {
            let cause =
                format!("{} is given to both --index and --no-index", quoted(name.as_bytes()));
            return Err(Error::new(ErrorCode::BadArgument, cause));
        }
        let has_all = |names: &[String]| names.iter().any(|name| name == ALL);
        let is_automatic = !has_all(&self.refused);
        let refused = named_fields(&self.refused, columns)?;
        let mut forced = named_fields(&self.forced, columns)?;
        if has_all(&self.forced) {
            for field in fields(columns) {
                forced |= bit_of(field) & !refused;
            }
        }
        Ok(Indexing { is_automatic, forced, refused: if is_automatic { refused } else { 0 } })
    }
}

fn fields(columns: &[Column]) -> impl Iterator<Item = Field> {
    let of_every_row = [Field::Reference, Field::Value, Field::Day, Field::Extension];
    of_every_row.into_iter().chain((0..columns.len()).map(Field::of_column))
}

/// The set of the fields that have one of these names, `all` aside.
fn named_fields(names: &[String], columns: &[Column]) -> Result<u128> {
    let mut set = 0;
    for name in names.iter().filter(|name| *name != ALL) {
        let named = fields(columns).filter(|field| field.name(columns) == name);
        let bits = named.fold(0, |bits, field| bits | bit_of(field));
        if bits == 0 {
            let cause = format!(
                "--index and --no-index take a column, ref, value, path or all, and not {}; the columns are {}",
                quoted(name.as_bytes()),
                listed(columns)
            );
            return Err(Error::new(ErrorCode::BadArgument, cause));
        }
        set |= bits;
    }
    Ok(set)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ColumnType;

    fn resolve(forced: &[&str], refused: &[&str]) -> Result<Indexing> {
        let names = |given: &[&str]| given.iter().map(|&name| name.to_owned()).collect();
        let columns = ["author", "size"].map(|name| Column::new(name, ColumnType::Text));
        IndexWishes { forced: names(forced), refused: names(refused) }.resolve(&columns)
    }

    #[test]
    fn wishes_have_these_texts_which_read_back() {
        for (forced, refused, expected) in [
            (&[][..], &[][..], Some("auto")),
            (&[], &["all"], None),
            (&["size"], &["all", "ref"], Some("+17")),
            (&["author"], &["value"], Some("auto +16 -1 -2")),
            (&["all"], &["author"], Some("auto +0 +1 +2 +3 +17 -16")),
        ] {
            let indexing = resolve(forced, refused).unwrap();
            assert_eq!(indexing.text().as_deref(), expected);
            assert_eq!(Indexing::parse(expected.unwrap_or("")), Some(indexing));
        }
    }

    #[test]
    fn unknown_names_and_contradictions_are_refused() {
        assert!(resolve(&["autor"], &[]).unwrap_err().to_string().contains("autor"));
        assert!(resolve(&["ref"], &["ref"]).unwrap_err().to_string().contains("both"));
        for text in ["some", "+9", "+200", "*16", "é1"] {
            assert_eq!(Indexing::parse(text), None);
        }
    }
}
