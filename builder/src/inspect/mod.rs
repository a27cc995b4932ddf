//! Looks at an index as a whole: its shape, its notes and its soundness.

mod notes;
mod shape;
mod verify;

pub(crate) use notes::{Notes, read_notes};
pub(crate) use shape::{Figures, draw};
pub(crate) use verify::verify;
