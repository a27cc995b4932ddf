//! Workbooks: one sheet of an xlsx or ods file, read as a table.

mod ods;
mod package;
mod sheets;
mod xlsx;

pub(crate) use ods::read as read_ods;
pub(crate) use package::{Package, check_expansion};
pub(crate) use xlsx::read as read_xlsx;
