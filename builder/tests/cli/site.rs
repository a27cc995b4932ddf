//! `site`, `serve` and `explore`: what they write, what they leave alone, and what they send.

use std::collections::BTreeMap;
use std::fs;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Command, Stdio};

use crate::sources::{assert_says, key, keys_of};
use crate::support::Sandbox;

const PAGE: [&str; 5] = ["explorer.css", "explorer.js", "icon.svg", "index.html", "rscas.wasm.gz"];

fn with_index() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("rows", b"/kept\t1\tr\n/secret\t2\tr\n");
    sandbox.run(&["build", "rows", "-o", "index"]);
    sandbox
}

fn files(sandbox: &Sandbox, folder: &str) -> BTreeMap<String, Vec<u8>> {
    let entries = fs::read_dir(sandbox.path(folder)).unwrap().map(Result::unwrap);
    entries
        .map(|entry| (entry.file_name().into_string().unwrap(), fs::read(entry.path()).unwrap()))
        .collect()
}

#[track_caller]
fn assert_is_site_of(sandbox: &Sandbox, site: &str, index: &BTreeMap<String, Vec<u8>>) {
    let mut files = files(sandbox, site);
    assert!(PAGE.iter().all(|name| files.remove(*name).is_some()));
    assert!(files == *index, "{:?}", files.keys());
}

#[test]
fn a_site_is_the_page_and_the_current_version_alone() {
    let sandbox = with_index();
    sandbox.run(&["site", "index", "-o", "public/docs"]);
    assert_is_site_of(&sandbox, "public/docs", &files(&sandbox, "index"));

    sandbox.write("public/docs/CNAME", b"example.org");
    sandbox.write("public/docs/explorer.js", b"an older version");
    sandbox.run(&["remove", "index", "/secret"]);
    sandbox.run(&["site", "index", "-o", "public/docs"]);
    fs::remove_file(sandbox.path("public/docs/CNAME")).unwrap();
    assert_is_site_of(&sandbox, "public/docs", &files(&sandbox, "index"));
    assert_ne!(files(&sandbox, "public/docs")["explorer.js"], b"an older version");

    // The index keeps the parts of its last version for a while, and the site must not.
    sandbox.run(&["build", "rows", "-o", "index"]);
    sandbox.run(&["build", "rows", "-o", "fresh"]);
    sandbox.run(&["site", "index", "-o", "public/docs"]);
    assert_is_site_of(&sandbox, "public/docs", &files(&sandbox, "fresh"));
}

#[test]
fn an_index_can_be_its_own_site() {
    let sandbox = with_index();
    let before = files(&sandbox, "index");
    sandbox.run(&["site", "index", "-o", "./index/"]);
    assert_is_site_of(&sandbox, "index", &before);
}

#[test]
fn no_other_folder_is_overwritten() {
    let sandbox = with_index();
    sandbox.run(&["build", "rows", "-o", "other", "--compact"]);
    for (folder, name) in [("notes", "notes.txt"), ("blog", "index.html"), ("index", "icon.svg")] {
        fs::create_dir_all(sandbox.path(folder)).unwrap();
        sandbox.write(&format!("{folder}/{name}"), b"mine");
    }
    for folder in ["other", "notes", "blog", "index"] {
        let before = files(&sandbox, folder);
        assert_says(&sandbox.fail(&["site", "index", "-o", folder], 1), &[folder, "left alone"]);
        assert!(files(&sandbox, folder) == before, "{folder}");
    }
    assert_says(&sandbox.fail(&["site", "index", "-o", "rows"], 1), &["left alone"]);
}

/// Takes the mark off a site's page, and makes `newest` the later of the page and the entry file.
fn as_of_release_1(sandbox: &Sandbox, folder: &str, newest: &str) {
    let page = include_bytes!("../../generated/explorer/index.html");
    sandbox.write(&format!("{folder}/index.html"), page);
    let file = fs::File::options().write(true).open(sandbox.path(folder).join(newest)).unwrap();
    file.set_modified(std::time::SystemTime::now() + std::time::Duration::from_secs(60)).unwrap();
}

#[test]
fn an_index_with_the_explorer_in_it_is_replaced_only_if_it_is_a_copy() {
    let sandbox = with_index();
    sandbox.write("more", b"/more\t3\tr\n");
    for folder in ["own", "old-own", "old-grown"] {
        sandbox.run(&["build", "more", "-o", folder]);
        sandbox.run(&["site", folder, "-o", folder]);
    }
    sandbox.run(&["site", "own", "-o", "grown"]);
    sandbox.run(&["site", "own", "-o", "old-copy"]);
    sandbox.run(&["add", "grown", "rows", "--grace", "0"]);
    sandbox.run(&["add", "old-grown", "rows"]);
    as_of_release_1(&sandbox, "old-own", "index.html");
    as_of_release_1(&sandbox, "old-grown", "index.rscas");
    as_of_release_1(&sandbox, "old-copy", "index.rscas");

    for folder in ["own", "grown", "old-own", "old-grown"] {
        let before = files(&sandbox, folder);
        assert_says(&sandbox.fail(&["site", "index", "-o", folder], 1), &[folder, "--replace"]);
        assert!(files(&sandbox, folder) == before, "{folder}");
        sandbox.run(&["site", "index", "-o", folder, "--replace"]);
        assert_is_site_of(&sandbox, folder, &files(&sandbox, "index"));
    }
    sandbox.run(&["site", "index", "-o", "old-copy"]);
    assert_is_site_of(&sandbox, "old-copy", &files(&sandbox, "index"));
}

