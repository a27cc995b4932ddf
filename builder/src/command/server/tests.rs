//! Speaks raw HTTP to a server, since a client library would tidy the odd requests.

use std::fs;
use std::io::{Read, Write};
use std::net::TcpStream;

use tempfile::TempDir;

use super::{ServeOptions, Server};

const PART: &str = "0123456789abcdef0123456789abcdef.bin";

fn options() -> ServeOptions {
    ServeOptions {
        address: ([127, 0, 0, 1], 0).into(),
        explorer: false,
        names: Default::default(),
        cors: true,
    }
}

struct Fixture {
    server: Server,
    parent: TempDir,
}

impl Fixture {
    fn new(options: &ServeOptions) -> Self {
        let parent = TempDir::new().unwrap();
        let served = parent.path().join("served");
        fs::create_dir_all(served.join("a b")).unwrap();
        for (name, text) in [
            ("index.rscas", "entry"),
            (PART, "0123456789"),
            ("a b/index.html", "<p>page"),
            (".hidden", "secret"),
            ("../outside", "secret"),
        ] {
            fs::write(served.join(name), text).unwrap();
        }
        Self { server: Server::start(served, options).unwrap(), parent }
    }

    fn exchange(&self, requests: &str) -> String {
        let mut stream = TcpStream::connect(self.server.address).unwrap();
        stream.write_all(requests.as_bytes()).unwrap();
        let mut replies = String::new();
        stream.read_to_string(&mut replies).unwrap();
        replies
    }

    fn ask(&self, method: &str, target: &str, headers: &str) -> String {
        self.exchange(&format!("{method} {target} HTTP/1.1\r\n{headers}Connection: close\r\n\r\n"))
    }
}

#[track_caller]
fn assert_holds(reply: &str, pieces: &[&str]) {
    for piece in pieces {
        assert!(reply.contains(piece), "no {piece:?} in {reply:?}");
    }
}

#[test]
fn parts_are_immutable_and_the_entry_file_is_not() {
    let fixture = Fixture::new(&options());
    let entry = fixture.ask("GET", "/index.rscas?signature=1", "");
    assert_holds(&entry, &["200 OK", "no-cache", "Allow-Origin: *", "\r\n\r\nentry"]);
    let part = fixture.ask("GET", &format!("/{PART}"), "Range: bytes=2-4\r\n");
    assert_holds(&part, &["206 Partial", "immutable", "Content-Range: bytes 2-4/10"]);
    assert!(part.ends_with("\r\n\r\n234"));
    let past = fixture.ask("GET", &format!("/{PART}"), "Range: bytes=10-\r\n");
    assert_holds(&past, &["416 Range", "bytes */10"]);
}

#[test]
fn answers_each_method() {
    let fixture = Fixture::new(&options());
    assert_holds(&fixture.ask("GET", "/a%20b/", ""), &["text/html", "<p>page"]);
    let head = fixture.ask("HEAD", "/index.rscas", "");
    assert!(head.contains("Content-Length: 5\r\n") && head.ends_with("\r\n\r\n"));
    assert_holds(&fixture.ask("OPTIONS", "/index.rscas", ""), &["200 OK", "Allow-Headers: *"]);
    assert_holds(&fixture.ask("PUT", "/index.rscas", ""), &["405 Method"]);
    assert_holds(&fixture.ask("GET", "/missing", ""), &["404 Not Found", "Allow-Origin: *"]);
}

#[test]
fn one_connection_carries_many_requests() {
    let fixture = Fixture::new(&options());
    let open = "GET /index.rscas HTTP/1.1\r\n\r\nGET /missing HTTP/1.1\r\n\r\n".repeat(3);
    let replies = fixture.exchange(&(open + "GET /index.rscas HTTP/1.0\r\n\r\n"));
    assert_eq!(replies.matches("200 OK").count(), 4);
    assert_eq!(replies.matches("404 Not Found").count(), 3);
}

#[test]
fn nothing_outside_the_folder_is_sent() {
    let fixture = Fixture::new(&options());
    let outside = fixture.parent.path().join("outside");
    #[cfg(unix)]
    for (target, link) in [(outside.as_path(), "link"), (fixture.parent.path(), "up")] {
        std::os::unix::fs::symlink(target, fixture.parent.path().join("served").join(link))
            .unwrap();
    }
    for target in [
        "/../outside",
        "/%2e%2e/outside",
        "/%2e%2e%2foutside",
        "/%252e%252e/outside",
        "/a%20b/../../outside",
        "/..%5coutside",
        "/index.rscas%00",
        "/%ff",
        "/.hidden",
        "/link",
        "/up/outside",
        &format!("/{}", outside.display()),
    ] {
        let reply = fixture.ask("GET", target, "");
        assert!(reply.starts_with("HTTP/1.1 404") && !reply.contains("secret"), "{target}");
    }
}

#[test]
fn nonsense_is_refused_and_the_server_goes_on() {
    let fixture = Fixture::new(&options());
    assert_holds(&fixture.exchange("\x16\x03 hello\n\n"), &["400 Bad Request"]);
    let long = format!("Cookie: {}\r\n", "x".repeat(70_000));
    assert_holds(&fixture.ask("GET", "/index.rscas", &long), &["400 Bad Request"]);
    let smuggled = "GET /index.rscas HTTP/1.1\r\n\r\n";
    let post = format!("POST / HTTP/1.1\r\nContent-Length: {}\r\n\r\n{smuggled}", smuggled.len());
    assert!(!fixture.exchange(&post).contains("entry"));
    assert_holds(&fixture.ask("GET", "/index.rscas", ""), &["200 OK"]);
}

#[test]
fn without_cors_no_other_website_can_read() {
    let fixture = Fixture::new(&ServeOptions { cors: false, ..options() });
    for host in ["localhost:1", "127.0.0.1", "[::1]:1", "[::1]"] {
        let reply = fixture.ask("GET", "/index.rscas", &format!("Host: {host}\r\n"));
        assert!(reply.ends_with("entry") && !reply.contains("Access-Control"), "{host}");
    }
    assert_holds(&fixture.ask("GET", "/index.rscas", "Host: rebound.example\r\n"), &["403"]);
}

#[test]
fn a_taken_port_and_a_missing_folder_are_named() {
    let fixture = Fixture::new(&options());
    assert!(fixture.server.url().starts_with("http://127.0.0.1:"));
    let taken = ServeOptions { address: fixture.server.address, ..options() };
    let error = Server::start(fixture.parent.path(), &taken).unwrap_err();
    assert_holds(&error.to_string(), &["cannot listen on", &taken.address.to_string()]);
    let error = Server::start("no-such-folder", &options()).unwrap_err();
    assert_holds(&error.to_string(), &["cannot serve no-such-folder"]);
}
