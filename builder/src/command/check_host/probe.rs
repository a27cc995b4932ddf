//! Single requests, with no retry and no fallback, so that the host's own behaviour shows.

use crate::Result;
use rscas_reader::http::{Address, Agent, MAX_TIMEOUT, checked_header};
use std::io::{self, Read};
use std::ops::Range;
use std::time::Duration;
use ureq::http::HeaderMap;
use ureq::http::response::Parts;

pub(super) struct Probe {
    pub address: Address,
    pub origin: String,
    pub agent: Agent,
    headers: HeaderMap,
    timeout: Duration,
}

pub(super) struct Reply {
    head: Parts,
    /// The redirects on the way.
    pub detours: Vec<Reply>,
    pub body: Vec<u8>,
}

impl Reply {
    pub fn status(&self) -> u16 {
        self.head.status.as_u16()
    }

    /// Every line of that name, joined as a browser joins them.
    pub fn header(&self, name: &str) -> Option<String> {
        let lines = self.head.headers.get_all(name).iter();
        let lines: Vec<_> = lines.map(|line| String::from_utf8_lossy(line.as_bytes())).collect();
        (!lines.is_empty()).then(|| lines.join(", "))
    }

    pub fn coding(&self) -> Option<String> {
        self.header("content-encoding").filter(|coding| coding != "identity")
    }
}

impl Probe {
    pub fn new(
        address: Address,
        origin: &str,
        headers: &[(String, String)],
        timeout: Duration,
    ) -> Result<Self> {
        let header = |(name, value)| checked_header(name, value);
        let given = headers.iter().map(|(name, value)| (name.as_str(), value.as_str()));
        let headers = given.chain([("Origin", origin)]).map(header).collect::<Result<_>>()?;
        let (agent, timeout) = (Agent::new(&address)?, timeout.min(MAX_TIMEOUT));
        Ok(Self { address, origin: origin.to_owned(), agent, headers, timeout })
    }

    fn send(&self, file: &str, extra: &[(&str, &str)]) -> io::Result<(Reply, impl Read + use<>)> {
        let mut headers = self.headers.clone();
        for (name, value) in extra {
            let (name, value) = checked_header(name, value).map_err(io::Error::other)?;
            headers.append(name, value);
        }
        let (response, redirects) =
            self.agent.get(&self.address.file(file), headers, self.timeout)?;
        let reply = |head, detours| Reply { head, detours, body: Vec::new() };
        let detours = redirects.into_iter().map(|head| reply(head, Vec::new())).collect();
        let (head, body) = response.into_parts();
        Ok((reply(head, detours), body.into_reader()))
    }

    /// Asks for a whole file, and keeps only these of its bytes.
    pub fn whole(&self, file: &str, kept: Range<u64>) -> io::Result<Reply> {
        let (mut reply, body) = self.send(file, &[("Accept-Encoding", "identity")])?;
        let mut body: Box<dyn Read> = match reply.coding().as_deref() {
            Some("gzip") if reply.status() == 200 => Box::new(flate2::read::GzDecoder::new(body)),
            _ => Box::new(body),
        };
        io::copy(&mut body.by_ref().take(kept.start), &mut io::sink())?;
        body.take(kept.end - kept.start).read_to_end(&mut reply.body)?;
        Ok(reply)
    }

    /// Asks for a range. The body is as it was sent, and is cut off one byte past the range's length.
    pub fn range(&self, file: &str, range: &Range<u64>, codings: &str) -> io::Result<Reply> {
        let bytes = format!("bytes={}-{}", range.start, range.end - 1);
        let (mut reply, body) =
            self.send(file, &[("Range", &bytes), ("Accept-Encoding", codings)])?;
        body.take(range.end - range.start + 1).read_to_end(&mut reply.body)?;
        Ok(reply)
    }
}
