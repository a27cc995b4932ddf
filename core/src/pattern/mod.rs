//! Path patterns: parsed to labels, compiled to a byte automaton, and matched without backtracking.

mod automaton;
mod conditions;
mod literals;
mod matcher;
mod parse;
#[cfg(test)]
mod tests;

pub(crate) use conditions::{Conditions, Conjunction};
pub(crate) use literals::{Clause, Literal, Literals, Place};
pub use parse::escape;

/// What a pattern says of a set of paths. A wrong `Perhaps` costs time; the others must be right.
/// The verdict of two conditions together is the lesser.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Verdict {
    No,
    Perhaps,
    All,
}
