//! What the tests of the sources share: building from one, and reading the keys back as bytes.

use std::collections::BTreeSet;
use std::io::{self, Write};
use std::process::{Command, Stdio};

use crate::support::Sandbox;

/// A path, a value as TSV prints it, and a reference.
pub type Key = (Vec<u8>, String, Vec<u8>);

pub fn key(path: impl AsRef<[u8]>, value: impl ToString, reference: impl AsRef<[u8]>) -> Key {
    (path.as_ref().to_vec(), value.to_string(), reference.as_ref().to_vec())
}

/// Runs a command that must succeed, and gives what it says on standard error.
#[track_caller]
pub fn messages_of(command: &mut Command) -> String {
    let output = command.output().unwrap();
    let messages = String::from_utf8(output.stderr).unwrap();
    assert!(output.status.success(), "{command:?}: {messages}");
    messages
}

/// Builds the index `index`, and gives its keys and the command's messages.
#[track_caller]
pub fn build(sandbox: &Sandbox, arguments: &[&str]) -> (BTreeSet<Key>, String) {
    let messages = messages_of(sandbox.command(&["build", "-o", "index"]).args(arguments));
    (keys_of(sandbox, &["index", "/**"]), messages)
}

/// The message of a build that must fail, and leave nothing behind.
#[track_caller]
pub fn refusal(sandbox: &Sandbox, arguments: &[&str]) -> String {
    let message = sandbox.fail(&[&["build", "-o", "refused"], arguments].concat(), 1);
    assert!(!sandbox.path("refused").exists(), "{message}");
    message
}

/// The answer to `rscas query` with these arguments.
#[track_caller]
pub fn keys_of(sandbox: &Sandbox, arguments: &[&str]) -> BTreeSet<Key> {
    let text = sandbox.text(&[&["query", "--format", "tsv"], arguments].concat());
    let parse = |line: &str| match line.split('\t').collect::<Vec<_>>()[..] {
        [path, value, reference] => key(unquoted(path), value, unquoted(reference)),
        _ => panic!("not three cells: {line:?}"),
    };
    let keys: BTreeSet<Key> = text.lines().map(parse).collect();
    assert_eq!(keys.len(), text.lines().count(), "a key is repeated");
    keys
}

fn unquoted(cell: &str) -> Vec<u8> {
    let Some(inner) = cell.strip_prefix("$'") else { return cell.into() };
    let mut rest = inner.strip_suffix('\'').unwrap().bytes();
    let mut bytes = Vec::new();
    while let Some(byte) = rest.next() {
        bytes.push(match (byte == b'\\').then(|| rest.next().unwrap()) {
            None => byte,
            Some(b't') => b'\t',
            Some(b'n') => b'\n',
            Some(b'r') => b'\r',
            Some(b'x') => {
                let digits: String = rest.by_ref().take(2).map(char::from).collect();
                u8::from_str_radix(&digits, 16).unwrap()
            }
            Some(other) => other,
        });
    }
    bytes
}

#[track_caller]
pub fn assert_says(message: &str, pieces: &[&str]) {
    for piece in pieces {
        assert!(message.contains(piece), "no {piece:?} in {message:?}");
    }
}

/// Offers a build `start` and then a gigabyte of `filler` through a pipe. It must refuse before
/// it has taken `most` bytes, which bounds its time and its memory without a clock.
#[track_caller]
pub fn refusal_of_endless(start: &str, filler: &str, most: usize, flags: &[&str]) -> String {
    let sandbox = Sandbox::new();
    let mut command = sandbox.command(&["build", "-", "-o", "index"]);
    let mut child =
        command.args(flags).stdin(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let mut input = child.stdin.take().unwrap();
    let piece = filler.repeat((64 << 10) / filler.len());
    let mut taken = 0;
    let mut offer = || -> io::Result<()> {
        input.write_all(start.as_bytes())?;
        while taken < 1 << 30 {
            input.write_all(piece.as_bytes())?;
            taken += piece.len();
        }
        Ok(())
    };
    let outcome = offer().map_err(|error| error.kind());
    drop(input);
    let output = child.wait_with_output().unwrap();
    let message = String::from_utf8(output.stderr).unwrap();
    assert_eq!(
        (outcome, output.status.code()),
        (Err(io::ErrorKind::BrokenPipe), Some(1)),
        "{message}"
    );
    assert!(taken < most, "it took {taken} bytes: {message}");
    message
}
