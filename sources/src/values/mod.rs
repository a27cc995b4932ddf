//! Turns the text of a cell into a value, without guessing.
//!
//! What `1,234` or `03/04/2021` means is settled by a flag, or else by the first value of the
//! column that can be read only one way. Otherwise it is an error that names the flag. Whatever
//! loses digits leaves a [`Remark`](crate::remark::Remark).

mod date;
mod epoch;
mod likeness;
mod number;
mod parser;
mod respell;
mod survey;
#[cfg(test)]
mod tests;
mod units;

pub(crate) use date::unix_seconds;
pub(crate) use epoch::from_filetime;
pub(crate) use likeness::{
    Likeness, is_number_literal, likeness, looks_like_number, looks_like_value, spelled,
};
pub(crate) use parser::ValueParser;