#[test]
fn a_damaged_copy_is_mended_and_a_damaged_index_is_refused() {
    let sandbox = with_index();
    let sound = files(&sandbox, "index");
    // As a new file, since the site's may be a hard link to the index's.
    let damage = |folder: &str, name: &str| {
        let (path, mut bytes) = (sandbox.path(folder).join(name), sound[name].clone());
        *bytes.last_mut().unwrap() ^= 1;
        fs::remove_file(&path).unwrap();
        fs::write(path, bytes).unwrap();
    };
    sandbox.run(&["site", "index", "-o", "site"]);
    for name in sound.keys() {
        damage("site", name);
        sandbox.run(&["site", "index", "-o", "site"]);
        assert_is_site_of(&sandbox, "site", &sound);
    }
    let part = sound.keys().find(|name| name.ends_with(".bin")).unwrap();
    damage("index", part);
    for site in ["new", "index"] {
        assert_says(&sandbox.fail(&["site", "index", "-o", site], 1), &[part, "damaged"]);
    }
}

#[test]
fn a_failed_copy_leaves_the_site_as_it_was() {
    let sandbox = with_index();
    sandbox.run(&["site", "index", "-o", "site"]);
    let before = files(&sandbox, "site");
    sandbox.run(&["build", "rows", "-o", "broken", "--prefix", "new"]);
    let part = files(&sandbox, "broken").into_keys().rfind(|name| name.ends_with(".bin")).unwrap();
    fs::remove_file(sandbox.path("broken").join(&part)).unwrap();
    for site in ["site", "new"] {
        assert_says(&sandbox.fail(&["site", "broken", "-o", site], 1), &[&part]);
    }
    assert!(files(&sandbox, "site") == before && !sandbox.path("new").exists());
}

#[test]
fn a_site_is_one_version_while_the_index_changes() {
    let sandbox = with_index();
    std::thread::scope(|scope| {
        let writer = scope.spawn(|| {
            for version in 0..30 {
                sandbox.run(&[
                    "build",
                    "rows",
                    "-o",
                    "index",
                    "--grace=0",
                    &format!("--prefix={version}"),
                ]);
            }
        });
        while !writer.is_finished() {
            sandbox.run(&["site", "index", "-o", "site"]);
            sandbox.run(&["verify", "site"]);
        }
    });
}

/// A command that serves. It is ended when dropped.
struct Serving {
    child: Child,
    url: String,
}

impl Serving {
    fn start(command: &mut Command) -> Self {
        let mut child =
            command.arg("--port=0").stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
        let url = BufReader::new(child.stdout.take().unwrap()).lines().next();
        Self { child, url: url.expect("it ended before it served").unwrap() }
    }

    fn get(&self, path: &str) -> String {
        let address = self.url.strip_prefix("http://").unwrap().trim_end_matches('/');
        let mut stream = TcpStream::connect(address).unwrap();
        write!(stream, "GET {path} HTTP/1.0\r\n\r\n").unwrap();
        let mut reply = Vec::new();
        stream.read_to_end(&mut reply).unwrap();
        String::from_utf8_lossy(&reply).into_owned()
    }
}

impl Drop for Serving {
    fn drop(&mut self) {
        _ = self.child.kill();
        _ = self.child.wait();
    }
}

#[test]
fn serve_shares_an_index_on_loopback_with_the_explorer_or_its_own_page() {
    let sandbox = with_index();
    let server = Serving::start(&mut sandbox.command(&["serve", "index"]));
    assert!(server.url.starts_with("http://127.0.0.1:"));
    assert_eq!(keys_of(&sandbox, &[&server.url, "/kept"]), [key("/kept", 1, "r")].into());
    assert_says(&server.get("/"), &["Access-Control-Allow-Origin: *", "explorer.js"]);
    assert_says(&server.get("/rscas.wasm.gz?v=1"), &["200 OK", "application/octet-stream"]);

    sandbox.write("index/index.html", b"<p>mine");
    let reply = Serving::start(&mut sandbox.command(&["serve", "index", "--no-cors"])).get("/");
    assert!(reply.ends_with("<p>mine") && !reply.contains("Access-Control"));
    assert_says(
        &Serving::start(&mut sandbox.command(&["explore", "index", "--no-open"])).get("/"),
        &["explorer.js"],
    );
    assert_says(&sandbox.fail(&["serve", "."], 1), &["not an rscas index"]);
}

