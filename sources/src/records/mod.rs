//! Rows that name their own fields: JSON objects and XML elements, wherever in a document they are.
//!
//! A format's walker tells a gatherer what it meets, and the gatherer hands out records. The head
//! of the file is walked twice before the whole: to find where the rows are, and to study them.

mod arrays;
mod gather;
mod json;
mod place;
mod read;
mod record;
mod rows;
mod survey;
mod xml;

pub(crate) use read::{JsonLines, open_json, read_xml};
pub(crate) use survey::{JsonHead, rows_advice};
