//! Pruners: lookups in structures that say which blocks of a trie cannot hold a match.
//!
//! A pruner may leave a block that has no match, which costs time. It must never drop a block that
//! has one, which would lose rows. The filter has the last word on every row.

mod counts;
mod grams;
mod probe;
mod pruner;
mod terms;

pub use pruner::{Opening, Pruner, PrunerKind};

/// The pruner of each kind of structure that has one.
pub(super) const PRUNERS: &[PrunerKind] =
    &[grams::KIND, terms::CELL_GRAMS, terms::PREFIXES, counts::KIND];
