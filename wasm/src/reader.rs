//! One open index: its current entry file, its requests, and their bodies as they arrive.

use crate::js::{self, ByteStrings, number, object};
use crate::question::Question;
use crate::{answer, rows};
use rscas_core::fetch::{
    EntrySlot, Flow, Remote, RemoteOptions, Response, check_restart, retry_after_ms,
};
use rscas_core::format::Entry;
use rscas_core::internal::ErrorExt;
use rscas_core::search::{Search, Step};
use rscas_core::{Error, ErrorCode, ValueType};
use std::sync::Arc;
use wasm_bindgen::prelude::*;

/// No more than this fits in one allocation of a 32-bit module, with room for the rest.
const MAX_WHOLE_PART_BYTES: u64 = 1 << 30;

/// What has arrived for a request in flight.
struct Body {
    id: u32,
    bytes: Vec<u8>,
    expected: u64,
    has_overflowed: bool,
}

/// One open index.
#[wasm_bindgen]
pub struct Reader {
    remote: Remote,
    entry: Option<Arc<Entry>>,
    coming_entry: EntrySlot,
    bodies: Vec<Body>,
    nodes: u64,
    round_trips: u64,
}

/// One running search. Freeing it abandons the requests that no other needs.
#[wasm_bindgen]
pub struct Call {
    id: u32,
    search: Search,
    value_type: ValueType,
}

#[wasm_bindgen]
impl Reader {
    /// A reader that has fetched nothing. Local files are not asked twice.
    #[wasm_bindgen(constructor)]
    pub fn new(cache_bytes: f64, whole_part_bytes: f64, is_local: bool) -> Self {
        let options = RemoteOptions {
            cache_bytes: cache_bytes as usize,
            whole_part_bytes: (whole_part_bytes as u64).min(MAX_WHOLE_PART_BYTES),
        };
        Self {
            remote: if is_local { Remote::local(options) } else { Remote::new(options) },
            entry: None,
            coming_entry: EntrySlot::default(),
            bodies: Vec::new(),
            nodes: 0,
            round_trips: 0,
        }
    }

    /// Starts to fetch the entry file.
    #[wasm_bindgen(js_name = requestEntry)]
    pub fn request_entry(&mut self) {
        self.round_trips += 1;
        self.remote.set_caller(0);
        self.coming_entry = self.remote.request_entry();
    }

    /// Once the entry file is here, makes it the one that calls start on, and says if it is new.
    #[wasm_bindgen(js_name = adoptEntry)]
    pub fn adopt_entry(&mut self) -> Result<Option<bool>, JsValue> {
        let Some(outcome) = self.coming_entry.get() else { return Ok(None) };
        let entry = outcome.clone().map_err(js::error)?;
        let is_new = self.entry.as_ref().is_none_or(|known| known.identity != entry.identity);
        if is_new {
            self.remote.forget_whole_parts();
            self.entry = Some(entry);
        }
        Ok(Some(is_new))
    }

    /// Tells it that the host speaks HTTP/2 or later.
    pub fn multiplex(&mut self) {
        self.remote.multiplex();
    }

    /// What the index holds.
    pub fn info(&self) -> JsValue {
        self.entry.as_deref().map(answer::info).unwrap_or_default()
    }

    /// What it has cost, apart from the traffic, which the package counts.
    pub fn stats(&self) -> JsValue {
        object(&[
            ("cacheHits", number(self.remote.traffic().cache_hits)),
            ("cachedBytes", number(self.remote.cached_bytes())),
            ("roundTrips", number(self.round_trips)),
            ("nodes", number(self.nodes)),
            ("fallback", self.remote.fallback().into()),
        ])
    }

    /// Starts a search, whose requests will carry `id` as their caller.
    pub fn start(&self, id: u32, question: &Question) -> Result<Call, JsValue> {
        let entry = self.entry.as_ref().ok_or(JsValue::NULL)?;
        let search = question.start(entry).map_err(js::error)?;
        Ok(Call { id, search, value_type: entry.value_type })
    }

    /// Throws unless a call may start over on a newer version.
    #[wasm_bindgen(js_name = checkRestart)]
    pub fn check_restart(
        &self,
        earlier_restarts: u32,
        has_given_rows: bool,
    ) -> Result<(), JsValue> {
        check_restart(earlier_restarts, has_given_rows).map_err(js::error)
    }

