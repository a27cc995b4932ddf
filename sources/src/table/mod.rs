//! Tables: a key for each row. Every format with rows finds its columns and makes its paths here.

mod arrangement;
mod chunks;
mod columns;
mod delimited;
mod extras;
mod grid;
mod guess;
mod listing;
mod paths;
mod profile;
mod sample;
mod split;
mod totals;

pub(crate) use arrangement::Form;
pub(crate) use chunks::Chunks;
pub(crate) use columns::{Wanted, WantedColumns};
pub(crate) use delimited::DelimitedRows;
pub(crate) use extras::NamedExtras;
pub(crate) use grid::{Grid, GridRow};
pub(crate) use guess::Evidence;
pub(crate) use paths::PathMaker;
pub(crate) use profile::{names_a_path, names_a_size};
