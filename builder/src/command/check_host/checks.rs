//! What is asked of a host, and the cure for each way in which it can fall short.

use super::probe::{Probe, Reply};
use crate::threads::join;
use crate::{Error, ErrorCode, Result};
use indicatif::{BinaryBytes, DecimalBytes};
use rscas_core::fetch::refusal_of;
use rscas_core::format::{Body, ENTRY_FILE, Entry, Location, MAX_ENTRY_BYTES, Part};
use rscas_core::internal::ErrorExt;
use rscas_core::message::counted;
use std::cmp::Reverse;
use std::io;
use std::ops::Range;
use std::time::{Duration, Instant};

/// As many as a browser opens over HTTP/1.1.
const CONNECTIONS: u32 = 6;
const SLOW_ROUND_TRIP: Duration = Duration::from_millis(300);
const LONGEST_ENTRY_AGE_SECONDS: u64 = 600;
/// The sample is read from the start of its part, so one that lies further in is a last resort.
const NEAR_BYTES: u64 = 1 << 20;
const SAMPLE_RANGE_BYTES: u64 = 4096;

pub(super) struct Finding {
    pub fact: String,
    pub cure: Option<&'static str>,
}

fn ok(fact: impl Into<String>) -> Finding {
    Finding { fact: fact.into(), cure: None }
}

fn warn(fact: impl Into<String>, cure: &'static str) -> Finding {
    Finding { fact: fact.into(), cure: Some(cure) }
}

fn failed(error: &io::Error) -> Finding {
    warn(format!("a request failed: {error}"), "Check again; readers retry, at a cost in time.")
}

type Check = fn(&Site) -> Finding;

pub(super) const ALL: [(&str, Check); 8] = [
    ("index", index),
    ("ranges", |site| site.on_sample(ranges)),
    ("compression", |site| site.on_sample(compression)),
    ("CORS", |site| cors(site).unwrap_or_else(|error| failed(&error))),
    ("entry caching", entry_caching),
    ("part caching", |site| site.on_sample(part_caching)),
    ("missing files", |site| site.on_sample(missing_files)),
    ("latency", |site| site.on_sample(latency)),
];

/// An index whose entry file, and one block or page, have been read and have passed their checksums.
pub(super) struct Site {
    probe: Probe,
    entry: Entry,
    entry_reply: Reply,
    sample: Option<Sample>,
}

struct Sample {
    part: Part,
    /// It starts inside the part, so that the whole file can never pass for it.
    range: Range<u64>,
    bytes: Vec<u8>,
    /// The reply to a request for the whole part.
    reply: Reply,
}

impl Site {
    pub fn open(probe: Probe) -> Result<Self> {
        let entry_reply = fetch(&probe, ENTRY_FILE, 0..MAX_ENTRY_BYTES as u64 + 1)?;
        let folder = probe.address.shown();
        let entry = Entry::decode(&entry_reply.body)
            .map_err(|error| error.within(format!("{folder}{ENTRY_FILE}")))?;
        let read = |location: Location| {
            let reply = fetch(&probe, &location.part.to_string(), location.offset..location.end())?;
            location.check(&reply.body).map_err(|error| {
                let advice = "upload the parts again, as they are and outside Git LFS";
                Error::new(error.code(), format!("{folder}{error}; {advice}"))
            })?;
            let length = SAMPLE_RANGE_BYTES.min(u64::from(location.length) - 1);
            let range = location.offset + 1..location.offset + 1 + length;
            let bytes = reply.body[1..=length as usize].to_vec();
            Ok::<_, Error>(Sample { part: location.part, range, bytes, reply })
        };
        let sample = sample_location(&entry).map(read).transpose()?;
        Ok(Self { probe, entry, entry_reply, sample })
    }

    fn on_sample(&self, check: fn(&Probe, &Sample) -> io::Result<Finding>) -> Finding {
        match &self.sample {
            Some(sample) => check(&self.probe, sample).unwrap_or_else(|error| failed(&error)),
            None => warn("not tried: the index has no parts", "Check again once it has keys."),
        }
    }
}

