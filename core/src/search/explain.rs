//! Describes a plan, in place of running it.

use super::answer::{Explanation, Plan};
use super::filter::Filter;
use super::late::AnnexReach;
use super::needs::{Demand, Traversal};
use super::plan::Choice;
use super::scan::Scan;
use crate::fetch::{Fetch, Price, Want};

/// What a search would fetch, once its plan is made. It uses the scan up.
pub(super) fn explain(
    choice: &Choice,
    scan: &mut Scan,
    annexes: &AnnexReach,
    filter: &Filter,
    demand: Demand,
    fetch: &dyn Fetch,
) -> Explanation {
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
        return Explanation { plan, planning: choice.price };
    }
    let (targets, is_all) = scan.take_planned();
    let wants: Vec<Want> = targets.iter().map(|target| target.want).collect();
    let mut below_pages = 0u64;
    for target in &targets {
        plan.blocks = plan.blocks.saturating_add(target.node().blocks);
        if target.want.is_page {
            below_pages = below_pages.saturating_add(target.node().bytes);
        }
    }
    // Only the rows that are given need their late cells, unless a condition may be on those.
    let limit = demand.limit.filter(|_| filter.conditions.is_empty()).unwrap_or(u64::MAX);
    let (of_annexes, annex_blocks) = annexes.price(choice.rows_at_most.min(limit));
    let guessed = Price { requests: below_pages.div_ceil(1 << 20), bytes: below_pages };
    let price = fetch.price(&wants).and(guessed).and(of_annexes);
    plan.requests = price.requests;
    plan.bytes = price.bytes;
    plan.blocks = plan.blocks.saturating_add(annex_blocks);
    plan.is_exact = is_all && below_pages == 0 && annex_blocks == 0;
    Explanation { plan, planning: choice.price }
}
