//! Exports in which folders nest: `ncdu -o`, `tree -J` and `tree -X`.

use std::io::BufRead;

use memchr::memmem;
use rscas_core::internal::ErrorExt;
use rscas_core::{Result, Value, ValueType};

use super::facts::{FileFacts, FileRows};
use crate::document::{Node, Nodes, at_line, check_name};
use crate::encoding::TextEncoding;
use crate::input::Input;
use crate::json::{Token, Tokens};
use crate::options::SourceOptions;
use crate::refusal::{bad_input, shown};
use crate::values::ValueParser;
use crate::worker::Worker;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Export {
    Ncdu,
    TreeJson,
    TreeXml,
}

impl Export {
    pub(crate) fn of(head: &[u8]) -> Option<Self> {
        let start: Vec<u8> =
            head.iter().take(400).copied().filter(|byte| !byte.is_ascii_whitespace()).collect();
        let has = |text: &str| memmem::find(&start, text.as_bytes()).is_some();
        if start.starts_with(b"[1,") && has("{\"progname\":") {
            Some(Self::Ncdu)
        } else if start.starts_with(b"[{\"type\":\"directory\",\"name\":") {
            Some(Self::TreeJson)
        } else {
            (start.starts_with(b"<?xml") && has("?><tree><directoryname=")).then_some(Self::TreeXml)
        }
    }
}

/// What an export says of one file or folder.
#[derive(Default)]
struct Entry {
    name: Vec<u8>,
    kind: Vec<u8>,
    size: Option<Vec<u8>>,
    time: Option<Vec<u8>>,
    is_special: bool,
    is_unread: bool,
}

impl Entry {
    fn take(&mut self, key: &[u8], text: &[u8]) {
        match key {
            b"name" => self.name = text.to_vec(),
            b"type" => self.kind = text.to_vec(),
            b"size" | b"asize" => self.size = Some(text.to_vec()),
            b"time" | b"mtime" => self.time = Some(text.to_vec()),
            b"notreg" | b"excluded" => self.is_special = text != b"false",
            b"read_error" | b"error" => self.is_unread = text != b"false",
            _ => {}
        }
    }
}

struct Walker<'a, 's, 'w> {
    export: Export,
    rows: &'a mut FileRows<'s>,
    worker: &'a mut Worker<'w>,
    sizes: ValueParser,
    dates: ValueParser,
    /// The names of the open folders.
    folders: Vec<Vec<u8>>,
}

pub(crate) fn read(
    export: Export,
    rows: &mut FileRows,
    input: Input,
    options: &SourceOptions,
    worker: &mut Worker,
) -> Result<()> {
    let [sizes, dates] = [ValueType::Int, ValueType::Time]
        .map(|own| ValueParser::for_column(options, Some(own), true));
    let mut walker = Walker { export, rows, worker, sizes, dates, folders: Vec::new() };
    if export == Export::TreeXml {
        let encoding = input.encoding;
        return walker.xml(&mut Nodes::new(input.into_reader(), encoding));
    }
    // These programs write a name's bytes as they are.
    walker.json(&mut Tokens::new(input.into_reader(), TextEncoding::Bytes))
}

impl Walker<'_, '_, '_> {
    /// In both, an array holds a folder's entries. `ncdu` puts the folder first in it, and `tree`
    /// puts the array last in the folder.
    fn json(&mut self, tokens: &mut Tokens<impl BufRead>) -> Result<()> {
        let (mut open, mut key): (Vec<Option<Entry>>, _) = (Vec::new(), Vec::new());
        let mut awaits_folder = false;
        loop {
            let token = tokens.next().map_err(at_line(tokens.line()))?;
            match (token, open.last_mut()) {
                (Token::End, _) => return Ok(()),
                (Token::Key, _) => key.clone_from(&tokens.text),
                (Token::Object, _) => open.push(Some(Entry::default())),
                (Token::Array, outer) => {
                    awaits_folder = self.export == Export::Ncdu && outer.is_some();
                    self.folders.push(
                        outer.and_then(|own| Some(own.as_ref()?.name.clone())).unwrap_or_default(),
                    );
                    open.push(None);
                }
                (Token::Close, _) => match open.pop().flatten() {
                    None => _ = self.folders.pop(),
                    Some(entry) if std::mem::take(&mut awaits_folder) => {
                        self.note_unread(&entry);
                        self.folders.pop();
                        self.folders.push(entry.name);
                    }
                    Some(entry) => self.end(&entry, tokens.line())?,
                },
                (_, Some(Some(entry))) => {
                    check_name(&tokens.text).map_err(at_line(tokens.line()))?;
                    entry.take(&key, &tokens.text);
                }
                _ => {}
            }
        }
    }

    fn xml(&mut self, nodes: &mut Nodes<impl BufRead>) -> Result<()> {
        loop {
            match nodes.next().map_err(at_line(nodes.line()))? {
                Node::Open { name, attributes } => {
                    let mut entry =
                        Entry { is_unread: name == b"error", kind: name, ..Entry::default() };
                    attributes.iter().for_each(|(key, text)| entry.take(key, text));
                    self.end(&entry, nodes.line())?;
                    self.folders.push(entry.name);
                }
                Node::Close { .. } => _ = self.folders.pop(),
                Node::End => return Ok(()),
            }
        }
    }

    fn path(&self, name: &[u8]) -> Vec<u8> {
        let labels = self.folders.iter().map(Vec::as_slice).filter(|own| !own.is_empty());
        // With `tree -f`, each name is a whole path.
        labels.filter(|_| !name.contains(&b'/')).chain([name]).collect::<Vec<_>>().join(&b'/')
    }

    fn note_unread(&mut self, entry: &Entry) {
        if entry.is_unread {
            let cause =
                bad_input("the export could not read it").within(shown(&self.path(&entry.name)));
            self.worker.ledger.leave_out((self.rows.source.position, 0), &cause);
        }
    }

    fn end(&mut self, entry: &Entry, line: u64) -> Result<()> {
        self.note_unread(entry);
        if entry.name.is_empty() || entry.kind == b"directory" || entry.is_unread {
            return Ok(());
        }
        if entry.is_special || self.export != Export::Ncdu && entry.kind != b"file" {
            self.rows.pass_over();
            return Ok(());
        }
        let size = match (&entry.size, self.export) {
            (Some(size), _) => self.sizes.parse(size, &mut self.worker.remarks),
            (None, Export::Ncdu) => Ok(Value::Int(0)),
            (None, _) => return Err(bad_input("the export has no sizes; make it with tree -s")),
        };
        let modified = match entry.time.as_ref().map(|time| self.dates.parse(time, &mut Vec::new()))
        {
            Some(Ok(Value::Time(seconds))) => Some((seconds, false)),
            _ => None,
        };
        match size {
            Ok(Value::Int(size @ 0..)) => {
                let path = self.path(&entry.name);
                self.rows.push_member(
                    &path,
                    &FileFacts { size: size as u64, modified },
                    line,
                    self.worker,
                )
            }
            other => self.worker.end_row(
                other.and(Err(bad_input("the size is negative"))),
                self.rows.source,
                line,
            ),
        }
    }
}
