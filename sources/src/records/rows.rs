//! Makes keys of records.

use std::sync::Arc;

use rscas_core::Result;

use super::gather::Found;
use super::record::Record;
use super::survey::Syntax;
use crate::field::Field;
use crate::keep::KeptColumn;
use crate::list::Source;
use crate::options::SourceOptions;
use crate::refusal::{bad_input, shown};
use crate::remark::Remark;
use crate::table::{Evidence, NamedExtras, PathMaker, Wanted, WantedColumns};
use crate::values::ValueParser;
use crate::worker::Worker;

const GUESSED_FROM_ROWS: usize = 100;
const GUESSED_FROM_NAMES: usize = 256;

type Kept = Vec<(usize, Arc<KeptColumn>)>;

/// All that is needed to read any record of one file.
pub(super) struct RecordRows<'a> {
    pub(super) source: &'a Source,
    syntax: Syntax,
    wanted: WantedColumns<'a>,
    values: ValueParser,
    paths: PathMaker<'a>,
    extras: NamedExtras,
}

/// The kept columns of the last record, which the next most likely shares.
#[derive(Default)]
pub(super) struct LastShape {
    names: Vec<Vec<u8>>,
    plain: Vec<usize>,
    kept: Kept,
}

impl<'a> RecordRows<'a> {
    /// Studies the first rows, for their columns and spellings.
    pub(super) fn open(
        source: &'a Source,
        head: &[Record],
        syntax: Syntax,
        options: &'a SourceOptions,
        worker: &mut Worker,
    ) -> Result<Self> {
        let mut wanted = syntax.wanted(options);
        let is_unknown = |own: &Wanted| {
            !own.is_asked() && !head.iter().any(|row| syntax.has([own].into_iter(), row))
        };
        let mut notices = Vec::new();
        if !head.is_empty() && wanted.required().any(is_unknown) {
            notices.push(guess(&mut wanted, head, syntax, options)?);
        }
        let samples = |own: &Wanted| -> Vec<_> {
            head.iter()
                .filter_map(|row| Some(row.field(syntax.find(own, row).ok()??).ok()?.sample()))
                .collect()
        };
        let mut values = ValueParser::new(options, true);
        notices.extend(values.survey(samples(&wanted.value).iter().map(|cell| &cell[..])));
        let paths = PathMaker::new(
            options,
            wanted.paths.iter().map(|own| shown(own.name().as_bytes())).collect(),
        );
        notices.extend(paths.advice(&samples(&wanted.paths[0])));
        let rows = Self { source, syntax, wanted, values, paths, extras: NamedExtras::default() };
        let mut last = LastShape::default();
        for row in head.iter().take(if worker.keeper.keeps_any() { usize::MAX } else { 1 }) {
            rows.find_kept(row, &mut last, worker, |at, mut column| {
                let own = head.iter().filter_map(|other| {
                    other.field(other.names.iter().position(|name| *name == row.names[at])?).ok()
                });
                notices.extend(column.survey(&own.map(Field::sample).collect::<Vec<_>>()));
                column
            });
        }
        notices.into_iter().for_each(|notice| worker.ledger.note(source, notice));
        Ok(rows)
    }

    /// Whether the fields of nested records are needed.
    pub(super) fn flattens(&self, worker: &Worker) -> bool {
        self.syntax == Syntax::Xml
            || worker.keeper.keeps_any()
            || self.wanted.all().any(|own| own.name().contains('.'))
    }

    fn find_kept(
        &self,
        row: &Record,
        last: &mut LastShape,
        worker: &Worker,
        prepare: impl FnMut(usize, KeptColumn) -> KeptColumn,
    ) {
        if last.names == row.names && row.plain().eq(last.plain.iter().copied()) {
            return;
        }
        let used: Vec<_> =
            self.wanted.all().filter_map(|own| self.syntax.find(own, row).ok()?).collect();
        let written: Vec<_> = row
            .plain()
            .filter(|at| !used.contains(at))
            .map(|at| (at + 1, &row.names[at][..]))
            .collect();
        let kept = self.extras.among(worker.keeper, self.source, (&written, row.line), prepare);
        *last = LastShape { names: row.names.clone(), plain: row.plain().collect(), kept };
    }

    /// Pushes a row, or remarks on a record like one that stands elsewhere. Says whether it did.
    pub(super) fn visit(
        &self,
        found: Found,
        last: &mut LastShape,
        worker: &mut Worker,
    ) -> Result<bool> {
        let Found { record, is_row, .. } = found;
        let outcome = if is_row {
            self.push(record, last, worker)
        } else if record.names.len() > 1 && self.syntax.has(self.wanted.required(), record) {
            worker.remarks.push(Remark::OtherRecords);
            Ok(())
        } else {
            return Ok(false);
        };
        worker.end_row(outcome, self.source, record.line)?;
        Ok(is_row || self.syntax == Syntax::Xml)
    }

