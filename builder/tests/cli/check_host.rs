//! `rscas check-host`, against loopback servers that each misbehave in one way.

use crate::support::Sandbox;
use std::io::{BufRead, BufReader, Write};
use std::net::{TcpListener, TcpStream};
use std::ops::RangeInclusive;
use std::path::Path;
use std::sync::Mutex;
use std::time::Duration;

/// A request, and a faultless answer for a test to spoil.
struct Exchange {
    path: String,
    request: String,
    range: Option<RangeInclusive<usize>>,
    file: Vec<u8>,
    status: u16,
    headers: Vec<(&'static str, String)>,
    body: Vec<u8>,
}

impl Exchange {
    fn read(stream: &TcpStream, folder: &Path) -> Self {
        let lines = BufReader::new(stream).lines().map_while(Result::ok);
        let lines: Vec<_> = lines.take_while(|line| !line.is_empty()).collect();
        let request = lines.join("\n").to_lowercase();
        let path = request.split([' ', '?']).nth(1).unwrap().to_owned();
        let range =
            request.lines().find_map(|line| line.strip_prefix("range: bytes=")?.split_once('-'));
        let range = range.map(|(first, last)| first.parse().unwrap()..=last.parse().unwrap());
        let file = std::fs::read(folder.join(path.rsplit('/').next().unwrap())).unwrap_or_default();
        let (status, body) = match &range {
            _ if file.is_empty() => (404, Vec::new()),
            Some(range) => (206, file[range.clone()].to_vec()),
            None => (200, file.clone()),
        };
        let caching = if path.ends_with(".bin") { "max-age=31536000" } else { "no-cache" };
        let headers = vec![(CORS, "*".into()), ("Cache-Control", caching.into())];
        Self { path, request, range, file, status, headers, body }
    }

    fn is_part(&self) -> bool {
        self.path.ends_with(".bin") && !self.file.is_empty()
    }

    fn set(&mut self, name: &'static str, value: Option<&str>) {
        self.headers.retain(|(other, _)| *other != name);
        self.headers.extend(value.map(|value| (name, value.to_owned())));
    }

    fn send_whole(&mut self) {
        if self.status == 206 {
            (self.status, self.body) = (200, self.file.clone());
        }
    }

    fn compress_then_slice(&mut self) {
        let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::none());
        encoder.write_all(&self.file).unwrap();
        let packed = encoder.finish().unwrap();
        self.body = self.range.clone().map_or(packed.clone(), |range| packed[range].to_vec());
        self.set("Content-Encoding", Some("gzip"));
    }

    fn redirect(&mut self) {
        self.status = 302;
        self.set("Location", Some(&format!("/moved{}", self.path)));
    }
}

const CORS: &str = "Access-Control-Allow-Origin";

/// Serves a new index until the tests end, and returns its URL.
fn host(sandbox: &Sandbox, keys: u32, spoil: fn(&mut Exchange)) -> String {
    let rows: String = (0..keys).map(|key| format!("/file{key}\t{key}\tr\n")).collect();
    sandbox.write("keys.tsv", format!("path\tvalue\tref\n{rows}"));
    sandbox.run(&["build", "keys.tsv", "-o", "index"]);
    let (listener, folder) = (TcpListener::bind("127.0.0.1:0").unwrap(), sandbox.path("index"));
    let url = format!("http://{}/", listener.local_addr().unwrap());
    std::thread::spawn(move || {
        for mut stream in listener.incoming().flatten() {
            let mut exchange = Exchange::read(&stream, &folder);
            std::thread::spawn(move || {
                spoil(&mut exchange);
                let Exchange { status, headers, body, .. } = exchange;
                let headers: String =
                    headers.iter().map(|(n, v)| format!("{n}: {v}\r\n")).collect();
                let framing = format!("Connection: close\r\nContent-Length: {}\r\n", body.len());
                let head = format!("HTTP/1.1 {status} Status\r\n{headers}{framing}\r\n");
                // The command hangs up once it has seen enough.
                _ = stream.write_all(&[head.into_bytes(), body].concat());
            });
        }
    });
    url
}

fn report(spoil: fn(&mut Exchange), options: &[&str]) -> String {
    let sandbox = Sandbox::new();
    sandbox.text(&[&["check-host", &host(&sandbox, 50, spoil)], options].concat())
}

/// Latency is left out, since a busy machine is a slow host.
#[track_caller]
fn assert_warns(spoil: fn(&mut Exchange), topics: &[&str], words: &str) {
    let report = report(spoil, &[]);
    let warnings =
        report.lines().filter_map(|line| Some(line.strip_prefix("warn  ")?[..13].trim()));
    assert_eq!(
        warnings.filter(|topic| *topic != "latency").collect::<Vec<_>>(),
        topics,
        "{report}"
    );
    assert!(report.contains(words), "{report}");
}

