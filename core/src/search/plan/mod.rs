//! The plan stage: chooses, in each level, which structure to read and which of its blocks.
//!
//! `walk` picks a structure's *targets*, the blocks and pages that may hold a match. `contest` lets
//! the candidates of one level compete, priced by `cost` and helped by `pruners`. `planner` runs the
//! contests of all levels in the same round trips.

mod arrivals;
mod contest;
mod cost;
mod entrants;
mod planner;
mod prices;
mod pruners;
mod route;
mod slices;
mod target;
mod walk;

pub use arrivals::Arrivals;
pub(super) use cost::{FEW_PAGES, WAVE};
pub(super) use planner::{Choice, Planner};
pub use pruners::{Opening, Pruner, PrunerKind};
pub use slices::SliceSet;
pub(super) use target::{Selection, Target};
pub(super) use walk::Walk;
