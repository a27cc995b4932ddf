//! Looks at an index as a whole: its shape, its notes, its removals and its soundness.

mod keys;
mod notes;
mod shape;
mod takedowns;
mod verify;

pub(crate) use keys::{visit_keys, visit_keys_in};
pub(crate) use notes::{Notes, TAKEDOWN_NOTE, UNLISTED_NOTE, notes_at, read_notes};
pub(crate) use shape::{Figures, draw};
pub(crate) use takedowns::{Fingerprint, Takedowns, is_of_history};
pub(crate) use verify::verify;
