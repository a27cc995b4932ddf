//! Walks JSON for its objects.

use std::io::BufRead;

use rscas_core::Result;

use super::gather::{Gatherer, MAX_OTHER_BYTES};
use super::record::Member;
use crate::document::check_name;
use crate::field::OwnedField;
use crate::json::{Token, Tokens};
use crate::refusal::bad_input;

/// Walks every value of the input.
pub(super) fn walk(tokens: &mut Tokens<impl BufRead>, gatherer: &mut Gatherer) -> Result<()> {
    loop {
        match tokens.next()? {
            Token::End => return Ok(()),
            Token::Object => object(tokens, gatherer, None)?,
            Token::Array if tokens.depth() == 1 => {}
            Token::Close => {}
            _ if gatherer.has_rows_at_top() => {
                return Err(bad_input("a row must be a JSON object, as the first is"));
            }
            Token::Array => _ = array(tokens, gatherer)?,
            _ => {}
        }
    }
}

/// The tokenizer bounds the depth of this recursion.
fn object(
    tokens: &mut Tokens<impl BufRead>,
    gatherer: &mut Gatherer,
    name: Option<&[u8]>,
) -> Result<()> {
    gatherer.open();
    while tokens.next()? == Token::Key {
        let key = tokens.text.clone();
        let member = match tokens.next()? {
            token @ (Token::Object | Token::Array) => {
                check_name(&key)?;
                gatherer.labels.push(key.clone());
                let member = match token {
                    Token::Object => object(tokens, gatherer, Some(&key)).map(|()| Member::Nested),
                    _ => array(tokens, gatherer),
                };
                gatherer.labels.pop();
                member?
            }
            token => scalar(token, tokens).map_or_else(Member::Unsound, Member::Field),
        };
        gatherer.add(key, member)?;
    }
    gatherer.close(tokens.line(), name)
}

fn array(tokens: &mut Tokens<impl BufRead>, gatherer: &mut Gatherer) -> Result<Member> {
    let mut list = Some(Vec::new());
    loop {
        match tokens.next()? {
            Token::Close => {
                return Ok(
                    list.map_or(Member::Nested, |list| Member::Field(OwnedField::List(list)))
                );
            }
            Token::Object => (list, ()) = (None, object(tokens, gatherer, None)?),
            Token::Array => (list, _) = (None, array(tokens, gatherer)?),
            token => match (&mut list, tokens.decoded()) {
                // A longer one is past every limit already.
                (Some(list), _) if list.len() > MAX_OTHER_BYTES / 4 => {}
                (Some(list), Ok(item)) if token != Token::Null && !item.contains(&0) => {
                    list.extend(item.iter().take(MAX_OTHER_BYTES / 4).chain(b"\0"));
                }
                _ => list = None,
            },
        }
    }
}

pub(super) fn scalar(token: Token, tokens: &Tokens<impl BufRead>) -> Result<OwnedField> {
    Ok(match token {
        Token::Null => OwnedField::Missing,
        Token::Number => OwnedField::Literal(tokens.text.clone()),
        _ => OwnedField::Written(tokens.decoded()?.to_vec()),
    })
}
