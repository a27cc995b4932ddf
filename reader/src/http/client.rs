//! Performs the requests of a [`Remote`], each on a thread of its own.
//!
//! Whoever waits for bytes also watches the clock, and fails a request that has stalled.

use super::address::Address;
use super::agent::Agent;
use crate::options::OpenOptions;
use rscas_core::fetch::{Flow, Remote, RemoteOptions, Request, Response, retry_after_ms};
use rscas_core::internal::ErrorExt;
use rscas_core::sync::lock;
use rscas_core::{Error, ErrorCode, Result};
use std::collections::HashMap;
use std::io::{self, Read};
use std::sync::{Arc, Condvar, Mutex, PoisonError};
use std::time::{Duration, Instant, SystemTime};
use ureq::http::{HeaderMap, HeaderName, HeaderValue};

const CHUNK_BYTES: usize = 64 << 10;
/// A longer one could overflow the clock.
pub const MAX_TIMEOUT: Duration = Duration::from_secs(24 * 3600);

/// A user's header, unless it is malformed.
pub fn checked_header(name: &str, value: &str) -> Result<(HeaderName, HeaderValue)> {
    let refusal =
        || Error::new(ErrorCode::BadArgument, format!("the header {name:?} is malformed"));
    name.parse().ok().zip(value.parse().ok()).ok_or_else(refusal)
}

struct State {
    remote: Remote,
    /// When each request that is in flight counts as stalled.
    deadlines: HashMap<u32, Instant>,
}

pub(crate) struct Client {
    pub address: Address,
    agent: Agent,
    headers: HeaderMap,
    timeout: Duration,
    state: Mutex<State>,
    delivered: Condvar,
}

impl Client {
    pub fn new(address: Address, options: &OpenOptions) -> Result<Self> {
        let (cache_bytes, whole_part_bytes) = (options.cache_bytes, options.whole_part_bytes);
        let remote = Remote::new(RemoteOptions { cache_bytes, whole_part_bytes });
        Ok(Self {
            agent: Agent::new(&address)?,
            address,
            headers: options
                .headers
                .iter()
                .map(|(name, value)| checked_header(name, value))
                .collect::<Result<_>>()?,
            timeout: options.timeout.min(MAX_TIMEOUT),
            state: Mutex::new(State { remote, deadlines: HashMap::new() }),
            delivered: Condvar::new(),
        })
    }

    pub fn with<T>(&self, act: impl FnOnce(&mut Remote) -> T) -> T {
        act(&mut lock(&self.state).remote)
    }

    /// Calls `attempt` now and after each delivery, until it gives something.
    pub fn drive<T>(self: &Arc<Self>, mut attempt: impl FnMut(&mut Remote) -> Option<T>) -> T {
        let mut state = lock(&self.state);
        loop {
            let outcome = attempt(&mut state.remote);
            self.send(&mut state);
            if let Some(outcome) = outcome {
                return outcome;
            }
            let next = state
                .deadlines
                .values()
                .min()
                .map(|at| at.saturating_duration_since(Instant::now()));
            state = self
                .delivered
                .wait_timeout(state, next.unwrap_or(self.timeout))
                .unwrap_or_else(PoisonError::into_inner)
                .0;
            let stalled: Vec<_> =
                state.deadlines.extract_if(|_, at| *at <= Instant::now()).collect();
            for (id, _) in stalled {
                let cause = format!("the host sent nothing for {:?}", self.timeout);
                state.remote.deliver(id, Response::Failure(cause));
                self.delivered.notify_all();
            }
        }
    }

    fn send(self: &Arc<Self>, state: &mut State) {
        state.remote.abandoned().iter().for_each(|id| _ = state.deadlines.remove(id));
        while let Some(request) = state.remote.next_request() {
            let (id, delay, client) =
                (request.id, Duration::from_millis(request.delay_ms.into()), self.clone());
            state.deadlines.insert(id, Instant::now() + delay + self.timeout);
            // Should no thread be had, the request counts as stalled and is tried again.
            _ = std::thread::Builder::new().spawn(move || {
                std::thread::sleep(delay);
                let response = client.perform(&request);
                let state = &mut *lock(&client.state);
                state.deadlines.remove(&id);
                match response {
                    Ok(response) => {
                        response.into_iter().for_each(|response| state.remote.deliver(id, response))
                    }
                    Err(error) => state
                        .remote
                        .deliver(id, Response::Failure(format!("the request failed: {error}"))),
                }
                client.send(state);
                client.delivered.notify_all();
            });
        }
    }

    /// Notes that a request makes progress. Returns false if it is no longer wanted.
    fn extend(&self, id: u32) -> bool {
        lock(&self.state)
            .deadlines
            .get_mut(&id)
            .map(|at| *at = Instant::now() + self.timeout)
            .is_some()
    }

    fn perform(&self, request: &Request) -> io::Result<Option<Response>> {
        // This only frees the thread of a request that was given up.
        let patience =
            self.timeout * (request.file_bytes / CHUNK_BYTES as u64).clamp(16, 4096) as u32;
        let mut headers = self.headers.clone();
        if let Some(range) = &request.range {
            let bytes = format!("bytes={}-{}", range.start, range.end - 1);
            headers.append("range", bytes.parse().map_err(io::Error::other)?);
        }
        headers.append("accept-encoding", HeaderValue::from_static("identity"));
        let (response, _) = self.agent.get(&self.address.file(&request.file), headers, patience)?;
        let (head, body) = response.into_parts();
        let header = |name: &str| head.headers.get(name).and_then(|value| value.to_str().ok());
        let status = head.status.as_u16();
        let now_ms = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_millis() as u64;
        let retry_after_ms = header("retry-after").and_then(|text| retry_after_ms(text, now_ms));
        let is_encoded = header("content-encoding").is_some_and(|coding| coding != "identity");
        let mut reader: Box<dyn Read> = match status {
            200 if header("content-encoding") == Some("gzip") => {
                Box::new(flate2::read::GzDecoder::new(body.into_reader()))
            }
            200 | 206 => Box::new(body.into_reader()),
            _ => Box::new(io::empty()),
        };
        let (mut body, mut chunk) = (Vec::new(), vec![0; CHUNK_BYTES]);
        let mut limit = None;
        while self.extend(request.id) {
            let length = reader.read(&mut chunk)?;
            body.extend_from_slice(&chunk[..length]);
            if limit.is_none() && body.len() as u64 > request.expected_bytes {
                let Flow::Continue(most) = lock(&self.state).remote.overflow(request.id, status)
                else {
                    break;
                };
                limit = Some(most);
            }
            if length == 0 || limit.is_some_and(|most| body.len() as u64 > most) {
                return Ok(Some(Response::Answer { status, retry_after_ms, is_encoded, body }));
            }
        }
        Ok(None)
    }
}