    fn get<'r>(
        &self,
        wanted: &Wanted,
        row: &'r Record,
        remarks: &mut Vec<Remark>,
    ) -> Result<Option<(usize, Field<'r>)>> {
        let Some(at) = self.syntax.find(wanted, row)? else { return Ok(None) };
        let is_repeated =
            self.syntax == Syntax::Xml && row.names[at + 1..].contains(&row.names[at]);
        remarks.extend(is_repeated.then_some(Remark::RepeatedField));
        Ok(Some((at, row.field(at)?)))
    }

    fn require<'r>(
        &self,
        wanted: &Wanted,
        row: &'r Record,
        remarks: &mut Vec<Remark>,
    ) -> Result<Field<'r>> {
        match self.get(wanted, row, remarks)? {
            Some((at, Field::Missing)) => Err(row.refusal(at, "is null")),
            Some((_, field)) => Ok(field),
            None if self.syntax == Syntax::Json && !wanted.is_asked() => Err(bad_input(format!(
                "{}, or pass --as json to index every number",
                wanted.missing(&row.names)
            ))),
            None => {
                Err(bad_input(format!("{}, or pass --skip-bad-rows", wanted.missing(&row.names))))
            }
        }
    }

    fn push(&self, row: &Record, last: &mut LastShape, worker: &mut Worker) -> Result<()> {
        let (mut path, remarks) = (Vec::new(), &mut worker.remarks);
        for (at, wanted) in self.wanted.paths.iter().enumerate() {
            let field = self.require(wanted, row, remarks)?;
            if !self.paths.append(at, field, &mut path, remarks) {
                return Ok(());
            }
        }
        let value = self.require(&self.wanted.value, row, remarks)?.value(&self.values, remarks)?;
        let wanted = self.wanted.reference.as_ref();
        let reference =
            match wanted.map(|wanted| self.get(wanted, row, remarks)).transpose()?.flatten() {
                Some((_, Field::List(_))) => return Err(bad_input("the reference is an array")),
                None | Some((_, Field::Missing)) => {
                    remarks
                        .extend(wanted.filter(|own| own.is_asked()).map(|_| Remark::NoReference));
                    Field::Missing
                }
                Some((_, field)) => field,
            };
        if worker.keeper.keeps_any() {
            remarks.extend(row.is_cut.then_some(Remark::CellCut));
            self.find_kept(row, last, worker, |_, column| column);
            for (at, column) in &last.kept {
                let field = row.field(*at).or_else(|error| {
                    if column.is_lenient() { Ok(Field::Missing) } else { Err(error) }
                })?;
                worker.cells.set(column, field)?;
            }
        }
        worker.push(self.source, &path, value, &reference.text())
    }
}

/// Chooses the fields as the columns of a table are chosen, and says which.
fn guess(
    wanted: &mut WantedColumns,
    head: &[Record],
    syntax: Syntax,
    options: &SourceOptions,
) -> Result<String> {
    let (head, mut header) = (&head[..head.len().min(GUESSED_FROM_ROWS)], Vec::new());
    for name in head.iter().flat_map(|row| row.plain().map(|at| &row.names[at])) {
        if header.len() < GUESSED_FROM_NAMES && !header.contains(name) {
            header.push(name.clone());
        }
    }
    let cell = |row: &Record, name| {
        Some(row.field(row.names.iter().position(|own| own == name)?).ok()?.text().into_owned())
    };
    let rows: Vec<Vec<_>> = head
        .iter()
        .map(|row| header.iter().map(|name| cell(row, name).unwrap_or_default()).collect())
        .collect();
    let rows: Vec<_> = rows.iter().map(Vec::as_slice).collect();
    let evidence = Evidence::new(&header, header.len(), &rows, options);
    let columns = evidence.choose(wanted).map_err(|error| match syntax {
        Syntax::Json => bad_input(format!("{error}, or pass --as json to index every number")),
        Syntax::Xml => error,
    })?;
    let named = |own: &Wanted<'_>, at: usize| {
        own.renamed(String::from_utf8_lossy(&header[at]).into_owned())
    };
    wanted.paths = columns.paths.iter().map(|&at| named(&wanted.paths[0], at)).collect();
    wanted.value = named(&wanted.value, columns.value);
    Ok(format!("took {}", evidence.account(&columns)))
}