fn fetch(probe: &Probe, file: &str, kept: Range<u64>) -> Result<Reply> {
    let reply = probe.whole(file, kept).map_err(|error| {
        Error::new(ErrorCode::Network, format!("the request failed: {error}")).caused_by(error)
    });
    let sound = |reply: Reply| match reply.status() {
        200 => Ok(reply),
        status => Err(refusal_of(status)),
    };
    reply.and_then(sound).map_err(|error| error.within(probe.address.shown() + file))
}

/// A block or page early in the largest part, since hosts treat large files differently.
fn sample_location(entry: &Entry) -> Option<Location> {
    let tries = entry.levels.iter().flat_map(|level| &level.structures);
    let locations = tries.flat_map(|trie| trie.root.nodes()).filter_map(|node| match node.body {
        Body::Block(location) | Body::Page(location) => Some(location),
        Body::Inner { .. } => None,
    });
    locations.max_by_key(|one| (one.offset < NEAR_BYTES, one.part.length, Reverse(one.offset)))
}

impl Sample {
    fn ask(&self, probe: &Probe, codings: &str) -> io::Result<Reply> {
        probe.range(&self.part.to_string(), &self.range, codings)
    }
}

fn index(site: &Site) -> Finding {
    let (keys, size) = (counted(site.entry.keys(), "key"), DecimalBytes(site.entry.bytes()));
    let mut fact = format!("{keys}, {size}");
    // What follows then tells of the proxy too.
    fact.extend(site.probe.agent.proxy_variable.map(|name| format!(", by the proxy in {name}")));
    match site.probe.address.is_secure() {
        true => ok(fact),
        false => {
            warn(fact + ", over plain HTTP", "Serve HTTPS: a page on HTTPS may not read this.")
        }
    }
}

fn ranges(probe: &Probe, sample: &Sample) -> io::Result<Finding> {
    let reply = sample.ask(probe, "identity")?;
    let cost =
        format!("a query fetches whole parts, such as one of {}", BinaryBytes(sample.part.length));
    Ok(match reply.status() {
        status @ (200 | 206) if reply.body == sample.bytes => {
            ok(format!("{status} with the right bytes"))
        }
        200 if reply.body.len() > sample.bytes.len() => warn(
            format!("the host ignores Range, so {cost}"),
            "Turn on byte ranges, use another host, or build with --part-size 256KiB.",
        ),
        200 | 206 | 416 => warn(
            format!("{} with the wrong bytes, so {cost}", reply.status()),
            "Stop the host, or a proxy before it, from compressing or changing the parts.",
        ),
        status => {
            warn(format!("the host answered {status}"), "Allow requests with a Range header.")
        }
    })
}

fn compression(probe: &Probe, sample: &Sample) -> io::Result<Finding> {
    // Browsers ask for no coding beside a range, but some versions and some proxies do.
    let offered = sample.ask(probe, "gzip, br, zstd")?.coding();
    Ok(match offered.or_else(|| sample.reply.coding()) {
        None => ok("parts are sent as they are"),
        Some(coding) => warn(
            format!("parts are sent with {coding}, which spoils ranges and saves little"),
            "Turn it off for the parts, or build with a --part-extension such as png.",
        ),
    })
}

fn cors(site: &Site) -> io::Result<Finding> {
    let (probe, origin) = (&site.probe, &site.probe.origin);
    let is_shared = |reply: &Reply| {
        let allowed = reply.header("access-control-allow-origin");
        allowed.is_some_and(|allowed| allowed == "*" || allowed == *origin)
    };
    let part_reply =
        site.sample.as_ref().map(|sample| sample.ask(probe, "identity")).transpose()?;
    let replies = [("the entry file", Some(&site.entry_reply)), ("the parts", part_reply.as_ref())];
    for (what, reply) in replies.into_iter().filter_map(|(what, reply)| Some((what, reply?))) {
        if !is_shared(reply) {
            return Ok(warn(
                format!("a page on {origin} may not read {what}"),
                "Unless the page is on this host, send Access-Control-Allow-Origin: * once.",
            ));
        }
        if !reply.detours.iter().all(is_shared) {
            return Ok(warn(
                format!("a redirect on the way to {what} lacks Access-Control-Allow-Origin"),
                "Send the header with the redirect too, or use the URL that it leads to.",
            ));
        }
    }
    Ok(ok(format!("a page on {origin} may read the index")))
}

