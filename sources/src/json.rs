//! A streaming JSON tokenizer, for documents and for rows.
//!
//! serde_json would not do: numbers must stay as written, so that rounding can be noticed, and the
//! lone surrogates U+DC80 to U+DCFF must come back as the bytes that they stand for.

use std::io::BufRead;

use crate::encoding::TextEncoding;
use crate::metered::{MAX_DEPTH, Metered, too_deep};
use crate::refusal::{bad_input, shown};
use crate::values::is_number_literal;
use rscas_core::{Error, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Token {
    Object,
    Array,
    /// The end of an object or an array.
    Close,
    Key,
    String,
    Number,
    Boolean,
    Null,
    /// The end of the input, which may hold any number of values.
    End,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Expecting {
    /// A member or an element, or the end of an empty container.
    First,
    /// The colon and the value after a key.
    Value,
    CommaOrClose,
}

pub(super) struct Tokens<R> {
    input: Metered<R>,
    encoding: TextEncoding,
    /// The closing bracket of each open container.
    open: Vec<u8>,
    expecting: Expecting,
    /// The last key or scalar, with its escapes resolved.
    pub(super) text: Vec<u8>,
    /// Whether escapes put bytes in `text` that need not be UTF-8.
    has_raw_bytes: bool,
    has_half_character: bool,
}

impl<R: BufRead> Tokens<R> {
    pub(super) fn new(source: R, encoding: TextEncoding) -> Self {
        Self {
            input: Metered::new(source),
            encoding,
            open: Vec::new(),
            expecting: Expecting::First,
            text: Vec::new(),
            has_raw_bytes: false,
            has_half_character: false,
        }
    }

    /// For input that starts on a later line than the first.
    pub(super) fn starting_at(mut self, line: u64) -> Self {
        self.input.line = line;
        self
    }

    pub(super) fn line(&self) -> u64 {
        self.input.line
    }

    pub(super) fn depth(&self) -> usize {
        self.open.len()
    }

    /// The last key or scalar, if it is sound. Only text that goes into a key needs to be.
    pub(super) fn decoded(&self) -> Result<&[u8]> {
        let is_exempt = self.has_raw_bytes || self.encoding == TextEncoding::Bytes;
        if self.has_half_character {
            Err(bad_input(format!("{} holds half of a surrogate pair", shown(&self.text))))
        } else if is_exempt || str::from_utf8(&self.text).is_ok() {
            Ok(&self.text)
        } else {
            Err(bad_input(format!("{} {}", shown(&self.text), self.encoding.complaint())))
        }
    }

    pub(super) fn next(&mut self) -> Result<Token> {
        self.input.start_token();
        let mut byte = self.skip_space()?;
        let Some(&closer) = self.open.last() else {
            return if byte.is_none() { Ok(Token::End) } else { self.value(byte) };
        };
        if self.expecting != Expecting::Value && byte == Some(closer) {
            self.input.consume(1);
            self.open.pop();
            self.expecting = Expecting::CommaOrClose;
            return Ok(Token::Close);
        }
        if self.expecting != Expecting::First {
            let (separator, name) = match self.expecting {
                Expecting::Value => (b':', "a colon"),
                _ => (b',', "a comma or a closing bracket"),
            };
            if byte != Some(separator) {
                return Err(self.unexpected(name));
            }
            self.input.consume(1);
            byte = self.skip_space()?;
        }
        if closer == b']' || self.expecting == Expecting::Value {
            return self.value(byte);
        }
        if byte != Some(b'"') {
            return Err(self.unexpected("a name in double quotes"));
        }
        self.expecting = Expecting::Value;
        self.string().map(|()| Token::Key)
    }

    fn value(&mut self, first: Option<u8>) -> Result<Token> {
        self.expecting = Expecting::CommaOrClose;
        let (token, closer) = match first {
            Some(b'{') => (Token::Object, b'}'),
            Some(b'[') => (Token::Array, b']'),
            Some(b'"') => return self.string().map(|()| Token::String),
            Some(byte) if byte.is_ascii_alphanumeric() || byte == b'-' => return self.word(),
            _ => return Err(self.unexpected("a value")),
        };
        if self.open.len() == MAX_DEPTH {
            return Err(too_deep());
        }
        self.input.consume(1);
        self.open.push(closer);
        self.expecting = Expecting::First;
        Ok(token)
    }

    fn word(&mut self) -> Result<Token> {
        self.clear_text();
        self.take_while(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'+' | b'.'))?;
        match &self.text[..] {
            b"true" | b"false" => Ok(Token::Boolean),
            b"null" => Ok(Token::Null),
            // Python writes these. They are bad values, which can be skipped, and not bad syntax.
            b"NaN" | b"Infinity" | b"-Infinity" => Ok(Token::Number),
            text if is_number_literal(text) => Ok(Token::Number),
            text => Err(bad_input(format!("bad JSON: expected a value, found {}", shown(text)))),
        }
    }

    fn string(&mut self) -> Result<()> {
        self.clear_text();
        self.input.consume(1);
        let mut high_surrogate: Option<u32> = None;
        loop {
            let length = self.text.len();
            let stop = self.take_while(|byte| !matches!(byte, b'"' | b'\\' | b'\n'))?;
            if !matches!(stop, Some(b'"' | b'\\')) {
                return Err(self.unexpected("the quote that closes a string"));
            }
            self.input.consume(1);
            let is_adjacent = self.text.len() == length;
            let unit = if stop == Some(b'"') { None } else { Some(self.escape()?) };
            let code = match (high_surrogate.take(), unit) {
                (Some(high), Some(low @ 0xdc00..=0xdfff)) if is_adjacent => {
                    Some(0x10000 + ((high - 0xd800) << 10) + (low - 0xdc00))
                }
                (high, _) => {
                    self.has_half_character |= high.is_some();
                    unit
                }
            };
            match code.map(|code| (code, char::from_u32(code))) {
                None => return Ok(()),
                Some((_, Some(character))) => {
                    self.text.extend_from_slice(character.encode_utf8(&mut [0; 4]).as_bytes());
                }
                Some((high @ 0xd800..=0xdbff, None)) => high_surrogate = Some(high),
                Some((byte @ 0xdc80..=0xdcff, None)) => {
                    self.text.push(byte as u8);
                    self.has_raw_bytes = true;
                }
                Some(_) => self.has_half_character = true,
            }
        }
    }

    /// The UTF-16 code unit of the escape after a backslash.
    fn escape(&mut self) -> Result<u32> {
        let letter = self.peek()?;
        let unit = match letter {
            Some(byte @ (b'"' | b'\\' | b'/')) => byte,
            Some(b'b') => 0x08,
            Some(b'f') => 0x0c,
            Some(b'n') => b'\n',
            Some(b'r') => b'\r',
            Some(b't') => b'\t',
            Some(b'u') => 0,
            _ => return Err(self.unexpected("an escape after the backslash")),
        };
        self.input.consume(1);
        let digits = if letter == Some(b'u') { 4 } else { 0 };
        (0..digits).try_fold(u32::from(unit), |unit, _| {
            let digit = self.peek()?.and_then(|byte| char::from(byte).to_digit(16));
            let digit = digit.ok_or_else(|| self.unexpected("four hex digits after \\u"))?;
            self.input.consume(1);
            Ok(unit << 4 | digit)
        })
    }

    fn clear_text(&mut self) {
        self.text.clear();
        (self.has_raw_bytes, self.has_half_character) = (false, false);
    }

    /// Moves bytes to `text` while `keep` holds, and gives the byte that stopped it.
    #[inline]
    fn take_while(&mut self, keep: impl Fn(u8) -> bool) -> Result<Option<u8>> {
        while self.peek()?.is_some() {
            let buffer = self.input.fill_buf().unwrap_or_default();
            let length = buffer.iter().position(|&byte| !keep(byte)).unwrap_or(buffer.len());
            let stop = buffer.get(length).copied();
            self.text.extend_from_slice(&buffer[..length]);
            self.input.consume(length);
            if stop.is_some() {
                return Ok(stop);
            }
        }
        Ok(None)
    }

    #[inline]
    fn skip_space(&mut self) -> Result<Option<u8>> {
        loop {
            match self.peek()? {
                Some(b' ' | b'\t' | b'\r' | b'\n') => self.input.consume(1),
                other => return Ok(other),
            }
        }
    }

    #[inline]
    fn peek(&mut self) -> Result<Option<u8>> {
        match self.input.fill_buf() {
            Ok(buffer) => Ok(buffer.first().copied()),
            Err(error) => Err(self.input.explain(&error)),
        }
    }

    #[cold]
    fn unexpected(&mut self, expected: &str) -> Error {
        let found = match self.input.fill_buf().unwrap_or_default() {
            [] => "the end of the input".to_owned(),
            [b'\n', ..] => "the end of the line".to_owned(),
            rest => shown(rest.split(|&byte| byte == b'\n').next().unwrap_or(rest)),
        };
        bad_input(format!("bad JSON: expected {expected}, found {found}"))
    }
}
