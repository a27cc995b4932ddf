//! `rscas query`.

use super::arguments::{Place, parse_size};
use super::hints::Hints;
use super::selection::{Selection, bytes_of};
use super::terminal::{print, row_writer, say, written};
use crate::command::output::{Format, sum_text};
use crate::{Column, Index, Order, Plan, Query, Result, Sort, Sum};
use rscas_core::column::CellRef;
use rscas_core::search::{Explanation, Goal};
use rscas_reader::internal::IndexExt;
use rscas_reader::internal::RowsExt;
use std::time::Instant;

const EXAMPLES: &str = "\
Examples:
  rscas query commits '/**/ext*/*.c' --min 2021-06 --max 2021-06 --refs
  rscas query commits drivers/ --order desc --limit 50 --show author,subject
  rscas query commits drivers/ --min 2024 --group-by author --limit 10
  rscas query files --min 100MB --where 'modified<=2020' --sum
  rscas query files --words 'usb serial'
  rscas query https://example.org/files/ '/usr/lib/**' --min 1MiB --count";

#[derive(Clone, Copy, clap::ValueEnum)]
enum Direction {
    Asc,
    Desc,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum SortBy {
    Value,
    Path,
}

/// Find the keys that match a path pattern and lie in a value range
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Arguments {
    #[command(flatten)]
    place: Place,

    #[command(flatten)]
    selection: Selection,

    /// Print these columns too, or all
    #[arg(long, value_name = "NAME,NAME", help_heading = "Answer", conflicts_with_all = ["count", "refs", "sum", "group_by"])]
    show: Vec<String>,

    /// Sort by this; by path is by path, then value, then reference
    #[arg(long, value_name = "BY", help_heading = "Answer", conflicts_with = "group_by")]
    sort: Option<SortBy>,

    /// Sort in this direction, by value unless --sort says otherwise
    #[arg(long, help_heading = "Answer", conflicts_with = "group_by")]
    order: Option<Direction>,

    /// Stop after this many
    #[arg(long, value_name = "N", help_heading = "Answer")]
    limit: Option<u64>,

    /// Print only how many keys match or, with --refs, how many references
    #[arg(long, help_heading = "Answer")]
    count: bool,

    /// Print each matching reference once
    #[arg(long, help_heading = "Answer")]
    refs: bool,

    /// Print only the sum of the matching values
    #[arg(long, help_heading = "Answer", conflicts_with_all = ["count", "refs"])]
    sum: bool,

    /// Print a count and a sum for each path, folder, extension, ref, or cell of a column
    #[arg(long, value_name = "WHAT", help_heading = "Answer", conflicts_with_all = ["count", "refs"])]
    group_by: Option<String>,

    /// Print one page of --limit rows, or 50, and on standard error the cursor of the next
    #[arg(long, help_heading = "Answer", conflicts_with_all = ["count", "refs", "sum", "group_by"])]
    page: bool,

    /// Print the page that starts at this cursor
    #[arg(long, value_name = "CURSOR", help_heading = "Answer", conflicts_with_all = ["count", "refs", "sum", "group_by"])]
    after: Option<String>,

    /// [default: table on a terminal, and else tsv]
    #[arg(long, help_heading = "Answer")]
    format: Option<Format>,

    /// Print the plan, with its expected requests and bytes, in place of the answer
    #[arg(long, help_heading = "Cost")]
    explain: bool,

    /// Report the requests, bytes and nodes that it took
    #[arg(long, help_heading = "Cost")]
    stats: bool,

    /// Fail rather than read more than this
    #[arg(long, value_name = "SIZE", value_parser = parse_size, help_heading = "Cost")]
    max_bytes: Option<u64>,
}

impl Arguments {
    fn query(&self, columns: &[Column]) -> Result<Query> {
        let order = self.order.map(|direction| match direction {
            Direction::Asc => Order::Ascending,
            Direction::Desc => Order::Descending,
        });
        let sort = self.sort.map(|by| match by {
            SortBy::Value => Sort::Value,
            SortBy::Path => Sort::Path,
        });
        let mut query = order.into_iter().fold(self.selection.query(columns)?, Query::order);
        query = sort.into_iter().fold(query, Query::sort);
        query = self.after.iter().fold(query, Query::after);
        query = self.limit.into_iter().fold(query, Query::limit);
        for text in &self.show {
            // A name may hold a comma.
            let is_name = columns.iter().any(|column| column.name == *text);
            let show = |query: Query, name| {
                if name == "all" { query.show_all() } else { query.show(name) }
            };
            query = if is_name {
                query.show(text)
            } else {
                text.split(',').map(str::trim).fold(query, show)
            };
        }
        Ok(self.max_bytes.into_iter().fold(query, Query::max_bytes))
    }

