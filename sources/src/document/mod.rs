//! JSON and XML documents: a key for each numeric field, or for each field that is named.
//!
//! The path is the field's place by names alone, so that all items of a list share one. The
//! reference is the file's name, `#`, and a JSON Pointer or an XPath that finds the one field.

mod cursor;
mod entities;
pub(super) mod json;
mod nodes;
pub(super) mod xml;

pub(crate) use cursor::{at_line, check_name};
pub(crate) use nodes::{Events, Node, Nodes, malformed};