/// What `Cache-Control` says to a CDN. Browsers keep nothing, since rscas asks them not to.
enum Lifetime {
    Unstated,
    Never,
    Seconds(u64),
}

fn lifetime(reply: &Reply) -> Lifetime {
    let header = reply.header("cache-control").unwrap_or_default().to_ascii_lowercase();
    let directives = || header.split(',').map(str::trim);
    let seconds = |name| directives().find_map(|one| one.strip_prefix(name)?.parse().ok());
    match seconds("s-maxage=").or_else(|| seconds("max-age=")) {
        _ if directives().any(|one| ["no-store", "no-cache", "private"].contains(&one)) => {
            Lifetime::Never
        }
        Some(0) => Lifetime::Never,
        Some(seconds) => Lifetime::Seconds(seconds),
        None => Lifetime::Unstated,
    }
}

fn entry_caching(site: &Site) -> Finding {
    const CURE: &str = "Send Cache-Control: no-cache for index.rscas, or a new version shows late.";
    match lifetime(&site.entry_reply) {
        Lifetime::Never => ok("a new version shows at once"),
        Lifetime::Seconds(seconds @ ..=LONGEST_ENTRY_AGE_SECONDS) => {
            ok(format!("a new version shows within {seconds} s"))
        }
        Lifetime::Seconds(seconds) => warn(format!("a cache may keep it for {seconds} s"), CURE),
        Lifetime::Unstated => warn("a cache may keep it as long as it likes", CURE),
    }
}

fn part_caching(_: &Probe, sample: &Sample) -> io::Result<Finding> {
    const CURE: &str = "Parts never change: send Cache-Control: max-age=31536000, immutable.";
    Ok(match lifetime(&sample.reply) {
        Lifetime::Seconds(seconds) => ok(format!("a cache may keep them for {seconds} s")),
        Lifetime::Never => warn("a CDN must ask the host each time", CURE),
        Lifetime::Unstated => warn("a CDN is not told that it may keep them", CURE),
    })
}

fn missing_files(probe: &Probe, sample: &Sample) -> io::Result<Finding> {
    let missing = Part { id: [0; 16], ..sample.part };
    Ok(match probe.whole(&missing.to_string(), 0..1024)?.status() {
        status @ (404 | 410) => ok(format!("a missing part gets {status}")),
        status => warn(
            format!("a missing part gets {status}"),
            "Answer 404, which tells an open page that the index was republished.",
        ),
    })
}

fn latency(probe: &Probe, sample: &Sample) -> io::Result<Finding> {
    let ask = || sample.ask(probe, "identity").map(drop);
    let at_once = || {
        std::thread::scope(|scope| {
            let threads: Vec<_> = (0..CONNECTIONS).map(|_| scope.spawn(ask)).collect();
            threads.into_iter().try_for_each(join)
        })
    };
    // The best of three leaves out the opening of connections.
    let best = |attempt: &dyn Fn() -> io::Result<()>| {
        (0..3).try_fold(Duration::MAX, |best, _| {
            let start = Instant::now();
            attempt().map(|()| best.min(start.elapsed()))
        })
    };
    let (one, all) = (best(&ask)?, best(&at_once)?);
    let fact = format!(
        "{} ms a request, {} ms for {CONNECTIONS} at once",
        one.as_millis(),
        all.as_millis()
    );
    Ok(if one > SLOW_ROUND_TRIP {
        warn(fact, "A query waits two or three times this long: put a CDN nearer to its users.")
    } else if all > (one * CONNECTIONS / 2).max(SLOW_ROUND_TRIP) {
        warn(fact, "The host answers one request at a time: give it more workers.")
    } else {
        ok(fact)
    })
}
