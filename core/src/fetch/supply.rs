//! What a search needs of whoever has the bytes.

use super::ranges::{Price, price};
use super::unit::{Slot, Want};

/// Supplies a search with blocks and pages.
pub trait Fetch {
    /// Starts to get a batch, and returns a slot for each of `wants`.
    fn request(&mut self, wants: &[Want]) -> Vec<Slot>;

    /// Whether `want` can be had without a request of its own.
    fn holds(&self, want: &Want) -> bool;

    /// What a batch would cost.
    fn price(&self, wants: &[Want]) -> Price {
        price(wants.iter().filter(|want| !self.holds(want)).copied().collect())
    }
}
