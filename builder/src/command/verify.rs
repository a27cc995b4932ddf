//! `rscas verify`.

use super::arguments::Place;
use super::progress::progress_bar;
use super::terminal::{contents, print};
use crate::{Result, inspect};
use rscas_reader::internal::IndexExt;

/// Read a whole index, and check every checksum and bound
#[derive(clap::Args)]
pub(super) struct Arguments {
    #[command(flatten)]
    place: Place,
}

pub(super) fn run(arguments: Arguments) -> Result<()> {
    arguments.place.read(|index| {
        inspect::verify(&index.snapshot(), &progress_bar())?;
        print(&format!("ok: {}", contents(&index.info())))
    })
}
