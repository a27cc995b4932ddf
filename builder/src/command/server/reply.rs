//! Decides the status, headers and body that answer a request.

use std::io::{Cursor, Read, Seek, SeekFrom};
use std::net::IpAddr;

use percent_encoding::percent_decode_str;

use super::page;
use super::range::{self, Wanted};
use super::request::Request;
use super::site::Site;

const METHODS: &str = "GET, HEAD, OPTIONS";

pub(super) struct Reply {
    pub status: &'static str,
    pub headers: Vec<(&'static str, String)>,
    /// How many bytes of `body` to send.
    pub length: u64,
    pub body: Box<dyn Read>,
}

impl Reply {
    pub fn text(status: &'static str, text: &str) -> Self {
        let body = format!("{text}\n");
        Self {
            status,
            headers: Vec::new(),
            length: body.len() as u64,
            body: Box::new(Cursor::new(body)),
        }
        .with("Content-Type", "text/plain; charset=utf-8")
        .with("Cache-Control", "no-store")
    }

    fn with(mut self, name: &'static str, value: impl Into<String>) -> Self {
        self.headers.push((name, value.into()));
        self
    }
}

pub(super) fn to(request: &Request<'_>, site: &Site) -> Reply {
    if site.is_private() && !request.header("host").is_none_or(names_loopback) {
        return Reply::text("403 Forbidden", "This server answers only as localhost.");
    }
    let reply = match request.method {
        "GET" | "HEAD" => file(request, site),
        "OPTIONS" => Reply::text("200 OK", METHODS).with("Allow", METHODS),
        _ => Reply::text("405 Method Not Allowed", METHODS).with("Allow", METHODS),
    };
    let reply = reply.with("X-Content-Type-Options", "nosniff");
    if site.options.cors { share(reply, request) } else { reply }
}

fn names_loopback(host: &str) -> bool {
    let name = match host.rsplit_once(':') {
        Some((name, port)) if !port.ends_with(']') => name,
        _ => host,
    };
    name.eq_ignore_ascii_case("localhost")
        || name.trim_matches(['[', ']']).parse::<IpAddr>().is_ok_and(|ip| ip.is_loopback())
}

/// Errors are shared too: a page must be able to tell a missing file from a refusal.
fn share(reply: Reply, request: &Request<'_>) -> Reply {
    let reply = reply.with("Access-Control-Allow-Origin", "*");
    if request.method != "OPTIONS" {
        return reply.with("Access-Control-Expose-Headers", "Accept-Ranges, Content-Range");
    }
    reply
        .with("Access-Control-Allow-Methods", METHODS)
        // The wildcard stands for every header but this one.
        .with("Access-Control-Allow-Headers", "*, Authorization")
        .with("Access-Control-Max-Age", "86400")
}

fn file(request: &Request<'_>, site: &Site) -> Reply {
    let found = relative_path(request.target).and_then(|path| {
        let built_in = page::file(&path, &site.options.names, site.is_private());
        if let Some(bytes) = built_in.filter(|_| site.options.explorer) {
            let length = bytes.len() as u64;
            return Some(content(request, &path, Cursor::new(bytes), length));
        }
        let (file, length) = site.folder.file(&path)?;
        Some(content(request, &path, file, length))
    });
    found.unwrap_or_else(|| Reply::text("404 Not Found", "There is no such file."))
}

fn relative_path(target: &str) -> Option<String> {
    let encoded = target.split('?').next()?.strip_prefix('/')?;
    let path = percent_decode_str(encoded).decode_utf8().ok()?;
    let is_folder = path.is_empty() || path.ends_with('/');
    Some(if is_folder { format!("{path}index.html") } else { path.into_owned() })
}

fn content(
    request: &Request<'_>,
    path: &str,
    mut body: impl Read + Seek + 'static,
    size: u64,
) -> Reply {
    // No validator is ever sent, so none can match, and `If-Range` then asks for the whole file.
    let header = request.header("range").filter(|_| request.header("if-range").is_none());
    let (status, headers, range) = match range::wanted(header, size) {
        Wanted::Whole => ("200 OK", Vec::new(), 0..size),
        Wanted::Part(range) => {
            let extent = format!("bytes {}-{}/{size}", range.start, range.end - 1);
            ("206 Partial Content", vec![("Content-Range", extent)], range)
        }
        Wanted::PastTheEnd => {
            return Reply::text("416 Range Not Satisfiable", "The range lies past the file's end.")
                .with("Content-Range", format!("bytes */{size}"));
        }
    };
    if let Err(error) = body.seek(SeekFrom::Start(range.start)) {
        return Reply::text("500 Internal Server Error", &error.to_string());
    }
    let name = path.rsplit('/').next().unwrap_or(path);
    let (stem, extension) = name.split_once('.').unwrap_or((name, ""));
    let is_part = stem.len() == 32 && stem.bytes().all(|byte| byte.is_ascii_hexdigit());
    let caching = if is_part { "public, max-age=31536000, immutable" } else { "no-cache" };
    Reply { status, headers, length: range.end - range.start, body: Box::new(body) }
        .with("Accept-Ranges", "bytes")
        .with("Cache-Control", caching)
        // A part's extension is the publisher's choice, and says nothing of what it holds.
        .with("Content-Type", media_type(if is_part { "" } else { extension }))
}

fn media_type(extension: &str) -> &'static str {
    match extension.rsplit('.').next().unwrap_or_default() {
        "html" => "text/html; charset=utf-8",
        "css" => "text/css; charset=utf-8",
        "js" | "mjs" => "text/javascript; charset=utf-8",
        "json" => "application/json",
        "svg" => "image/svg+xml",
        "wasm" => "application/wasm",
        _ => "application/octet-stream",
    }
}
