//! Finds the encoding that a text declares, and turns the text into UTF-8.

use std::io::{self, BufRead, Read};

use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::refusal::{bad_input, shown};
use rscas_core::Result;

/// Stands for bytes that the encoding does not define. It is never valid UTF-8, so the reader
/// that meets it refuses the row, with its line, where U+FFFD would pass unnoticed.
const MALFORMED: u8 = 0xff;

/// How the bytes of a file are to be understood.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TextEncoding {
    /// As they are, valid or not.
    Bytes,
    /// Text in this encoding.
    Text(&'static Encoding),
}

impl TextEncoding {
    /// The encoding with this WHATWG label or Windows code page number.
    pub fn named(name: &str) -> std::result::Result<Self, &'static str> {
        let name = name.to_ascii_lowercase();
        let label = match name.as_str() {
            "bytes" => return Ok(Self::Bytes),
            "latin-1" => "latin1",
            "cp874" => "windows-874",
            "cp932" => "shift_jis",
            "cp936" => "gbk",
            "cp949" => "euc-kr",
            "cp950" => "big5",
            "macroman" | "mac-roman" => "macintosh",
            other => other,
        };
        Encoding::for_label_no_replacement(label.as_bytes())
            .map(Self::Text)
            .ok_or("expected a name such as utf-8, utf-16le, windows-1252 or shift_jis, or bytes")
    }

    /// The encoding of a text that begins with `head`, and the length of its byte-order mark.
    pub(super) fn of(head: &[u8], asked: Option<Self>) -> Result<(Self, usize)> {
        if head.starts_with(b"\xff\xfe\0\0") || head.starts_with(b"\0\0\xfe\xff") {
            return Err(bad_input("UTF-32 is not supported; save the file as UTF-8"));
        }
        if let Some((encoding, mark_length)) = Encoding::for_bom(head) {
            return Ok((Self::Text(encoding), mark_length));
        }
        let encoding = match (asked, head) {
            (Some(asked), _) => asked,
            (None, [1..=0x7f, 0, 1..=0x7f, 0, ..]) => Self::Text(UTF_16LE),
            (None, [0, 1..=0x7f, 0, 1..=0x7f, ..]) => Self::Text(UTF_16BE),
            (None, _) => Self::Text(declared_in_xml(head)?.unwrap_or(UTF_8)),
        };
        Ok((encoding, 0))
    }

    /// What to say of a cell that did not decode.
    pub(super) fn complaint(self) -> String {
        match self {
            Self::Text(encoding) if encoding != UTF_8 => {
                format!("is not valid {}; name the right encoding with --encoding", encoding.name())
            }
            Self::Bytes => "is not UTF-8, and only a table or JSON can be read as bytes".to_owned(),
            Self::Text(_) => {
                "is not UTF-8; name the file's code page, such as --encoding windows-1252, \
                  or keep the bytes as they are with --encoding bytes"
                    .to_owned()
            }
        }
    }
}

fn declared_in_xml(head: &[u8]) -> Result<Option<&'static Encoding>> {
    let label = head.strip_prefix(b"<?xml").and_then(|rest| {
        let declaration = &rest[..memchr::memchr(b'>', rest)?];
        let attribute = &declaration[memchr::memmem::find(declaration, b"encoding")?..];
        attribute.split(|byte| matches!(byte, b'"' | b'\'')).nth(1)
    });
    let Some(label) = label else { return Ok(None) };
    match Encoding::for_label_no_replacement(label) {
        // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
        Some(encoding) => Ok(Some(encoding.output_encoding())),
        None => Err(bad_input(format!("the declared encoding {} is unknown", shown(label)))),
    }
}

/// Reads another encoding as UTF-8, without waiting for more input than has arrived.
pub(super) struct Transcoder<R> {
    source: R,
    decoder: Decoder,
    decoded: io::Cursor<Vec<u8>>,
    ended: bool,
}

impl<R: BufRead> Transcoder<R> {
    pub(super) fn new(source: R, encoding: &'static Encoding) -> Self {
        let decoder = encoding.new_decoder_without_bom_handling();
        Self { source, decoder, decoded: io::Cursor::default(), ended: false }
    }

    fn decode_more(&mut self) -> io::Result<()> {
        let mut rest = self.source.fill_buf()?;
        let taken = rest.len();
        self.ended = taken == 0;
        self.decoded.set_position(0);
        let decoded = self.decoded.get_mut();
        decoded.clear();
        let mut piece = [0; 4096];
        loop {
            let (result, read, written) =
                self.decoder.decode_to_utf8_without_replacement(rest, &mut piece, self.ended);
            decoded.extend_from_slice(&piece[..written]);
            rest = &rest[read..];
            match result {
                DecoderResult::InputEmpty => break,
                DecoderResult::OutputFull => {}
                DecoderResult::Malformed(..) => decoded.push(MALFORMED),
            }
        }
        self.source.consume(taken);
        Ok(())
    }
}

impl<R: BufRead> Read for Transcoder<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.decoded.fill_buf()?.is_empty() && !self.ended {
            self.decode_more()?;
        }
        self.decoded.read(buffer)
    }
}