#[test]
fn the_page_carries_the_publishers_words_as_text() {
    let sandbox = with_index();
    let words = ["--item-name", "a\"><b>&", "--currency", "eur"];
    sandbox.run(&[&["site", "index", "-o", "public"], &words[..]].concat());
    let page =
        || String::from_utf8(files(&sandbox, "public").remove("index.html").unwrap()).unwrap();
    let item = r#"<meta name="rscas-item" content="a&quot;>&lt;b>&amp;">"#;
    assert_says(&page(), &[item, r#"<meta name="rscas-currency" content="EUR">"#]);
    sandbox.run(&["site", "index", "-o", "public"]);
    assert!(!page().contains("rscas-item"));
    let refusal = sandbox.fail(&["site", "index", "-o", "public", "--currency", "€"], 2);
    assert_says(&refusal, &["three-letter code"]);

    sandbox.write("shop.csv", b"path,Cost,SKU\n/pan,29,p1\n");
    let columns = ["--value-column", "Cost", "--ref-column", "3"];
    let mut explore =
        sandbox.command(&[&["explore", "shop.csv", "--no-open"], &columns[..]].concat());
    let page = Serving::start(explore.env("TMPDIR", sandbox.path("."))).get("/");
    assert!(
        page.contains(r#"<meta name="rscas-value" content="Cost">"#) && !page.contains("rscas-ref")
    );
}

#[test]
fn a_link_template_may_be_relative_but_then_names_no_other_site() {
    let sandbox = with_index();
    for template in ["./files/{path}", "../{path}", "/blob/{ref}"] {
        sandbox.run(&["build", "rows", "-o", "index", "--link-template", template]);
        assert_says(&sandbox.text(&["info", "index"]), &[template]);
    }
    for template in
        ["//example.org/{path}", "/\\example.org/{path}", "example.org/{path}", "./files"]
    {
        sandbox.fail(&["build", "rows", "-o", "index", "--link-template", template], 2);
    }
}

#[cfg(unix)]
mod explore {
    use super::*;

    /// The command runs in `mine`, which holds one file, and has `tmp` for a temporary folder.
    fn explore(sandbox: &Sandbox, arguments: &[&str]) -> Command {
        for folder in ["mine", "tmp"] {
            fs::create_dir_all(sandbox.path(folder)).unwrap();
        }
        sandbox.write("mine/notes.txt", b"12345");
        let mut command = sandbox.command(&[&["explore", "--no-open"], arguments].concat());
        command.current_dir(sandbox.path("mine")).env("TMPDIR", sandbox.path("tmp"));
        command
    }

    fn signal(child: &mut Child, name: &str) -> Option<i32> {
        let kill = format!("kill -s {name} {}", child.id());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
        child.wait().unwrap().code()
    }

    fn count(sandbox: &Sandbox, folder: &str) -> usize {
        fs::read_dir(sandbox.path(folder)).unwrap().count()
    }

    #[test]
    fn serves_this_folder_privately_and_leaves_nothing() {
        for name in ["INT", "TERM", "HUP"] {
            let sandbox = Sandbox::new();
            let mut server = Serving::start(&mut explore(&sandbox, &[]));
            assert_eq!(keys_of(&sandbox, &[&server.url, "/**"]), [key("/notes.txt", 5, "")].into());
            assert!(!server.get("/index.rscas").contains("Access-Control"));
            assert_eq!((count(&sandbox, "mine"), count(&sandbox, "tmp")), (1, 1));
            assert_eq!(signal(&mut server.child, name), Some(0));
            assert_eq!((count(&sandbox, "mine"), count(&sandbox, "tmp")), (1, 0));
        }
    }

    #[cfg(target_os = "linux")]
    #[test]
    fn hands_its_url_to_the_browser() {
        use std::os::unix::fs::PermissionsExt;

        let sandbox = with_index();
        sandbox.write("bin/xdg-open", "#!/bin/sh\necho $1 > opened\n");
        fs::set_permissions(sandbox.path("bin/xdg-open"), PermissionsExt::from_mode(0o755))
            .unwrap();
        let server =
            Serving::start(sandbox.command(&["explore", "index"]).env("PATH", sandbox.path("bin")));
        let is_opened = (0..6000).any(|_| {
            std::thread::sleep(std::time::Duration::from_millis(10));
            fs::read_to_string(sandbox.path("opened")).is_ok_and(|url| url.trim() == server.url)
        });
        assert!(is_opened);
    }

    #[test]
    fn leaves_nothing_after_an_interrupted_or_a_failed_build() {
        let sandbox = Sandbox::new();
        let mut child =
            explore(&sandbox, &["-"]).stdin(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
        // More than a pipe holds, so the build is under way.
        let mut input = child.stdin.take().unwrap();
        input.write_all("/a\t1\tr\n".repeat(400_000).as_bytes()).unwrap();
        assert_eq!(count(&sandbox, "tmp"), 1);
        assert_eq!(signal(&mut child, "INT"), Some(1));
        assert_eq!(count(&sandbox, "tmp"), 0);

        assert_eq!(explore(&sandbox, &["missing"]).output().unwrap().status.code(), Some(1));
        assert_eq!(count(&sandbox, "tmp"), 0);
    }
}
