//! Path patterns: parsed to labels, compiled to a byte automaton, and matched without backtracking.

mod automaton;
mod matcher;
mod parse;
#[cfg(test)]
mod tests;

pub(crate) use matcher::Matcher;
pub(crate) use parse::Patterns;

/// What a pattern says of a set of paths. A wrong `Perhaps` costs time; the others must be right.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    No,
    Perhaps,
    All,
}
