//! Rows that are JSON arrays, under a first row of names or a list of them such as `"columns"`.

use std::io::BufRead;

use rscas_core::Result;

use super::gather::MAX_ROW_BYTES;
use super::json::scalar;
use super::place::{Labels, Place};
use crate::document::check_name;
use crate::field::OwnedField;
use crate::json::{Token, Tokens};
use crate::refusal::bad_input;
use crate::table::GridRow;

const HEADER_NAMES: [&[u8]; 4] = [b"columns", b"fields", b"header", b"headers"];

pub(super) struct ArrayRows<R> {
    pub(super) tokens: Tokens<R>,
    /// The key under which each open object is being read.
    pub(super) labels: Labels,
    /// For each open container, whether it is an object.
    open: Vec<bool>,
}

impl<R: BufRead> ArrayRows<R> {
    pub(super) fn new(tokens: Tokens<R>) -> Self {
        Self { tokens, labels: Vec::new(), open: Vec::new() }
    }

    /// The next array at `place` that starts with a scalar, and is no object's member. With no
    /// place, such an array anywhere. The flag marks a list of names instead.
    pub(super) fn next(&mut self, place: Option<&Place>) -> Result<Option<(GridRow, bool)>> {
        let mut follows_bracket = false;
        loop {
            let token = self.tokens.next()?;
            match token {
                Token::End => return Ok(None),
                Token::Object | Token::Array => {
                    self.open.push(token == Token::Object);
                    self.labels.extend((token == Token::Object).then(Vec::new));
                }
                Token::Close if self.open.pop() == Some(true) => _ = self.labels.pop(),
                Token::Close => {}
                Token::Key => {
                    check_name(&self.tokens.text)?;
                    self.labels.pop();
                    self.labels.push(self.tokens.text.clone());
                }
                _ if follows_bracket => {
                    let is_member = self.open.ends_with(&[true, false]);
                    let is_header = is_member
                        && self.labels.last().is_some_and(|own| HEADER_NAMES.contains(&&own[..]));
                    if is_header
                        || !is_member && place.is_none_or(|place| place.is_at(&self.labels))
                    {
                        self.open.pop();
                        return Ok(Some((self.row(token)?, is_header)));
                    }
                }
                _ => {}
            }
            follows_bracket = token == Token::Array;
        }
    }

    fn row(&mut self, mut token: Token) -> Result<GridRow> {
        let (line, depth, mut cells, mut bytes) =
            (self.tokens.line(), self.tokens.depth(), Vec::new(), 0);
        while token != Token::Close {
            let cell = match token {
                Token::Object | Token::Array => OwnedField::Missing,
                _ => scalar(token, &self.tokens)?,
            };
            while self.tokens.depth() > depth {
                self.tokens.next()?;
            }
            bytes += self.tokens.text.len();
            cells.push(cell);
            if bytes > MAX_ROW_BYTES || cells.len() > 16_384 {
                return Err(bad_input("the row is past the limit of 4 MiB or of 16,384 cells"));
            }
            token = self.tokens.next()?;
        }
        Ok((line, cells))
    }
}
