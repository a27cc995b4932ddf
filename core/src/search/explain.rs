//! Describes a plan, in place of running it.

use super::answer::{Explanation, Plan};
use super::filter::Filter;
use super::late::AnnexReach;
use super::needs::{Demand, Traversal};
use super::plan::Choice;
use super::scan::{Planned, Scan};
use crate::Result;
use crate::fetch::{Fetch, Price};

/// What a search would fetch, once its plan is made. It uses the scan up.
pub(super) fn explain(
    choice: &Choice,
    scan: &mut Scan,
    filter: &Filter,
    demand: Demand,
    fetch: &dyn Fetch,
) -> Result<Explanation> {
    let mut plan = Plan {
        tries: choice.names.clone(),
        uses_grams: choice.is_pruned,
        requests: 0,
        bytes: 0,
        blocks: 0,
        keys_at_most: choice.rows_at_most,
        is_exact: true,
    };
    if demand.traversal == Traversal::DirectoryOnly {
        return Ok(Explanation { plan, planning: choice.price });
    }
    let Planned { wants, guessed_bytes, blocks, is_all } = scan.take_planned()?;
    // Only the rows that are given need their late cells, unless a condition may be on those.
    let limit = demand.limit.filter(|_| filter.conditions.is_empty()).unwrap_or(u64::MAX);
    let (of_annexes, annex_blocks) =
        AnnexReach::of(&choice.annexes, filter).price(choice.rows_at_most.min(limit));
    let guessed = Price { requests: guessed_bytes.div_ceil(1 << 20), bytes: guessed_bytes };
    let price = fetch.price(&wants).and(guessed).and(of_annexes);
    plan.requests = price.requests;
    plan.bytes = price.bytes;
    plan.blocks = blocks.saturating_add(annex_blocks);
    plan.is_exact = is_all && guessed_bytes == 0 && annex_blocks == 0;
    Ok(Explanation { plan, planning: choice.price })
}
