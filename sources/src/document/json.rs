//! Walks a JSON document, or a sequence of them.

use std::io::BufRead;

use super::cursor::{Cursor, Mark, at_line, check_name};
use crate::input::Input;
use crate::json::{Token, Tokens};
use crate::labels::append_label;
use crate::list::Source;
use crate::options::SourceOptions;
use crate::refusal::bad_input;
use crate::remark::Remark;
use crate::worker::Worker;
use rscas_core::Result;

/// An open object or array.
struct Level {
    mark: Mark,
    /// For an array, the index of its next element.
    next_index: Option<u64>,
    /// The name that the values here go by, if `--field` gives it. An array passes on its own.
    named: Option<Vec<u8>>,
    /// Whether the name of the member in hand has a slash, and whether a name above it has.
    has_slash: (bool, bool),
}

pub(crate) fn read(
    source: &Source,
    input: Input,
    options: &SourceOptions,
    worker: &mut Worker,
) -> Result<()> {
    let encoding = input.encoding;
    let mut tokens = Tokens::new(input.into_reader(), encoding);
    let mut cursor = Cursor::new(source, options, worker)?;
    let mut token = tokens.next().map_err(at_line(tokens.line()))?;
    while token != Token::End {
        read_value(token, &mut tokens, &mut cursor)?;
        token = tokens.next().map_err(at_line(tokens.line()))?;
        // A pointer alone does not say which document of a sequence is meant.
        cursor.reference = format!("{}:{}#", source.distinct_name, tokens.line()).into_bytes();
    }
    cursor.finish();
    Ok(())
}

/// Reads the outermost value, which starts with `token`.
fn read_value(
    mut token: Token,
    tokens: &mut Tokens<impl BufRead>,
    cursor: &mut Cursor,
) -> Result<()> {
    let start = cursor.mark();
    let mut levels: Vec<Level> = Vec::new();
    loop {
        match (token, levels.last_mut()) {
            (Token::Close, _) => drop(levels.pop()),
            (Token::Key, Some(level)) => {
                enter_member(level, tokens, cursor).map_err(at_line(tokens.line()))?;
            }
            (_, mut parent) => {
                if let Some(Level { mark, next_index: Some(index), .. }) = &mut parent {
                    cursor.return_to(*mark);
                    cursor.reference.push(b'/');
                    cursor.reference.extend(itoa::Buffer::new().format(*index).bytes());
                    *index += 1;
                }
                let level = visit(token, parent.as_deref(), tokens, cursor)?;
                levels.extend(level);
            }
        }
        if levels.is_empty() {
            cursor.return_to(start);
            return Ok(());
        }
        token = tokens.next().map_err(at_line(tokens.line()))?;
    }
}

fn enter_member(
    level: &mut Level,
    tokens: &Tokens<impl BufRead>,
    cursor: &mut Cursor,
) -> Result<()> {
    let name = tokens.decoded()?;
    check_name(name)?;
    cursor.return_to(level.mark);
    append_label(&mut cursor.path, if name.is_empty() { b"\"\"" } else { name });
    cursor.reference.push(b'/');
    for &byte in name {
        match byte {
            b'~' => cursor.reference.extend_from_slice(b"~0"),
            b'/' => cursor.reference.extend_from_slice(b"~1"),
            _ => cursor.reference.push(byte),
        }
    }
    level.named = cursor.is_named(|field| field.as_bytes() == name).then(|| name.to_vec());
    level.has_slash.0 = name.contains(&b'/');
    Ok(())
}

/// Pushes a scalar, or gives the level that a container opens.
fn visit(
    token: Token,
    parent: Option<&Level>,
    tokens: &Tokens<impl BufRead>,
    cursor: &mut Cursor,
) -> Result<Option<Level>> {
    let named = parent.and_then(|level| level.named.as_deref());
    let has_slash = parent.is_some_and(|level| level.has_slash != (false, false));
    let (text, line) = (&tokens.text[..], tokens.line());
    let is_key = match token {
        Token::Number => named.is_some() || cursor.fields.is_empty(),
        Token::String => named.is_some() && !text.is_empty(),
        _ => false,
    };
    cursor.worker.remarks.extend((is_key && has_slash).then_some(Remark::SlashInLabel));
    match (token, named) {
        (Token::Number, _) if is_key => cursor.push_literal(text, line)?,
        (Token::String, Some(name)) if is_key => cursor.push_text(name, text, line)?,
        (Token::String, None) => cursor.pass_over(text, line)?,
        (Token::Boolean | Token::Object, Some(_)) => {
            cursor.push(Err(bad_input("the field is neither a number nor a date")), line)?;
        }
        _ => {}
    }
    Ok(matches!(token, Token::Object | Token::Array).then(|| Level {
        mark: cursor.mark(),
        next_index: (token == Token::Array).then_some(0),
        named: named.filter(|_| token == Token::Array).map(<[u8]>::to_vec),
        has_slash: (false, has_slash),
    }))
}
