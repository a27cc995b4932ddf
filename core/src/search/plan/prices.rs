//! What it takes to fetch the targets of one plan, with the cells and counts that go with them.

use super::route::Route;
use super::target::Target;
use crate::fetch::{Price, Want, price, rough_price};
use crate::format::SortOrder;

/// An exact price sorts the blocks, which for more would take longer than a better choice saves.
const EXACTLY_PRICED: usize = 256;
/// Below a page, the pruners have named the blocks. The page's own bounds seldom leave fewer than
/// one in so many of them.
const PRUNED_SURVIVORS: u64 = 4;
/// Rows in order of value share a block of the annex about this often.
const NEIGHBOURS_IN_ANNEX: u64 = 16;
/// So many rows wait for the annex at a time, at most. Each such round goes over its blocks again.
const ROWS_A_ROUND: u64 = 1 << 18;

/// The price of all that some targets may lead to, and of as little of it as can be hoped.
#[derive(Clone, Copy)]
pub(super) struct Prices {
    pub whole: Price,
    pub hoped: Price,
}

impl Prices {
    /// For a search that fetches the late cells beside each block if it is `with_cells`.
    pub fn of(targets: &[Target], with_cells: bool) -> Self {
        let wants = known_wants(targets, with_cells);
        let known = if wants.len() > EXACTLY_PRICED {
            rough_price(wants.into_iter())
        } else {
            price(wants)
        };
        let mut prices = Self { whole: known, hoped: known };
        for page in targets.iter().filter(|target| target.want.is_page()) {
            let blocks = page.blocks_at_most();
            let bytes = page.bytes_a_block(with_cells).saturating_mul(blocks);
            prices.whole = prices.whole.and(Price { requests: 0, bytes });
            if !page.may_shrink() && !page.all_rows {
                prices.hoped = prices.hoped.and(Price { requests: 0, bytes });
            } else if page.route.slices.is_some() {
                // Such blocks are scattered, but about every other one has a neighbour.
                prices.whole = prices.whole.and(Price { requests: blocks / 2, bytes: 0 });
                prices.hoped =
                    prices.hoped.and(Price { requests: 0, bytes: bytes / PRUNED_SURVIVORS });
            }
        }
        prices
    }
}

/// The units that the targets take next, each file's in its order.
fn known_wants(targets: &[Target], with_cells: bool) -> Vec<Want> {
    let is_read = |target: &&Target| target.want.is_page() || !target.is_counted;
    let mut wants: Vec<Want> = targets.iter().filter(is_read).map(|target| target.want).collect();
    let most_companions = targets.iter().map(|target| target.companions(with_cells).len()).max();
    for position in 0..most_companions.unwrap_or(0) {
        for block in targets.iter().filter(|target| !target.want.is_page()) {
            let Some(companion) = block.companions(with_cells).get(position) else { continue };
            let want = block.route.likely_unit(companion, block.first_block);
            // Many blocks share a unit of counts.
            if wants.last() != Some(&want) {
                wants.push(want);
            }
        }
    }
    wants
}

/// The effort of looking up the late cells of so many rows of a route in the annex.
pub(super) fn annex_effort(route: &Route, rows: u64) -> u64 {
    let Some(annex) = &route.annex else { return 0 };
    let root = annex.root.root();
    let is_in_order = route.view.kind.order == SortOrder::Value;
    let blocks = if is_in_order { rows.div_ceil(NEIGHBOURS_IN_ANNEX) } else { rows };
    let scattered =
        Price { requests: blocks, bytes: blocks.saturating_mul(root.bytes / root.blocks) };
    let whole = Price { requests: 1, bytes: root.bytes };
    let rounds = if is_in_order { 1 } else { rows.div_ceil(ROWS_A_ROUND) };
    scattered.effort().min(whole.effort().saturating_mul(rounds))
}