    /// Does a block's worth of work. Returns rows, the answer, or whether to go on without waiting.
    pub fn step(&mut self, call: &mut Call) -> Result<JsValue, JsValue> {
        self.remote.set_caller(call.id);
        let before = call.search.work();
        let step = call.search.step(&mut self.remote);
        self.nodes += call.search.work().nodes - before.nodes;
        self.round_trips += call.search.work().round_trips - before.round_trips;
        Ok(match step.map_err(js::error)? {
            Step::Wait => JsValue::FALSE,
            Step::Again => JsValue::TRUE,
            Step::Rows(batch) => rows::columns(batch, call.value_type, call.search.shown()),
            Step::Done(outcome) => object(&[("answer", answer::outcome(outcome))]),
        })
    }

    /// The next request to perform, if any.
    #[wasm_bindgen(js_name = nextRequest)]
    pub fn next_request(&mut self) -> JsValue {
        let Some(request) = self.remote.next_request() else { return JsValue::UNDEFINED };
        let (id, expected) = (request.id, request.expected_bytes);
        let bytes = Vec::with_capacity(if request.range.is_some() { expected as usize } else { 0 });
        self.bodies.push(Body { id, bytes, expected, has_overflowed: false });
        let units = request.units.iter().flat_map(|unit| [unit.start as f64, unit.end as f64]);
        let range = request.range.map(|range| [range.start, range.end].into_iter().map(number));
        object(&[
            ("id", id.into()),
            ("caller", request.caller.into()),
            ("file", request.file.into()),
            ("fileBytes", number(request.file_bytes)),
            ("range", range.map(js::array).unwrap_or_default()),
            ("units", units.collect::<Vec<f64>>().into()),
            ("failures", request.failures.into()),
            ("delayMs", request.delay_ms.into()),
        ])
    }

    /// The requests to cancel.
    pub fn abandoned(&mut self) -> Vec<u32> {
        let ids = self.remote.abandoned();
        self.bodies.retain(|body| !ids.contains(&body.id));
        ids
    }

    /// Takes the next piece of a body, and says whether to read on. If not, call `finish`.
    pub fn receive(&mut self, id: u32, status: u16, piece: &[u8]) -> bool {
        let Some(body) = self.bodies.iter_mut().find(|body| body.id == id) else { return false };
        body.bytes.extend_from_slice(piece);
        let length = body.bytes.len() as u64;
        if length > body.expected && !std::mem::replace(&mut body.has_overflowed, true) {
            let Flow::Continue(most) = self.remote.overflow(id, status) else { return false };
            body.expected = most;
            body.bytes.reserve_exact(most.saturating_sub(length) as usize);
        }
        if status == 206 && length < body.expected {
            self.remote.preview(id, &body.bytes);
        }
        // Whether a 200 is the range or the whole file shows only at its end.
        length < body.expected || length == body.expected && status != 206
    }

    /// The blocks and pages that have arrived since the last call, for the persistent cache.
    #[wasm_bindgen(js_name = takeCopies)]
    pub fn take_copies(&mut self) -> JsValue {
        js::array(self.remote.take_copies().into_iter().map(|(location, bytes)| {
            let (file, offset) = (location.part.to_string(), number(location.offset));
            object(&[("file", file.into()), ("offset", offset), ("bytes", bytes.into())])
        }))
    }

    /// Offers what the persistent cache has for each unit of a request. Says if that ends it.
    pub fn recall(&mut self, id: u32, kept: &ByteStrings) -> bool {
        let is_over = self.remote.recall(id, &mut (0..).map(|unit| kept.get(unit)));
        self.bodies.retain(|body| !is_over || body.id != id);
        is_over
    }

    /// Ends a request with what has been received.
    pub fn finish(
        &mut self,
        id: u32,
        status: u16,
        retry_after: Option<String>,
        now_ms: f64,
        is_encoded: bool,
    ) {
        let retry_after_ms = retry_after.and_then(|header| retry_after_ms(&header, now_ms as u64));
        let body = self.take_body(id);
        self.remote.deliver(id, Response::Answer { status, retry_after_ms, is_encoded, body });
    }

    /// Ends a request whose connection failed.
    pub fn fail(&mut self, id: u32, cause: String) {
        self.take_body(id);
        self.remote.deliver(id, Response::Failure(cause));
    }

    /// Ends a request for a local file that is missing, or else unreadable.
    pub fn refuse(&mut self, id: u32, is_missing: bool, cause: String) {
        self.take_body(id);
        let code = if is_missing { ErrorCode::NotFound } else { ErrorCode::Io };
        self.remote.refuse(id, Error::new(code, cause));
    }

    fn take_body(&mut self, id: u32) -> Vec<u8> {
        let position = self.bodies.iter().position(|body| body.id == id);
        position.map(|position| self.bodies.swap_remove(position).bytes).unwrap_or_default()
    }
}