#[test]
fn sound_hosts_get_no_warning() {
    assert_warns(|_| {}, &[], "50 keys");
    assert_warns(
        |e| e.status = if e.status == 206 { 200 } else { e.status },
        &[],
        "200 with the right",
    );
    assert_warns(|e| e.set("Cache-Control", Some("Max-Age=600")), &[], "within 600 s");
    assert_warns(
        |e| {
            if !e.path.starts_with("/moved") {
                e.redirect()
            }
        },
        &[],
        "may read the index",
    );
    assert_warns(
        |e| {
            if e.path.ends_with(".rscas") {
                e.compress_then_slice()
            }
        },
        &[],
        "50 keys",
    );
}

#[test]
fn bad_ranges_and_compression_are_told_apart() {
    assert_warns(Exchange::send_whole, &["ranges"], "--part-size");
    assert_warns(
        |e| {
            if e.status == 206 {
                e.body.truncate(3)
            }
        },
        &["ranges"],
        "wrong bytes",
    );
    assert_warns(
        |e| {
            if e.status == 206 {
                e.status = 400
            }
        },
        &["ranges"],
        "answered 400",
    );
    let always = |e: &mut Exchange| {
        if e.is_part() {
            e.compress_then_slice()
        }
    };
    assert_warns(always, &["ranges", "compression"], "--part-extension");
    let if_offered = |e: &mut Exchange| {
        if e.request.contains("gzip") {
            e.compress_then_slice()
        }
    };
    assert_warns(if_offered, &["compression"], "sent with gzip");
}

#[test]
fn cors_is_needed_once_on_every_file_and_redirect() {
    assert_warns(|e| e.set(CORS, None), &["CORS"], "may not read the entry file");
    assert_warns(
        |e| {
            if e.status == 206 {
                e.set(CORS, None)
            }
        },
        &["CORS"],
        "may not read the parts",
    );
    assert_warns(|e| e.headers.push((CORS, "*".into())), &["CORS"], "once");
    let bare_redirect = |e: &mut Exchange| {
        if !e.path.starts_with("/moved") {
            e.headers.clear();
            e.redirect();
        }
    };
    assert_warns(bare_redirect, &["CORS"], "a redirect");
    let one_origin = |e: &mut Exchange| e.set(CORS, Some("https://page.test"));
    assert_warns(one_origin, &["CORS"], "https://example.org may not");
    assert!(report(one_origin, &["--origin", "https://page.test/"]).contains("may read the index"));
}

#[test]
fn caching_and_fallback_pages_are_reported() {
    let (entry, parts) = ("entry caching", "part caching");
    assert_warns(|e| e.set("Cache-Control", None), &[entry, parts], "no-cache for index.rscas");
    assert_warns(|e| e.set("Cache-Control", Some("max-age=1, s-maxage=9000")), &[entry], "9000 s");
    assert_warns(|e| e.set("Cache-Control", Some("private, max-age=60")), &[parts], "immutable");
    assert_warns(
        |e| {
            if e.status == 404 {
                e.status = 200
            }
        },
        &["missing files"],
        "gets 200",
    );
}

#[test]
fn slow_and_serial_hosts_are_reported() {
    fn dawdle(exchange: &Exchange, ms: u64) {
        std::thread::sleep(Duration::from_millis(if exchange.status == 206 { ms } else { 0 }));
    }
    assert!(report(|e| dawdle(e, 310), &[]).contains("put a CDN nearer"));
    static TURN: Mutex<()> = Mutex::new(());
    let in_turn = |e: &mut Exchange| {
        let _turn = TURN.lock();
        dawdle(e, 100);
    };
    assert!(report(in_turn, &[]).contains("one request at a time"));
}

#[test]
fn an_index_that_cannot_be_read_is_an_error_that_keeps_secrets() {
    let sandbox = Sandbox::new();
    let refuses = |spoil, words: &str| {
        let url = host(&sandbox, 50, spoil) + "?signature=secret";
        let said = sandbox.fail(&["check-host", &url], 1);
        assert!(said.contains(words) && !said.contains("secret"), "{said}");
    };
    refuses(|e| e.status = 404, "index.rscas: the host answered 404");
    refuses(|e| e.body = b"<!doctype html>".into(), "an HTML page");
    refuses(
        |e| {
            if e.is_part() {
                e.status = 403
            }
        },
        ".bin: the host answered 403",
    );
    refuses(
        |e| {
            if e.is_part() {
                e.body[0] ^= 1
            }
        },
        "upload the parts again",
    );
    refuses(Exchange::redirect, "redirects");

    let stalls = host(&sandbox, 50, |_| std::thread::sleep(Duration::from_secs(60)));
    assert!(sandbox.fail(&["check-host", &stalls, "--timeout", "0.1"], 1).contains("timeout"));
    assert!(sandbox.fail(&["check-host", "index"], 2).contains("not an http or https URL"));
}

#[test]
fn headers_are_sent_and_strictness_fails_on_a_warning() {
    let private = |e: &mut Exchange| {
        if !e.request.contains("authorization: key") {
            e.status = 401
        }
    };
    assert!(report(private, &["-H", "Authorization: key"]).contains("206 with the right bytes"));

    let sandbox = Sandbox::new();
    let empty = host(&sandbox, 0, |_| {});
    assert!(sandbox.text(&["check-host", &empty]).contains("not tried: the index has no parts"));
    assert!(sandbox.fail(&["check-host", &empty, "--strict"], 1).contains("5 warnings"));
}