    fn goal(&self) -> Goal {
        match &self.group_by {
            Some(by) => Goal::Groups(by.clone()),
            None if self.sum => Goal::Sum,
            None if self.page || self.after.is_some() => Goal::Page,
            None if self.refs => Goal::References,
            None if self.count => Goal::Count,
            None => Goal::Rows,
        }
    }
}

pub(super) fn run(arguments: Arguments) -> Result<()> {
    let start = Instant::now();
    arguments.place.read(|index| {
        let query = arguments.query(&index.info().columns)?;
        let is_empty = match arguments.explain {
            true => {
                explain(&index.plan(&query, arguments.goal())?, arguments.format).map(|()| false)?
            }
            false => answer(index, &query, &arguments)? == 0,
        };
        if arguments.stats {
            report_cost(index, start);
        }
        let Selection { patterns, filters } = &arguments.selection;
        let is_surprising = is_empty && arguments.limit != Some(0) && arguments.after.is_none();
        if let Some(hints) = Hints::on_terminal(index, filters).filter(|_| is_surprising) {
            hints.for_query(&bytes_of(patterns));
        }
        Ok(())
    })
}

/// Prints the answer, and returns a number that is 0 if it is empty.
fn answer(index: &Index, query: &Query, arguments: &Arguments) -> Result<u64> {
    let (mut writer, mut next) = (row_writer(arguments.format, index.info().value_type), None);
    match arguments.goal() {
        _ if arguments.count => {
            let count = match arguments.refs {
                true => {
                    index.references(query)?.try_fold(0, |count, one| one.map(|_| count + 1))?
                }
                false => index.count(query)?,
            };
            return print(&count.to_string()).map(|()| count);
        }
        Goal::Sum => {
            let sum = index.sum(query)?;
            print(&sum_text(sum))?;
            // Values may add up to nothing, so only a count tells.
            let is_nothing = sum == Sum::Int(0) || sum == Sum::Float(0.0);
            return Ok(if is_nothing {
                index.count(&query.clone().limit(1)).unwrap_or(1)
            } else {
                1
            });
        }
        Goal::Groups(by) => {
            index
                .groups(query, &by)?
                .iter()
                .try_for_each(|group| written(writer.group(&by, group)))?;
        }
        Goal::Page => {
            let (page, columns) = index.page_with_columns(query)?;
            for row in &page.rows {
                let mut cells = columns.iter().zip(row.columns.iter().map(CellRef::of));
                written(writer.row_with(&row.path, row.value, &row.reference, &mut cells))?;
            }
            next = page.next;
        }
        Goal::References => {
            index
                .references(query)?
                .try_for_each(|reference| written(writer.reference(&reference?)))?;
        }
        _ => {
            let mut rows = index.query(query)?;
            while rows.visit_next(|path, value, reference, cells| {
                written(writer.row_with(path, value, reference, cells))
            })? {}
        }
    }
    let lines = writer.lines;
    written(writer.finish())?;
    next.iter().for_each(|cursor| say(&format!("next: {cursor}")));
    Ok(lines)
}

fn explain(Explanation { plan, planning }: &Explanation, format: Option<Format>) -> Result<()> {
    let Plan { tries, uses_grams, blocks, keys_at_most, is_exact, .. } = plan;
    // The query will run in a new process, which has to make the plan again.
    let (requests, bytes) =
        (plan.requests + planning.requests, plan.bytes.saturating_add(planning.bytes));
    print(&match format {
        Some(Format::Jsonl) => serde_json::json!({
            "tries": tries, "requests": requests, "bytes": bytes, "blocks": blocks,
            "keysAtMost": keys_at_most, "exact": is_exact, "usesGrams": uses_grams,
        })
        .to_string(),
        _ => format!(
            "tries: {}\nrequests: {requests}\nbytes: {bytes}\nblocks: {blocks}\nkeys at most: {keys_at_most}\nexact: {is_exact}\nuses grams: {uses_grams}",
            tries.join(", ")
        ),
    })
}

/// The figures include the entry file.
pub(super) fn report_cost(index: &Index, start: Instant) {
    let stats = index.stats();
    say(&format!(
        "requests: {}, bytes: {}, round trips: {}, nodes: {}, blocks: {}, ms: {:.1}",
        stats.requests,
        stats.bytes,
        stats.round_trips + 1,
        stats.nodes,
        stats.blocks,
        start.elapsed().as_secs_f64() * 1000.0
    ));
}
