//! `rscas query`.

use super::arguments::{Place, Selection, parse_size};
use super::terminal::{print, row_writer, say, written};
use crate::command::output::Format;
use crate::{Index, Order, Plan, Query, Result};
use rscas_core::search::Goal;
use std::time::Instant;

const EXAMPLES: &str = "\
Examples:
  rscas query commits '/**/ext*/*.c' --min 2021-06 --max 2021-06 --refs
  rscas query commits drivers/ --order desc --limit 50
  rscas query files --words 'usb serial'
  rscas query https://example.org/files/ '/usr/lib/**' --min 1MiB --count";

#[derive(Clone, Copy, clap::ValueEnum)]
enum Direction {
    Asc,
    Desc,
}

/// Find the keys that match a path pattern and lie in a value range
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Arguments {
    #[command(flatten)]
    place: Place,

    #[command(flatten)]
    selection: Selection,

    /// Sort by value
    #[arg(long, help_heading = "Answer")]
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

pub(super) fn run(arguments: Arguments) -> Result<()> {
    let order = arguments.order.map(|direction| match direction {
        Direction::Asc => Order::Ascending,
        Direction::Desc => Order::Descending,
    });
    let query = order.into_iter().fold(arguments.selection.query(), Query::order);
    let query = arguments.limit.into_iter().fold(query, Query::limit);
    let query = arguments.max_bytes.into_iter().fold(query, Query::max_bytes);
    let start = Instant::now();
    arguments.place.read(|index| {
        answer(index, &query, &arguments)?;
        if arguments.stats {
            report_cost(index, start);
        }
        Ok(())
    })
}

fn answer(index: &Index, query: &Query, arguments: &Arguments) -> Result<()> {
    if arguments.explain {
        let goal = if arguments.count && !arguments.refs { Goal::Count } else { Goal::Rows };
        return explain(&index.plan(query, goal)?, arguments.format);
    }
    if arguments.count {
        let count = match arguments.refs {
            true => index
                .references(query)?
                .try_fold(0, |count, reference| reference.map(|_| count + 1))?,
            false => index.count(query)?,
        };
        return print(&count.to_string());
    }
    let mut writer = row_writer(arguments.format, index.info().value_type);
    if arguments.refs {
        index
            .references(query)?
            .try_for_each(|reference| written(writer.reference(&reference?)))?;
    } else {
        let mut rows = index.query(query)?;
        while let Some((path, value, reference)) = rows.next_borrowed()? {
            written(writer.row(path, value, reference))?;
        }
    }
    written(writer.finish())
}

fn explain(plan: &Plan, format: Option<Format>) -> Result<()> {
    let Plan { tries, uses_grams, planning, blocks, keys_at_most, is_exact, .. } = plan;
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
