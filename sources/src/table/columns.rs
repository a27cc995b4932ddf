//! Matches the columns that the flags ask for with those that a header names.

use std::borrow::Cow;

use crate::options::SourceOptions;
use crate::refusal::{bad_input, shown, shown_list};
use rscas_core::Result;

/// One column of a key, as the flags or the defaults name it.
pub(crate) struct Wanted<'a> {
    flag: &'static str,
    names: Vec<Cow<'a, str>>,
    is_asked: bool,
}

impl<'a> Wanted<'a> {
    fn new(flag: &'static str, asked: Option<&'a String>, defaults: &[&'a str]) -> Self {
        let names = asked.map_or_else(|| defaults.to_vec(), |name| vec![name.as_str()]);
        Self { flag, names: names.into_iter().map(Cow::from).collect(), is_asked: asked.is_some() }
    }

    /// The same column under another name.
    pub(crate) fn renamed(&self, name: String) -> Wanted<'static> {
        Wanted { flag: self.flag, names: vec![name.into()], is_asked: self.is_asked }
    }

    /// As if a flag had given its number.
    pub(crate) fn fix_at(&mut self, column: usize) {
        (self.names, self.is_asked) = (vec![(column + 1).to_string().into()], true);
    }

    pub(crate) fn name(&self) -> &str {
        &self.names[0]
    }

    /// Whether a flag or `header` says which column it is.
    pub(crate) fn is_in(&self, header: &[Vec<u8>]) -> bool {
        self.is_asked || !matches!(self.named(header), Ok(None))
    }

    /// Whether a column of this name could be it.
    pub(crate) fn goes_by(&self, name: &[u8]) -> bool {
        self.names.iter().any(|own| same_name(name, own))
    }

    /// The column that goes by this name. Case and surrounding spaces matter only to break a tie.
    pub(crate) fn named(&self, header: &[impl AsRef<[u8]>]) -> Result<Option<usize>> {
        for name in &self.names {
            let matching = |is_match: &dyn Fn(&[u8]) -> bool| {
                let mut found =
                    (0..header.len()).filter(|&column| is_match(header[column].as_ref()));
                (found.next(), found.next())
            };
            match matching(&|cell| same_name(cell, name)) {
                (None, _) => {}
                (Some(column), None) => return Ok(Some(column)),
                (Some(first), Some(second)) => {
                    if let (Some(exact), None) = matching(&|cell| cell == name.as_bytes()) {
                        return Ok(Some(exact));
                    }
                    return Err(bad_input(format!(
                        "columns {} and {} are both named {}; choose one by number with {}",
                        first + 1,
                        second + 1,
                        shown(name.as_bytes()),
                        self.flag
                    )));
                }
            }
        }
        Ok(None)
    }

    /// The column that the flag gives by number.
    pub(crate) fn numbered(&self) -> Option<usize> {
        self.names.first()?.parse::<usize>().ok()?.checked_sub(1)
    }

    fn locate(&self, header: &[Vec<u8>]) -> Result<Option<usize>> {
        match self.numbered() {
            // A row of data may hold the same number, but a column is not named like a column.
            Some(column) if column < header.len() || header.is_empty() => Ok(Some(column)),
            _ => self.named(header),
        }
    }

    pub(crate) fn is_asked(&self) -> bool {
        self.is_asked
    }

    /// The error for when `header` lacks this column.
    pub(crate) fn missing(&self, header: &[impl AsRef<[u8]>]) -> rscas_core::Error {
        bad_input(format!(
            "no column is named {} among {}; choose one with {}",
            shown(self.name().as_bytes()),
            shown_list(header),
            self.flag
        ))
    }
}

fn same_name(cell: &[u8], name: &str) -> bool {
    let cell = cell.strip_prefix(b"#").filter(|_| !name.starts_with('#')).unwrap_or(cell);
    if cell.is_ascii() {
        return cell.trim_ascii().eq_ignore_ascii_case(name.trim().as_bytes());
    }
    let cell = String::from_utf8_lossy(cell);
    cell.trim_start_matches('\u{feff}').trim().to_lowercase() == name.trim().to_lowercase()
}

