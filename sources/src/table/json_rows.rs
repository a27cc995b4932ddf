//! Makes keys of JSON objects that are rows: one on each line, or all in one array.

use std::io::BufRead;

use super::columns::{Wanted, WantedColumns};
use super::extras::NamedExtras;
use crate::encoding::TextEncoding;
use crate::input::Input;
use crate::json::{Token, Tokens};
use crate::keep::{Field, KeptColumn};
use crate::labels::{append_label, append_path};
use crate::list::Source;
use crate::options::SourceOptions;
use crate::refusal::{bad_input, shown};
use crate::remark::Remark;
use crate::values::ValueParser;
use crate::worker::Worker;
use rscas_core::Result;

const MAX_FIELDS: usize = 16_384;
const MAX_OBJECT_BYTES: usize = 4 << 20;

/// The fields of one object.
#[derive(Default)]
struct Object {
    names: Vec<Vec<u8>>,
    /// An array of strings is kept as a path; any other array counts as an object.
    fields: Vec<(Token, Result<Vec<u8>>)>,
}

impl Object {
    /// Reads the next row, which stands alone or in an outermost array.
    fn read(tokens: &mut Tokens<impl BufRead>) -> Result<Option<Self>> {
        loop {
            match tokens.next()? {
                Token::End => return Ok(None),
                Token::Object => break,
                Token::Array if tokens.depth() == 1 => {}
                Token::Close => {}
                _ => return Err(bad_input("a row must be a JSON object")),
            }
        }
        let (mut object, mut size) = (Self::default(), 0);
        while tokens.next()? == Token::Key {
            object.names.push(tokens.text.clone());
            size += tokens.text.len();
            let field = match tokens.next()? {
                token @ (Token::Object | Token::Array) => read_nested(tokens, token)?,
                token => (token, tokens.decoded().map(<[u8]>::to_vec)),
            };
            size += field.1.as_ref().map_or(0, Vec::len);
            object.fields.push(field);
            if size > MAX_OBJECT_BYTES || object.names.len() > MAX_FIELDS {
                return Err(bad_input("the row is past the limit of 4 MiB or of 16,384 fields"));
            }
        }
        Ok(Some(object))
    }

    /// The field's kind and text, unless it is absent or null.
    fn get(&self, wanted: &Wanted) -> Result<Option<(Token, &[u8])>> {
        let Some(position) = wanted.named(&self.names)? else { return Ok(None) };
        match &self.fields[position] {
            (Token::Null, _) => Ok(None),
            (Token::Object, _) => Err(self.refusal(position, "is neither text nor a number")),
            (token, text) => Ok(Some((*token, text.as_ref().map_err(Clone::clone)?))),
        }
    }

    fn require(&self, wanted: &Wanted) -> Result<(Token, &[u8])> {
        self.get(wanted)?.ok_or_else(|| match wanted.named(&self.names) {
            Ok(Some(position)) => self.refusal(position, "is null"),
            _ => bad_input(format!(
                "{}, or pass --as json to index every number",
                wanted.missing(&self.names)
            )),
        })
    }

    fn refusal(&self, position: usize, cause: &str) -> rscas_core::Error {
        bad_input(format!("the field {} {cause}", shown(&self.names[position])))
    }
}

fn read_nested(
    tokens: &mut Tokens<impl BufRead>,
    mut kind: Token,
) -> Result<(Token, Result<Vec<u8>>)> {
    let (depth, mut labels) = (tokens.depth(), Vec::new());
    while tokens.depth() >= depth {
        match (tokens.next()?, tokens.decoded()) {
            (Token::String, Ok(label))
                if kind == Token::Array && labels.len() < MAX_OBJECT_BYTES =>
            {
                append_label(&mut labels, label);
            }
            (Token::Close, _) => {}
            _ => kind = Token::Object,
        }
    }
    Ok((kind, Ok(labels)))
}

/// Whether the first object of this JSON has a path field, and whether it has a value field.
pub(crate) fn row_fields(input: &Input, options: &SourceOptions) -> (bool, bool) {
    let wanted = WantedColumns::new(options);
    let Ok(Some(object)) = Object::read(&mut Tokens::new(&input.buffer[..], input.encoding)) else {
        return (false, false);
    };
    let has = |wanted: &Wanted| matches!(wanted.named(&object.names), Ok(Some(at)) if object.fields[at].0 != Token::Object);
    (wanted.paths.iter().all(has), has(&wanted.value))
}

/// All that is needed to read any row of one file.
pub(crate) struct JsonRows<'a> {
    source: &'a Source,
    wanted: WantedColumns<'a>,
    values: ValueParser,
    label_separator: Option<&'a str>,
    encoding: TextEncoding,
    extras: NamedExtras,
}

