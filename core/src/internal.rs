//! What the other crates of rscas need of the public types, beside the methods that are meant to
//! last. These are traits and free functions, so a user's program cannot call them by accident.

pub use crate::bound::{parse_bound, parse_size};
pub use crate::error::ErrorExt;
pub use crate::search::{QueryExt, any_of_parsed};
pub use crate::value::Ordinal;