/// The columns of a key, as the flags or the defaults name them.
pub(crate) struct WantedColumns<'a> {
    pub(crate) paths: Vec<Wanted<'a>>,
    pub(crate) value: Wanted<'a>,
    /// Absent if references are not wanted.
    pub(crate) reference: Option<Wanted<'a>>,
}

/// Where the parts of a key stand in a row.
#[derive(Debug)]
pub(crate) struct Columns {
    pub(crate) paths: Vec<usize>,
    pub(crate) value: usize,
    pub(crate) reference: Option<usize>,
}

impl Columns {
    pub(crate) fn contains(&self, column: usize) -> bool {
        self.paths.contains(&column) || self.value == column || self.reference == Some(column)
    }
}

impl<'a> WantedColumns<'a> {
    pub(crate) fn new(options: &'a SourceOptions) -> Self {
        let path = |asked| Wanted::new("--path-column", asked, &["path"]);
        let mut paths: Vec<_> = options.path_column.iter().map(|name| path(Some(name))).collect();
        paths.extend(paths.is_empty().then(|| path(None)));
        let reference = options.ref_column.as_ref();
        Self {
            paths,
            value: Wanted::new("--value-column", options.value_column.as_ref(), &["value"]),
            reference: reference
                .is_none_or(|name| name != "none")
                .then(|| Wanted::new("--ref-column", reference, &["ref", "reference"])),
        }
    }

    pub(crate) fn required(&self) -> impl Iterator<Item = &Wanted<'a>> {
        self.paths.iter().chain([&self.value])
    }

    pub(crate) fn all(&self) -> impl Iterator<Item = &Wanted<'a>> {
        self.required().chain(&self.reference)
    }

    /// Whether the flags and `header` leave nothing to guess.
    pub(crate) fn are_in(&self, header: &[Vec<u8>]) -> bool {
        self.required().all(|wanted| wanted.is_in(header))
    }

    /// Where a table with no header has its values.
    pub(crate) fn usual_value_column(&self) -> usize {
        self.resolve(&[], true).map_or(1, |columns| columns.value)
    }

    /// The columns of the path, the value and the reference, as far as they are named.
    pub(crate) fn located(
        &self,
        header: &[Vec<u8>],
    ) -> Result<(Vec<usize>, Option<usize>, Option<usize>)> {
        let locate = |wanted: &Wanted| match wanted.locate(header)? {
            None if wanted.is_asked => Err(wanted.missing(header)),
            found => Ok(found),
        };
        let paths = self
            .paths
            .iter()
            .filter_map(|wanted| locate(wanted).transpose())
            .collect::<Result<_>>()?;
        Ok((paths, locate(&self.value)?, self.reference.as_ref().map_or(Ok(None), locate)?))
    }

    /// Whether `row` names the path and the value, as far as they are wanted by name.
    pub(crate) fn is_header(&self, row: &[Vec<u8>]) -> bool {
        let is_named = |wanted: &Wanted| !matches!(wanted.named(row), Ok(None));
        let is_numbered = |wanted: &Wanted| wanted.numbered().is_some_and(|at| at < row.len());
        self.required().all(|wanted| is_numbered(wanted) || is_named(wanted))
            && self.all().any(|wanted| !is_numbered(wanted) && is_named(wanted))
    }

    /// The columns under `header`. With `by_position`, those that it does not name and the flags
    /// do not ask for are the first ones that are left.
    pub(crate) fn resolve(&self, header: &[Vec<u8>], by_position: bool) -> Result<Columns> {
        let located: Vec<_> =
            self.all().map(|wanted| wanted.locate(header)).collect::<Result<_>>()?;
        let mut spare = (0..3).filter(|&column| by_position && !located.contains(&Some(column)));
        let mut columns = Vec::new();
        for (position, (wanted, column)) in self.all().zip(&located).enumerate() {
            let is_reference = position > self.paths.len();
            match column.or_else(|| spare.next().filter(|_| !wanted.is_asked)) {
                Some(column) => columns.push(column),
                None if is_reference && !wanted.is_asked => {}
                None => return Err(wanted.missing(header)),
            }
        }
        let others = columns.split_off(self.paths.len());
        Ok(Columns { paths: columns, value: others[0], reference: others.get(1).copied() })
    }
}
