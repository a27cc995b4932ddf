//! Everything about reading over HTTP but the HTTP itself: the queue of requests, sharing them
//! between queries, retries, and falling back to whole parts on hosts whose ranges do not work.
//!
//! A driver takes each [`Request`], performs it, and delivers the [`Response`].

use super::judge::{Judgement, Response, judge};
use super::ranges::{self, Price};
use super::transfer::{Cargo, Claim, Store, Transfer};
use super::{Cache, Fetch, Slot, Unit, Want};
use crate::error::ErrorExt;
use crate::format::{ENTRY_FILE, Entry, Location, MAX_ENTRY_BYTES, Part};
use crate::hash::HashMap;
use crate::{Error, ErrorCode, Result};
use std::collections::VecDeque;
use std::ops::Range;
use std::sync::{Arc, OnceLock, Weak};

const MAX_IN_FLIGHT: usize = 16;
const MAX_ATTEMPTS: u32 = 7;
/// After this many failures, on a host that has served no range yet, the whole part is tried.
const RANGE_ATTEMPTS: u32 = 4;
const FIRST_BACKOFF_MS: u32 = 25;
const MAX_WAIT_MS: u32 = 30_000;
const IGNORES_RANGE: &str = "the host ignores Range headers";
const SPOILS_RANGES: &str = "the host's ranges are wrong, most likely because it compresses the \
    parts; build with a --part-extension that it leaves alone";

/// Where the entry file will appear.
pub type EntrySlot = Arc<OnceLock<Result<Arc<Entry>>>>;

/// The memory limits of a remote reader.
#[derive(Clone, Copy, Debug)]
pub struct RemoteOptions {
    /// For decoded blocks and pages.
    pub cache_bytes: usize,
    /// For whole parts.
    pub whole_part_bytes: u64,
}

/// One `GET` for a driver to perform.
#[derive(Clone, Debug)]
pub struct Request {
    /// Names it in [`Remote::deliver`].
    pub id: u32,
    /// What [`Remote::set_caller`] last said when it was asked for.
    pub caller: u32,
    /// The file, in the index's folder.
    pub file: String,
    /// The length of the file, or 0 for the entry file.
    pub file_bytes: u64,
    /// The bytes to ask for, or `None` for a request with no `Range`.
    pub range: Option<Range<u64>>,
    /// The blocks and pages in `range`. What lies between them is not looked at.
    pub units: Vec<Range<u64>>,
    /// How many times it has failed before.
    pub failures: u32,
    /// How long to wait first.
    pub delay_ms: u32,
    /// If the body passes this length, ask [`Remote::overflow`] before reading on.
    pub expected_bytes: u64,
}

/// What to do with a body that is longer than expected.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flow {
    /// Read on, but stop and deliver once it passes this length.
    Continue(u64),
    /// Drop the request, and deliver nothing.
    Drop,
}

/// What a reader has cost so far.
#[derive(Clone, Copy, Debug, Default)]
pub struct Traffic {
    /// Requests handed to the driver.
    pub requests: u64,
    /// Bytes of the bodies that it delivered.
    pub bytes: u64,
    /// Blocks and pages that needed no request of their own.
    pub cache_hits: u64,
}

/// The state of one index that is read over HTTP.
pub struct Remote {
    store: Store,
    whole_part_bytes: u64,
    wholes: Vec<(Part, Vec<u8>)>,
    transfers: VecDeque<Transfer>,
    pending: HashMap<Want, Weak<OnceLock<Result<Unit>>>>,
    next_id: u32,
    caller: u32,
    is_local: bool,
    is_multiplexed: bool,
    has_served_a_range: bool,
    fallback: Option<&'static str>,
    traffic: Traffic,
}

impl Remote {
    /// A reader that has fetched nothing.
    pub fn new(options: RemoteOptions) -> Self {
        Self {
            store: Store { cache: Cache::new(options.cache_bytes), copies: None },
            whole_part_bytes: options.whole_part_bytes,
            wholes: Vec::new(),
            transfers: VecDeque::new(),
            pending: HashMap::default(),
            next_id: 0,
            caller: 0,
            is_local: false,
            is_multiplexed: false,
            has_served_a_range: false,
            fallback: None,
            traffic: Traffic::default(),
        }
    }

    /// A reader of local files, where a second try would read the same bytes.
    pub fn local(options: RemoteOptions) -> Self {
        Self { is_local: true, ..Self::new(options) }
    }

    /// Marks the requests from now on, so that a driver can tell whose they are.
    pub fn set_caller(&mut self, caller: u32) {
        self.caller = caller;
    }

