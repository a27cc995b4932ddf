//! Path patterns: parsed to labels, compiled to a byte automaton, and matched without backtracking.

mod automaton;
mod conditions;
mod literals;
mod matcher;
mod parse;
#[cfg(test)]
mod tests;

pub(crate) use crate::format::Verdict;
pub(crate) use conditions::{Conditions, Conjunction};
pub(crate) use literals::{Clause, Literal, Literals, Place};
pub use parse::escape;
