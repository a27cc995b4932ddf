//! Tapes: sequences of keys that are written once and read once, in segments that spill to disk.
//!
//! All tapes share one nameless file, which a crash cannot leave behind. A segment that has been read
//! gives its place in that file to the next one written.

use crate::Result;
use rscas_core::format::{Cursor, push_varint};
use rscas_core::key::{Key, common_prefix};
use rscas_core::message::io_error;
use rscas_core::sync::lock;
use std::collections::VecDeque;
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

/// Holds the longest key.
pub(crate) const SEGMENT_BYTES: usize = 32 << 10;
const MOST_RECORD_OVERHEAD: usize = 20;

/// How much went to the spill file.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct SpillTraffic {
    pub bytes: u64,
    pub keys: u64,
}

#[derive(Default)]
struct SpillFile {
    file: Option<File>,
    places: u64,
    vacant: Vec<u64>,
    traffic: SpillTraffic,
}

/// The file behind the tapes of one bulk load.
pub(crate) struct Spill {
    folder: PathBuf,
    state: Mutex<SpillFile>,
}

impl Spill {
    /// The file is made in `folder` when it is first needed.
    pub fn new(folder: &Path) -> Self {
        Self { folder: folder.to_owned(), state: Mutex::default() }
    }

    pub fn traffic(&self) -> SpillTraffic {
        lock(&self.state).traffic
    }

    fn at(
        &self,
        state: &mut SpillFile,
        place: u64,
        act: impl FnOnce(&mut File) -> io::Result<()>,
    ) -> Result<()> {
        let attempt = || {
            let file = state.file.take().map_or_else(|| tempfile::tempfile_in(&self.folder), Ok)?;
            let file = state.file.insert(file);
            file.seek(SeekFrom::Start(place * SEGMENT_BYTES as u64)).and_then(|_| act(file))
        };
        attempt().map_err(|error| io_error(&self.folder, "cannot use a temporary file", error))
    }

    fn write(&self, segment: &[u8], keys: u64) -> Result<u64> {
        let state = &mut *lock(&self.state);
        let place = state.vacant.pop().unwrap_or(state.places);
        state.places = state.places.max(place + 1);
        state.traffic.bytes += segment.len() as u64;
        state.traffic.keys += keys;
        self.at(state, place, |file| file.write_all(segment)).map(|()| place)
    }

    fn read(&self, place: u64, segment: &mut [u8]) -> Result<()> {
        let state = &mut *lock(&self.state);
        state.vacant.push(place);
        self.at(state, place, |file| file.read_exact(segment))
    }
}

/// How many more bytes of segments may stay in memory.
pub(crate) type Allowance = Arc<AtomicUsize>;

enum Segment {
    Resident(Box<[u8]>),
    Spilled { place: u64, length: u32 },
}

/// The last key written or read. The next is coded against it.
#[derive(Default)]
struct LastKey {
    path: Vec<u8>,
    value: u64,
    tail: Vec<u8>,
}

/// A tape that is being read.
pub(crate) struct Tape {
    spill: Arc<Spill>,
    allowance: Option<Allowance>,
    segments: VecDeque<Segment>,
    segment: Vec<u8>,
    at: usize,
    last: LastKey,
}

/// A tape that is being written.
pub(crate) struct TapeWriter {
    tape: Tape,
    keys_in_segment: u64,
}

impl TapeWriter {
    /// With no allowance, every segment goes to disk.
    pub fn new(spill: &Arc<Spill>, allowance: Option<&Allowance>) -> Self {
        let (spill, allowance) = (spill.clone(), allowance.cloned());
        let tape = Tape {
            spill,
            allowance,
            segments: VecDeque::new(),
            segment: Vec::new(),
            at: 0,
            last: LastKey::default(),
        };
        Self { tape, keys_in_segment: 0 }
    }

    /// The key last pushed.
    pub fn last(&self) -> Key<'_> {
        self.tape.key()
    }

    #[inline]
    pub fn push(&mut self, key: Key) -> Result<()> {
        let shared = common_prefix(&self.tape.last.path, key.path);
        let suffix = &key.path[shared..];
        if self.tape.segment.len() + suffix.len() + key.tail.len() + MOST_RECORD_OVERHEAD
            > SEGMENT_BYTES
        {
            self.end_segment()?;
        }
        let (segment, last) = (&mut self.tape.segment, &mut self.tape.last);
        // A tail is never empty, so an empty one stands for the last.
        let tail = if last.tail == key.tail { &[] } else { key.tail };
        for number in
            [shared as u64, suffix.len() as u64, tail.len() as u64, key.value ^ last.value]
        {
            push_varint(segment, number);
        }
        segment.extend_from_slice(suffix);
        segment.extend_from_slice(tail);
        last.advance(shared, suffix, key.value, tail);
        self.keys_in_segment += 1;
        Ok(())
    }

    fn end_segment(&mut self) -> Result<()> {
        let tape = &mut self.tape;
        let take = |room: &Allowance| {
            room.fetch_update(Relaxed, Relaxed, |r| r.checked_sub(tape.segment.len())).is_ok()
        };
        tape.segments.push_back(match tape.allowance.as_ref().is_some_and(take) {
            true => Segment::Resident(tape.segment.as_slice().into()),
            false => Segment::Spilled {
                place: tape.spill.write(&tape.segment, self.keys_in_segment)?,
                length: tape.segment.len() as u32,
            },
        });
        tape.segment.clear();
        self.keys_in_segment = 0;
        Ok(())
    }

    pub fn finish(mut self) -> Result<Tape> {
        if !self.tape.segment.is_empty() {
            self.end_segment()?;
        }
        Ok(Tape { segment: Vec::new(), last: LastKey::default(), ..self.tape })
    }
}

impl LastKey {
    #[inline]
    fn advance(&mut self, shared: usize, suffix: &[u8], value: u64, tail: &[u8]) {
        self.path.truncate(shared);
        self.path.extend_from_slice(suffix);
        self.value = value;
        if !tail.is_empty() {
            self.tail.clear();
            self.tail.extend_from_slice(tail);
        }
    }
}

impl Tape {
    /// The key that [`Self::advance`] last moved to.
    #[inline]
    pub fn key(&self) -> Key<'_> {
        Key { path: &self.last.path, value: self.last.value, tail: &self.last.tail }
    }

    /// Moves to the next key, if there is one.
    #[inline]
    pub fn advance(&mut self) -> Result<bool> {
        if self.at == self.segment.len() && !self.next_segment()? {
            return Ok(false);
        }
        let mut cursor = Cursor(&self.segment[self.at..]);
        let mut length = || cursor.count(SEGMENT_BYTES);
        let (shared, suffix, tail) = (length()?, length()?, length()?);
        let value = self.last.value ^ cursor.varint()?;
        self.last.advance(shared, cursor.take(suffix)?, value, cursor.take(tail)?);
        self.at = self.segment.len() - cursor.remaining();
        Ok(true)
    }

    fn next_segment(&mut self) -> Result<bool> {
        match self.segments.pop_front() {
            Some(Segment::Resident(segment)) => {
                self.allowance.iter().for_each(|room| _ = room.fetch_add(segment.len(), Relaxed));
                self.segment = segment.into();
            }
            Some(Segment::Spilled { place, length }) => {
                self.segment.resize(length as usize, 0);
                self.spill.read(place, &mut self.segment)?;
            }
            None => return Ok(false),
        }
        self.at = 0;
        Ok(true)
    }
}