    /// Tells it that the host speaks HTTP/2 or later.
    pub fn multiplex(&mut self) {
        self.is_multiplexed = true;
    }

    /// What it has cost so far.
    pub fn traffic(&self) -> Traffic {
        self.traffic
    }

    /// The bytes in its cache, whole parts included.
    pub fn cached_bytes(&self) -> u64 {
        self.store.cache.weight() as u64
            + self.wholes.iter().map(|(part, _)| part.length).sum::<u64>()
    }

    /// Why it fetches whole parts, if it does.
    pub fn fallback(&self) -> Option<&'static str> {
        self.fallback
    }

    /// Starts to fetch the entry file.
    pub fn request_entry(&mut self) -> EntrySlot {
        let slot = EntrySlot::default();
        self.enqueue(Cargo::Entry(Arc::downgrade(&slot)));
        slot
    }

    /// Makes room under the cap for the parts of a new version of the index.
    pub fn forget_whole_parts(&mut self) {
        self.wholes.clear();
    }

    /// The next request to perform, while not too many are in flight.
    pub fn next_request(&mut self) -> Option<Request> {
        let most = if self.is_multiplexed { ranges::STREAMS } else { MAX_IN_FLIGHT };
        if self.transfers.iter().filter(|t| t.is_in_flight).count() >= most {
            return None;
        }
        let transfer = self.transfers.iter_mut().find(|t| !t.is_in_flight && t.is_needed())?;
        self.next_id = self.next_id.wrapping_add(1);
        self.traffic.requests += 1;
        let (file, file_bytes, units) = match &transfer.cargo {
            Cargo::Entry(_) => (ENTRY_FILE.to_owned(), 0, Vec::new()),
            Cargo::Units { part, claims, is_whole } => {
                let ranged = claims.iter().filter(|_| !is_whole).map(|(want, _)| want.location);
                (part.to_string(), part.length, ranged.map(|at| at.offset..at.end()).collect())
            }
        };
        let range = units.iter().cloned().reduce(|a, b| a.start.min(b.start)..a.end.max(b.end));
        let whole_bytes = if file_bytes == 0 { MAX_ENTRY_BYTES as u64 } else { file_bytes };
        (transfer.id, transfer.is_in_flight) = (self.next_id, true);
        transfer.range.clone_from(&range);
        Some(Request {
            id: transfer.id,
            caller: transfer.caller,
            file,
            file_bytes,
            expected_bytes: range.as_ref().map_or(whole_bytes, |range| range.end - range.start),
            range,
            units,
            failures: transfer.failures,
            delay_ms: transfer.delay_ms,
        })
    }

    /// Forgets the requests that no search needs any more, and returns those to cancel.
    pub fn abandoned(&mut self) -> Vec<u32> {
        let mut cancelled = Vec::new();
        self.transfers.retain(|transfer| {
            let is_needed = transfer.is_needed();
            cancelled.extend((!is_needed && transfer.is_in_flight).then_some(transfer.id));
            is_needed
        });
        self.pending.retain(|_, slot| slot.strong_count() > 0);
        cancelled
    }

    /// Decides about a body that has grown past [`Request::expected_bytes`].
    pub fn overflow(&mut self, id: u32, status: u16) -> Flow {
        let Some(mut transfer) = self.take(id) else { return Flow::Drop };
        let mut flow = Flow::Continue(0);
        if let (200, Cargo::Units { part, is_whole: false, .. }) = (status, &transfer.cargo) {
            flow = Flow::Continue(part.length);
            match self.make_whole(transfer, IGNORES_RANGE) {
                Some(whole) => transfer = whole,
                None => return Flow::Drop,
            }
        }
        self.transfers.push_front(transfer);
        flow
    }

    /// Takes the blocks and pages that are complete in the `start` of a range's body, so that
    /// searches work on them while the rest downloads. Their checksums vouch for them.
    pub fn preview(&mut self, id: u32, start: &[u8]) {
        let transfer = self.transfers.iter_mut().find(|t| t.is_in_flight && t.id == id);
        if let Some(Transfer { cargo: Cargo::Units { claims, .. }, range: Some(range), .. }) =
            transfer
        {
            let end = range.start + start.len() as u64;
            let mut here = claims.extract_if(.., |(want, _)| want.location.end() <= end).collect();
            // Those that fail are left for `deliver` to judge.
            _ = self.store.fill(&mut here, range.start, start);
            claims.append(&mut here);
        }
    }

    /// The blocks and pages that have arrived since the last call, for a driver's own cache. No
    /// copies are made before the first.
    pub fn take_copies(&mut self) -> Vec<(Location, Vec<u8>)> {
        self.store.copies.replace(Vec::new()).unwrap_or_default()
    }

    /// Offers what a driver's own cache has for each of [`Request::units`]. If any of it is sound,
    /// the request is over and returns true, and new ones ask for the stretches between.
    pub fn recall(&mut self, id: u32, kept: &mut dyn Iterator<Item = Option<Vec<u8>>>) -> bool {
        let Some(transfer) = self.take(id) else { return true };
        let hits = self.traffic.cache_hits;
        if let Cargo::Units { part, claims, is_whole: false } = &transfer.cargo {
            let is_kept = |claim: &Claim| {
                let bytes = kept.next().flatten();
                let is_sound = bytes.is_some_and(|b| self.store.fill_one(claim, &b).is_ok());
                self.traffic.cache_hits += u64::from(is_sound);
                is_sound
            };
            let stretches: Vec<&[Claim]> = claims.split(is_kept).collect();
            if self.traffic.cache_hits > hits {
                for stretch in stretches.into_iter().rev().filter(|stretch| !stretch.is_empty()) {
                    let cargo =
                        Cargo::Units { part: *part, claims: stretch.into(), is_whole: false };
                    self.transfers.push_front(Transfer::new(cargo, transfer.caller));
                }
                return true;
            }
        }
        self.transfers.push_front(transfer);
        false
    }

    /// Ends a request for good.
    pub fn refuse(&mut self, id: u32, error: Error) {
        if let Some(transfer) = self.take(id) {
            let error = error.within(transfer.file());
            self.fail(transfer, error);
        }
    }

    /// Takes the response to a request.
    pub fn deliver(&mut self, id: u32, response: Response) {
        if let Response::Answer { body, .. } = &response {
            self.traffic.bytes += body.len() as u64;
        }
        let Some(mut transfer) = self.take(id) else { return };
        transfer.is_in_flight = false;
        let part = if let Cargo::Units { part, .. } = transfer.cargo { Some(part) } else { None };
        let judgement = judge(response, transfer.range.as_ref(), part.map(|part| part.length));
        let named = |error: Error| error.within(part.map_or(ENTRY_FILE.into(), |p| p.to_string()));
        let is_compressed = matches!(judgement, Judgement::Compressed(_));
        let (outcome, wait_ms) = match judgement {
            Judgement::Slice(body) => (self.take_slice(&mut transfer, &body), 0),
            Judgement::Whole(body) => (self.take_whole(&mut transfer, body), 0),
            Judgement::Again(error, wait_ms) => (Err(named(error)), wait_ms),
            Judgement::Compressed(error) => (Err(named(error)), 0),
            Judgement::Final(error) => {
                // A page that stands in for a missing part is no sign that ranges are ignored.
                self.fallback
                    .take_if(|_| self.wholes.is_empty() && transfer.whole_part().is_some());
                return self.fail(transfer, named(error));
            }
        };
        let Err(error) = outcome else { return };
        transfer.failures += 1;
        if self.is_local || transfer.failures >= MAX_ATTEMPTS || wait_ms > MAX_WAIT_MS {
            return self.fail(transfer, error);
        }
        transfer.delay_ms = wait_ms.max(FIRST_BACKOFF_MS << (transfer.failures - 1));
        let keeps_failing = transfer.failures >= RANGE_ATTEMPTS && !self.has_served_a_range;
        let suspects_ranges = transfer.whole_part().is_none()
            && (is_compressed || keeps_failing && error.code() != ErrorCode::Http);
        let retry = match part.is_some() && suspects_ranges {
            true => self.make_whole(transfer, SPOILS_RANGES),
            false => Some(transfer),
        };
        self.transfers.extend(retry);
    }

    fn take(&mut self, id: u32) -> Option<Transfer> {
        let position = self.transfers.iter().position(|t| t.is_in_flight && t.id == id)?;
        self.transfers.remove(position)
    }

    fn enqueue(&mut self, cargo: Cargo) {
        let transfer = Transfer::new(cargo, self.caller);
        let transfer = match self.fallback {
            Some(reason) => self.make_whole(transfer, reason),
            None => Some(transfer),
        };
        self.transfers.extend(transfer);
    }

    /// Turns a transfer into one of its whole part. Returns nothing if the part is here or on its
    /// way already, or would pass the cap.
    fn make_whole(&mut self, mut transfer: Transfer, reason: &'static str) -> Option<Transfer> {
        let Cargo::Units { part, claims, is_whole } = &mut transfer.cargo else {
            return Some(transfer);
        };
        if self.serve_from_whole(*part, claims) {
            return None;
        }
        let coming = self.transfers.iter_mut().find(|other| other.whole_part() == Some(*part));
        if let Some(Transfer { cargo: Cargo::Units { claims: theirs, .. }, .. }) = coming {
            theirs.append(claims);
            return None;
        }
        let held = self.wholes.iter().map(|(part, _)| *part);
        let parts = held.chain(self.transfers.iter().filter_map(Transfer::whole_part));
        let total = parts.fold(part.length, |sum, part| sum + part.length);
        if total > self.whole_part_bytes {
            let cause = format!(
                "{part}: {reason}. Whole parts would take {total} bytes, over the cap of {}: use a host \
                 that serves ranges, build with a smaller --part-size, or raise the cap",
                self.whole_part_bytes
            );
            self.fail(transfer, Error::new(ErrorCode::RangeUnsupported, cause));
            return None;
        }
        if reason == IGNORES_RANGE {
            self.fallback = Some(reason);
        }
        *is_whole = true;
        Some(transfer)
    }

    fn take_slice(&mut self, transfer: &mut Transfer, body: &[u8]) -> Result<()> {
        let (Cargo::Units { claims, .. }, Some(range)) = (&mut transfer.cargo, &transfer.range)
        else {
            return Ok(());
        };
        let before = claims.len();
        let outcome = self.store.fill(claims, range.start, body);
        self.has_served_a_range |= claims.len() < before;
        outcome
    }

    fn take_whole(&mut self, transfer: &mut Transfer, body: Vec<u8>) -> Result<()> {
        match &mut transfer.cargo {
            Cargo::Entry(slot) => {
                let entry = Entry::decode(&body).map_err(|error| error.within(ENTRY_FILE))?;
                slot.upgrade().map(|slot| slot.set(Ok(Arc::new(entry))));
            }
            Cargo::Units { part, claims, is_whole } => {
                self.store.fill(claims, 0, &body)?;
                if *is_whole {
                    if !self.has_served_a_range {
                        self.fallback.get_or_insert(SPOILS_RANGES);
                    }
                    self.wholes.push((*part, body));
                }
            }
        }
        Ok(())
    }

    /// Whether every claim was filled from a whole part that is held. A damaged one is dropped.
    fn serve_from_whole(&mut self, part: Part, claims: &mut Vec<Claim>) -> bool {
        let Some(at) = self.wholes.iter().position(|(held, _)| *held == part) else { return false };
        if self.store.fill(claims, 0, &self.wholes[at].1).is_err() {
            self.wholes.swap_remove(at);
        }
        claims.is_empty()
    }

    fn fail(&mut self, transfer: Transfer, error: Error) {
        match transfer.cargo {
            Cargo::Entry(slot) => drop(slot.upgrade().map(|slot| slot.set(Err(error)))),
            Cargo::Units { claims, .. } => {
                for (want, slot) in claims {
                    if let Some(slot) = slot.upgrade() {
                        self.pending.remove(&want);
                        slot.get_or_init(|| Err(error.clone()));
                    }
                }
            }
        }
    }
}