impl<'a> JsonRows<'a> {
    /// Studies the head of `input`, for how values that are strings are spelled.
    pub(crate) fn open(
        source: &'a Source,
        input: &Input,
        options: &'a SourceOptions,
        worker: &mut Worker,
    ) -> Self {
        let wanted = WantedColumns::new(options);
        let mut tokens = Tokens::new(&input.buffer[..], input.encoding);
        let head: Vec<_> =
            std::iter::from_fn(|| Some((Object::read(&mut tokens).ok()??, tokens.line())))
                .collect();
        let samples: Vec<_> = head
            .iter()
            .map(|(object, _)| object)
            .filter_map(|object| match object.get(&wanted.value).ok()?? {
                (Token::String, text) => Some(text.to_vec()),
                // A number says what the column holds, and nothing of how its strings are spelled.
                _ => Some(b"0".to_vec()),
            })
            .collect();
        let mut values = ValueParser::new(options, true);
        if let Some(notice) = values.survey(samples.iter().map(Vec::as_slice)) {
            worker.ledger.note(source, notice);
        }
        let label_separator = options.label_separator.as_deref();
        let extras = NamedExtras::default();
        let rows =
            Self { source, wanted, values, label_separator, encoding: input.encoding, extras };
        for (object, line) in head.iter().filter(|_| worker.keeper.keeps_any()) {
            rows.kept(object, *line, worker, |at, mut column| {
                let fields =
                    head.iter().flat_map(|(other, _)| other.names.iter().zip(&other.fields));
                let own = fields.filter(|(name, (token, _))| {
                    **name == object.names[at] && *token == Token::String
                });
                column.survey(
                    &own.filter_map(|(_, (_, text))| text.as_deref().ok()).collect::<Vec<_>>(),
                );
                column
            });
        }
        rows
    }

    fn kept(
        &self,
        object: &Object,
        line: u64,
        worker: &Worker,
        prepare: impl FnMut(usize, KeptColumn) -> KeptColumn,
    ) -> Vec<(usize, std::sync::Arc<KeptColumn>)> {
        let used: Vec<_> =
            self.wanted.all().filter_map(|wanted| wanted.named(&object.names).ok()?).collect();
        let is_extra = |at: &usize| !used.contains(at) && object.fields[*at].0 != Token::Object;
        let written: Vec<_> = (0..object.names.len())
            .filter(is_extra)
            .map(|at| (at + 1, &object.names[at][..]))
            .collect();
        self.extras.among(worker.keeper, self.source, (&written, line), prepare)
    }

    /// Reads JSON Lines, where bad syntax spoils one row only.
    pub(super) fn read_lines(
        &self,
        chunk: &[u8],
        first_line: u64,
        worker: &mut Worker,
    ) -> Result<()> {
        for (line, text) in (first_line..).zip(chunk.split(|&byte| byte == b'\n')) {
            let mut tokens = Tokens::new(text, self.encoding);
            loop {
                match Object::read(&mut tokens) {
                    Ok(Some(object)) => self.end_row(&object, line, worker)?,
                    Ok(None) => break,
                    Err(error) => break worker.end_row(Err(error), self.source, line)?,
                }
            }
        }
        Ok(())
    }

    /// Reads rows that may span lines, after whose bad syntax there is no going on.
    pub(crate) fn read_stream(&self, input: Input, worker: &mut Worker) -> Result<()> {
        let mut tokens = Tokens::new(input.into_reader(), self.encoding);
        loop {
            match Object::read(&mut tokens) {
                Ok(Some(object)) => self.end_row(&object, tokens.line(), worker)?,
                Ok(None) => return Ok(()),
                Err(error) => return Err(error.within(format_args!("line {}", tokens.line()))),
            }
        }
    }

    fn end_row(&self, object: &Object, line: u64, worker: &mut Worker) -> Result<()> {
        let outcome = self.push(object, line, worker);
        worker.end_row(outcome, self.source, line)
    }

    fn push(&self, object: &Object, line: u64, worker: &mut Worker) -> Result<()> {
        let is_verbatim = self.wanted.paths.len() == 1 && self.label_separator.is_none();
        let mut path = Vec::new();
        for wanted in &self.wanted.paths {
            match object.require(wanted)? {
                (token, text) if is_verbatim || token == Token::Array => path.extend(text),
                (_, text) => {
                    append_path(&mut path, text, self.label_separator, &mut worker.remarks)
                }
            }
        }
        let value = match object.require(&self.wanted.value)? {
            (Token::Number, text) => self.values.parse_literal(text, &mut worker.remarks)?,
            (_, text) => self.values.parse(text, &mut worker.remarks)?,
        };
        let wanted = self.wanted.reference.as_ref();
        let reference = match wanted.map(|wanted| object.get(wanted)).transpose()?.flatten() {
            Some((Token::Array, _)) => return Err(bad_input("the reference is an array")),
            Some((_, text)) => text,
            None => {
                worker.remarks.extend(wanted.filter(|w| w.is_asked()).map(|_| Remark::NoReference));
                b""
            }
        };
        if worker.keeper.keeps_any() {
            for (at, column) in self.kept(object, line, worker, |_, column| column) {
                let field = match &object.fields[at] {
                    (Token::Null, _) => Field::Missing,
                    (_, Err(_)) if column.is_lenient() => Field::Missing,
                    (_, Err(error)) => return Err(error.clone()),
                    (Token::Number, Ok(text)) => Field::Literal(text),
                    (_, Ok(text)) => Field::Written(text),
                };
                worker.cells.set(&column, field)?;
            }
        }
        worker.push(self.source, &path, value, reference)
    }
}
