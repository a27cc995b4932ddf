//! A whole index as one string of bytes, with no checksums, which can be mutated and searched.
//!
//! The entry file and each block or page stand between markers. A location's offset picks a unit by
//! number, so one that grows or shrinks does not displace the others.

use std::sync::{Arc, OnceLock};

use rscas_core::Result;
use rscas_core::fetch::{Fetch, Slot, Want};
use rscas_core::format::{Entry, corrupt, digest};
use rscas_core::search::{Outcome, Search, Step};

/// The bytes of a part that each unit is said to take.
pub const UNIT_BYTES: u32 = 100;
const MARKER: &[u8] = b"<unit>";
/// Pages may share children, so a sound directory of a few bytes can describe trillions of keys.
const MAX_STEPS: u64 = 5000;

#[derive(Clone)]
pub struct Image {
    pub entry: Entry,
    pub units: Vec<Vec<u8>>,
}

/// A path, an ordinal and a reference.
pub type Row = (Vec<u8>, u64, Vec<u8>);

/// An entry file without its checksum.
pub fn unsealed(entry: &Entry) -> Vec<u8> {
    entry.encode().split_last_chunk::<8>().unwrap().0.to_vec()
}

pub fn decode_unsealed(body: &[u8]) -> Result<Entry> {
    Entry::decode(&[body, &digest(body).to_le_bytes()].concat())
}

impl Image {
    pub fn to_bytes(&self) -> Vec<u8> {
        [vec![unsealed(&self.entry)], self.units.clone()].concat().join(MARKER)
    }

    pub fn from_bytes(mut bytes: &[u8]) -> Result<Self> {
        let mut units = Vec::new();
        while let Some(end) = bytes.windows(MARKER.len()).position(|window| window == MARKER) {
            units.push(bytes[..end].to_vec());
            bytes = &bytes[end + MARKER.len()..];
        }
        units.push(bytes.to_vec());
        Ok(Self { entry: decode_unsealed(&units.remove(0))?, units })
    }

    /// The rows and the end of a search, or no end if it was cut short.
    pub fn run(&self, mut search: Search) -> Result<(Vec<Row>, Option<Outcome>)> {
        let mut rows = Vec::new();
        for step in 0..MAX_STEPS {
            assert!(
                step <= 16 * self.entry.keys().min(MAX_STEPS) + 16,
                "the search goes in circles"
            );
            match search.step(&mut &*self)? {
                Step::Wait => panic!("the search waits for bytes that it has been given"),
                Step::Again => {}
                Step::Rows(batch) => rows.extend(batch.rows.iter().map(|row| {
                    (
                        batch.bytes(&row.path).to_vec(),
                        row.value,
                        batch.bytes(&row.reference).to_vec(),
                    )
                })),
                Step::Done(outcome) => return Ok((rows, Some(outcome))),
            }
        }
        Ok((rows, None))
    }
}

impl Fetch for &Image {
    fn request(&mut self, wants: &[Want]) -> Vec<Slot> {
        let read = |want: &Want| {
            let unit = self.units.get((want.location.offset / u64::from(UNIT_BYTES)) as usize);
            want.decode(unit.ok_or_else(|| corrupt("it ends too early"))?)
        };
        wants.iter().map(|want| Arc::new(OnceLock::from(read(want)))).collect()
    }

    fn holds(&self, _: &Want) -> bool {
        false
    }
}