impl Fetch for Remote {
    fn request(&mut self, wants: &[Want]) -> Vec<Slot> {
        let mut missing = Vec::new();
        let mut slot_of = |want: &Want| {
            let known = self.store.cache.get(want).or_else(|| self.pending.get(want)?.upgrade());
            self.traffic.cache_hits += u64::from(known.is_some());
            known.unwrap_or_else(|| {
                let slot = Slot::default();
                self.pending.insert(*want, Arc::downgrade(&slot));
                missing.push(*want);
                slot
            })
        };
        let slots = wants.iter().map(&mut slot_of).collect();
        for run in ranges::merge(&mut missing, self.is_multiplexed) {
            let claims =
                run.iter().filter_map(|w| Some((*w, self.pending.get(w)?.clone()))).collect();
            self.enqueue(Cargo::Units { part: run[0].location.part, claims, is_whole: false });
        }
        slots
    }

    fn holds(&self, want: &Want) -> bool {
        self.store.cache.holds(want)
            || self.pending.get(want).is_some_and(|slot| slot.strong_count() > 0)
            || self.wholes.iter().any(|(part, _)| *part == want.location.part)
    }

    fn price(&self, wants: &[Want]) -> Price {
        let missing = wants.iter().filter(|want| !self.holds(want));
        if self.fallback.is_none() {
            return ranges::price_over(missing.copied().collect(), self.is_multiplexed);
        }
        let mut parts: Vec<Part> = Vec::new();
        for want in missing {
            if !parts.contains(&want.location.part) {
                parts.push(want.location.part);
            }
        }
        Price { requests: parts.len() as u64, bytes: parts.iter().map(|part| part.length).sum() }
    }
}
