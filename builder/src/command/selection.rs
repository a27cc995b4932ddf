//! The arguments that say which keys are meant.

use crate::{Column, Condition, Error, ErrorCode, Query, Result, escape};
use rscas_core::column::listed;
use rscas_core::internal::ErrorExt;
use rscas_core::key::quoted;
use std::ffi::OsString;

pub(super) const PATTERN_HELP: &str =
    "Paths to match: * within a label, ** across labels, ? for a character, {a,b} for either";
const OPERATORS: [&str; 5] = ["<=", ">=", "^=", "=", "~"];

/// Patterns, which are needed unless something else narrows the keys, and filters.
#[derive(clap::Args)]
pub(super) struct Selection {
    #[arg(value_name = "PATTERN", help = PATTERN_HELP, required_unless_present_any = ["words", "conditions"])]
    pub patterns: Vec<OsString>,

    #[command(flatten)]
    pub filters: Filters,
}

/// All that narrows the keys beside the patterns.
#[derive(clap::Args, Clone)]
pub(super) struct Filters {
    /// Every one of these words occurs somewhere in the path, in any case and order
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    pub words: Vec<OsString>,

    /// Match patterns and excludes in any case
    #[arg(long, short)]
    pub ignore_case: bool,

    /// Take each pattern as one whole path, in which no character is special
    #[arg(long)]
    pub literal: bool,

    /// The least value: a number, a size (4kB, 1MiB), or a date or time (2021-06)
    #[arg(long, value_name = "VALUE", allow_hyphen_values = true)]
    min: Option<String>,

    /// The greatest value; a partial date reaches to the end of its period
    #[arg(long, value_name = "VALUE", allow_hyphen_values = true)]
    max: Option<String>,

    /// A condition on a column or on ref: 'author=Ada', 'subject~leak', 'modified<=2020' or >=
    ///
    /// `=` is equal, and with nothing after it finds missing cells. `~` is contains, in any case.
    /// `^=` is starts with, as in 'ref^=335fe25'.
    /// Bounds are written as for --min and --max. Several conditions must all hold.
    #[arg(long = "where", value_name = "CONDITION")]
    conditions: Vec<OsString>,

    /// Leave out the paths that match this pattern
    #[arg(long, value_name = "PATTERN")]
    exclude: Vec<OsString>,
}

impl Selection {
    pub fn query(&self, columns: &[Column]) -> Result<Query> {
        self.filters.query(&bytes_of(&self.patterns), columns)
    }

    /// Refuses what an empty shell variable leaves of a filter, since that would match too much.
    pub fn check_blanks(&self, columns: &[Column]) -> Result<()> {
        let refuse = |cause: &str| Err(Error::new(ErrorCode::BadArgument, cause));
        if self.filters.words.iter().any(|text| text.to_string_lossy().trim().is_empty()) {
            return refuse("--words holds no word, so it would match every key");
        }
        for text in &self.filters.conditions {
            match divided(text.as_encoded_bytes(), columns)? {
                (_, operator @ ("~" | "^="), []) => {
                    return refuse(&format!(
                        "--where has no text after its {operator}, so it would match every key"
                    ));
                }
                (_, _, []) if self.patterns.is_empty() => {
                    return refuse(
                        "--where has nothing after its =; if missing cells are meant, give a pattern too, such as '/**'",
                    );
                }
                _ => {}
            }
        }
        Ok(())
    }
}

pub(super) fn bytes_of(texts: &[OsString]) -> Vec<Vec<u8>> {
    texts.iter().map(|text| text.as_encoded_bytes().to_vec()).collect()
}

impl Filters {
    /// Whether any of them leaves a key out.
    pub fn are_given(&self) -> bool {
        [&self.words, &self.conditions, &self.exclude].iter().any(|given| !given.is_empty())
            || self.min.is_some()
            || self.max.is_some()
    }

    pub fn query(&self, patterns: &[Vec<u8>], columns: &[Column]) -> Result<Query> {
        let pattern = |text: &Vec<u8>| if self.literal { escape(text) } else { text.clone() };
        let mut query = patterns.iter().map(pattern).fold(Query::default(), Query::or);
        query = bytes_of(&self.exclude).into_iter().fold(query, Query::exclude);
        query = bytes_of(&self.words).into_iter().fold(query, Query::words);
        query = self.min.as_deref().into_iter().fold(query, Query::min);
        query = self.max.as_deref().into_iter().fold(query, Query::max);
        for text in &self.conditions {
            let (column, operator, operand) = divided(text.as_encoded_bytes(), columns)?;
            let condition = match operator {
                "=" => Condition::equals(operand),
                "~" => Condition::contains(operand),
                "^=" => Condition::starts_with(operand),
                "<=" => Condition::max(&*String::from_utf8_lossy(operand)),
                _ => Condition::min(&*String::from_utf8_lossy(operand)),
            };
            query = query.filter(column, condition);
        }
        Ok(query.ignore_case(self.ignore_case))
    }
}

/// The column, operator and operand of a condition. A column's name may hold an operator too.
fn divided<'a>(text: &'a [u8], columns: &[Column]) -> Result<(String, &'static str, &'a [u8])> {
    let at = |at: usize| {
        let operator = OPERATORS.into_iter().find(|one| text[at..].starts_with(one.as_bytes()))?;
        let (name, operand) = (&text[..at], &text[at + operator.len()..]);
        // `a^=1` has always been about the column `a^`, if there is one.
        let with_caret = text[..=at].trim_ascii();
        if operator == "^=" && columns.iter().any(|own| own.name.as_bytes() == with_caret) {
            return None;
        }
        // As in `author = Ada`.
        let operand =
            operand.strip_prefix(b" ").filter(|_| name.ends_with(b" ")).unwrap_or(operand);
        Some((String::from_utf8_lossy(name.trim_ascii()).into_owned(), operator, operand))
    };
    let is_known = |name: &String| name == "ref" || columns.iter().any(|own| own.name == *name);
    let mut readings = (0..text.len()).filter_map(at);
    let first = readings.clone().next().filter(|(name, ..)| !name.ends_with('!'));
    readings.find(|(name, ..)| is_known(name)).or(first).ok_or_else(|| {
        let cause = format!(
            "--where {} is not a column, one of = ~ ^= <= >=, and a text; the index's columns are {}",
            quoted(text),
            listed(columns)
        );
        Error::new(ErrorCode::BadArgument, cause)
    })
}
