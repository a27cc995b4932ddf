//! Chooses the columns of the path and the value where neither flags nor a header name them.
//!
//! The first three columns are taken as they stand unless their names or cells speak against it.
//! Otherwise a column is chosen only if it is the one candidate; with two, the user must say.

use rscas_core::{Error, Result, ValueType};

use super::columns::{Columns, WantedColumns};
use super::profile::{Content, Profile};
use crate::options::SourceOptions;
use crate::refusal::{bad_input, shown};

/// The header, if any, and the first rows of a table.
pub(crate) struct Evidence<'a> {
    header: &'a [Vec<u8>],
    profiles: Vec<Profile<'a>>,
    wants_times: bool,
}

impl<'a> Evidence<'a> {
    pub(crate) fn new(
        header: &'a [Vec<u8>],
        width: usize,
        rows: &[&'a [Vec<u8>]],
        options: &SourceOptions,
    ) -> Self {
        let profiles = (0..width).map(|at| Profile::new(at, header, rows)).collect();
        Self { header, profiles, wants_times: options.asked_type() == Some(ValueType::Time) }
    }

    pub(super) fn has_values(&self, column: usize) -> bool {
        self.profiles.get(column).is_some_and(Profile::has_values)
    }

    pub(super) fn has_any_values(&self) -> bool {
        self.profiles.iter().any(Profile::has_values)
    }

    /// Whether nothing speaks against columns that were taken by their position.
    pub(super) fn allows(&self, columns: &Columns, wanted: &WantedColumns) -> bool {
        let (Some(path), Some(value)) =
            (self.profiles.get(columns.paths[0]), self.profiles.get(columns.value))
        else {
            return false;
        };
        let others =
            || self.profiles.iter().filter(|other| other.at != path.at && other.at != value.at);
        let is_better_path = |other: &Profile| {
            other.content == Content::Text
                && !other.has_urls()
                && !path.has_slashes()
                && (other.is_named_whole_path()
                    || other.leads_to(path)
                    || other.starts_at_dot()
                    || path.content == Content::Nothing
                    || path.has_values()
                        && (other.has_slashes()
                            || other.has_file_names()
                            || path.is_named_amount())
                    || path.is_counter() && other.path_rank().is_some() && !other.is_named_file())
        };
        let is_better_value = |other: &Profile| match self.wants_times {
            true => {
                value.content == Content::Numbers
                    && value.is_named_amount()
                    && other.is_named_time()
            }
            false => {
                value.is_counter()
                    && (other.has_values() || other.is_named_amount())
                    && !other.is_counter()
            }
        };
        (wanted.paths[0].is_in(self.header) || !others().any(is_better_path))
            && (wanted.value.is_in(self.header)
                || value.has_values()
                    && !value.is_unnamed_index()
                    && !others().any(is_better_value))
    }

    /// The columns that are named, and a guess at those that are not.
    pub(crate) fn choose(&self, wanted: &WantedColumns) -> Result<Columns> {
        let (paths, value, reference) = wanted.located(self.header)?;
        let is_free = |own: &&Profile| {
            !paths.contains(&own.at) && ![value, reference].contains(&Some(own.at))
        };
        let free: Vec<&Profile> = self.profiles.iter().filter(is_free).collect();
        let paths = if paths.is_empty() { self.paths_among(&free)? } else { paths.clone() };
        let free: Vec<&Profile> = free.into_iter().filter(|own| !paths.contains(&own.at)).collect();
        let value = value.map_or_else(|| self.value_among(&free), Ok)?;
        Ok(Columns { paths, value, reference })
    }

    fn paths_among(&self, free: &[&Profile]) -> Result<Vec<usize>> {
        let texts = those(free, |own| {
            own.content == Content::Text
                || own.content == Content::Nothing && own.path_rank().is_some()
        });
        let whole = those(&texts, Profile::is_named_whole_path);
        let (folders, files) =
            (those(&texts, Profile::is_named_folder), those(&texts, Profile::is_named_file));
        if let ([], [folder], [file]) = (&whole[..], &folders[..], &files[..])
            && !file.has_slashes()
        {
            return Ok(vec![folder.at, file.at]);
        }
        let named = those(&texts, |own| own.path_rank().is_some());
        let (slashed, local) = (
            those(&texts, Profile::has_slashes),
            those(&texts, |own| own.has_slashes() && !own.has_urls()),
        );
        let named_and_local = those(&local, |own| own.path_rank().is_some());
        // A name such as `name` counts for less than cells that are plainly paths.
        let tests = [whole, named_and_local, local, named, slashed, texts];
        self.only(tests, "paths", "--path-column").map(|at| vec![at])
    }

    fn value_among(&self, free: &[&Profile]) -> Result<usize> {
        let of = |content| those(free, |own| own.content == content && !own.is_counter());
        let (numbers, dates) = (of(Content::Numbers), of(Content::Dates));
        let usable = those(free, |own| own.content != Content::Text);
        let tests = match self.wants_times {
            true => [
                those(&usable, Profile::is_named_modified),
                dates,
                those(&usable, Profile::is_named_time),
                numbers,
            ],
            false => [
                those(&usable, Profile::is_named_amount),
                numbers,
                dates,
                those(free, |own| own.has_values() && self.header.is_empty()),
            ],
        };
        self.only(tests, "values", "--value-column")
    }

    /// The one column that passes the first test that any passes.
    fn only<const N: usize>(
        &self,
        tests: [Vec<&Profile>; N],
        what: &str,
        flag: &str,
    ) -> Result<usize> {
        match tests.iter().find(|passed| !passed.is_empty()).map(Vec::as_slice) {
            Some([only]) => Ok(only.at),
            Some(several) => Err(self.doubt(
                &format!(
                    "{} could each hold the {what}",
                    self.listed(several.iter().map(|own| own.at))
                ),
                flag,
            )),
            None => Err(self.doubt(&format!("no column seems to hold the {what}"), flag)),
        }
    }

    fn doubt(&self, cause: &str, flag: &str) -> Error {
        bad_input(format!("{cause}; {}", self.cure(flag)))
    }

    /// Such as `choose with --value-column among "name", "size"`.
    pub(super) fn cure(&self, flag: &str) -> String {
        if self.profiles.len() == 1 {
            return "each row needs a path and a value, as find -type f -printf '%s %p\\n' gives \
                    them; --delimiter names what stands between the two"
                .to_owned();
        }
        format!("choose with {flag} among {}", self.listed(0..self.profiles.len()))
    }

    fn listed(&self, columns: impl ExactSizeIterator<Item = usize>) -> String {
        const MOST: usize = 30;
        let more = if columns.len() > MOST { ", ..." } else { "" };
        columns.take(MOST).map(|at| self.name(at)).collect::<Vec<_>>().join(", ") + more
    }

    /// A column by its name, or by its number and its first cell.
    pub(super) fn name(&self, at: usize) -> String {
        let first = self.profiles.get(at).and_then(|own| own.cells.first());
        match (self.header.get(at).filter(|name| !name.is_empty()), first) {
            (Some(name), _) => shown(name),
            (None, Some(cell)) => format!("column {} ({})", at + 1, shown(cell)),
            (None, None) => format!("column {}", at + 1),
        }
    }

    /// Says what was decided.
    pub(crate) fn account(&self, columns: &Columns) -> String {
        let paths: Vec<_> = columns.paths.iter().map(|&at| self.name(at)).collect();
        let reference = columns.reference.filter(|&at| at < self.profiles.len());
        format!(
            "paths under {}, values under {} and {}; choose others with --path-column, \
             --value-column and --ref-column",
            paths.join(" and "),
            self.name(columns.value),
            reference.map_or("no references".to_owned(), |at| format!(
                "references under {}",
                self.name(at)
            )),
        )
    }
}

fn those<'p, 'a>(
    all: &[&'p Profile<'a>],
    test: impl Fn(&Profile<'a>) -> bool,
) -> Vec<&'p Profile<'a>> {
    all.iter().copied().filter(|own| test(own)).collect()
}
