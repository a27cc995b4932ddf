//! Offers the columns of a table that are no part of its keys.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};

use rscas_core::Result;
use rscas_core::message::unescape;
use rscas_core::sync::lock;

use super::columns::Columns;
use crate::keep::{Keeper, KeptColumn, Offer, usable_names};
use crate::list::Source;

/// Records may bring ever new names, as when ids stand in their place.
const MAX_NAMES: usize = 4096;

fn offers(written: &[(usize, &[u8])], line: u64, has_header: bool) -> Vec<Offer> {
    let offer = |(name, &(number, written)): (String, &(usize, &[u8]))| Offer {
        renamed_from: (has_header && name.as_bytes() != written.trim_ascii())
            .then(|| written.to_vec()),
        name,
        rank: (line, number),
        ..Offer::default()
    };
    usable_names(written).into_iter().zip(written).map(offer).collect()
}

/// The kept columns of a table with `width` cells in a row, each after its position.
pub(super) fn of_table(
    keeper: &Keeper,
    source: &Source,
    (header, width): (&[Vec<u8>], usize),
    columns: &Columns,
    presumes_point: bool,
) -> Result<Vec<(usize, KeptColumn)>> {
    // As `query` writes a name that a spreadsheet would take for a formula.
    let header: Vec<_> = header.iter().map(|name| unescape(name).unwrap_or(name.clone())).collect();
    let name = |at: usize| header.get(at).map_or(&[][..], Vec::as_slice);
    // Spreadsheets save empty columns after the last.
    let width = header.iter().rposition(|name| !name.is_empty()).map_or(width, |last| last + 1);
    let written: Vec<_> =
        (0..width).filter(|&at| !columns.contains(at)).map(|at| (at + 1, name(at))).collect();
    let kept =
        keeper.offer_all(source, &offers(&written, 0, !header.is_empty()), presumes_point)?;
    Ok(written
        .iter()
        .zip(kept)
        .filter_map(|((number, _), kept)| Some((number - 1, kept?)))
        .collect())
}

/// The first line that is known to have a column, and the column if it is kept.
type Known = (u64, Option<Arc<KeptColumn>>);

/// The kept columns of records, which show their names one record at a time.
#[derive(Default)]
pub(crate) struct NamedExtras {
    /// By the name that the index would give.
    known: Mutex<HashMap<String, Known>>,
}

impl NamedExtras {
    /// The kept columns among `written`, each after its position. `prepare` sees each new one.
    pub(crate) fn among(
        &self,
        keeper: &Keeper,
        source: &Source,
        (written, line): (&[(usize, &[u8])], u64),
        mut prepare: impl FnMut(usize, KeptColumn) -> KeptColumn,
    ) -> Vec<(usize, Arc<KeptColumn>)> {
        let offers = offers(written, line, true);
        let names: Vec<&str> = offers.iter().map(|offer| &offer.name[..]).collect();
        let (mut known, mut kept) = (lock(&self.known), Vec::new());
        for (offer, &(number, _)) in offers.iter().zip(written) {
            let offered = || keeper.offer(source, offer, &names, true);
            if let Some((first, _)) = known.get_mut(&offer.name) {
                // Threads take lines out of order, and the first line decides the columns' order.
                if line < *first {
                    *first = line;
                    offered();
                }
            } else if known.len() < MAX_NAMES || keeper.names_one(&offer.name) {
                let column = offered().map(|column| Arc::new(prepare(number - 1, column)));
                known.insert(offer.name.clone(), (line, column));
            }
            let column = known.get(&offer.name).and_then(|(_, column)| column.clone());
            kept.extend(column.map(|column| (number - 1, column)));
        }
        kept
    }
}
