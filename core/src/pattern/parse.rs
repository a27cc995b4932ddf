//! Parses the pattern language into lists of labels, which can be matched in either order.
//!
//! Braces inside one label stay a choice. Only braces that hold a `/` or a `**` change which labels
//! there are, and only those are multiplied out.

use crate::error::ErrorExt;
use crate::format::SortOrder;
use crate::key::quoted;
use crate::{Error, ErrorCode, Result};

const MAX_PATTERN_BYTES: usize = 32_768;
const MAX_NESTING: usize = 32;
/// Bounds the patterns of one query, once multiplied out.
const MAX_TOKENS: usize = 1 << 18;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token {
    Byte(u8),
    /// An unescaped `/`.
    Slash,
    Star,
    Character,
    Choice(Vec<Vec<Token>>),
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Label {
    /// `**`.
    Descent,
    Glob(Vec<Token>),
}

/// A path matches if it matches one of `included` and none of `excluded`.
#[derive(Clone, Debug)]
pub(super) struct Patterns {
    pub(super) included: Vec<Vec<Label>>,
    pub(super) excluded: Vec<Vec<Label>>,
    pub(super) ignores_case: bool,
    /// About their bytes, multiplied out.
    pub(super) size: usize,
}

impl Patterns {
    /// With no included pattern, every path is included.
    pub fn parse(included: &[Vec<u8>], excluded: &[Vec<u8>]) -> Result<Self> {
        let mut room = MAX_TOKENS;
        let mut parse_all = |patterns: &[Vec<u8>]| {
            let mut parsed = Vec::new();
            for pattern in patterns {
                let place = || format!("the pattern {}", quoted(pattern));
                parsed.extend(parse(pattern, &mut room).map_err(|error| error.within(place()))?);
            }
            Ok(parsed)
        };
        let (included, excluded) = (parse_all(included)?, parse_all(excluded)?);
        let mut patterns =
            Self { included, excluded, ignores_case: false, size: MAX_TOKENS - room };
        if patterns.included.is_empty() {
            patterns.included.push(vec![Label::Descent]);
        }
        Ok(patterns)
    }

    /// Matches the paths in which `word` occurs, in any case. No byte of it is special.
    pub fn containing(word: &[u8]) -> Self {
        let bytes = word.iter().map(|&byte| Token::Byte(byte));
        let tokens: Vec<Token> =
            [Token::Star].into_iter().chain(bytes).chain([Token::Star]).collect();
        // A slash at its start may be the root's, which has no label before it.
        let globs = tokens.split(is_separator).skip(word.starts_with(b"/").into());
        let globs = globs.map(|tokens| Label::Glob(tokens.to_vec()));
        let labels = [Label::Descent].into_iter().chain(globs).chain([Label::Descent]).collect();
        Self { included: vec![labels], excluded: Vec::new(), ignores_case: true, size: word.len() }
    }

    /// Matches the paths that start with `prefix`, which starts with `/`.
    pub fn starting(prefix: &[u8]) -> Self {
        let tokens: Vec<Token> =
            prefix.iter().map(|&byte| Token::Byte(byte)).chain([Token::Star]).collect();
        let globs = tokens.split(is_separator).skip(1).map(|tokens| Label::Glob(tokens.to_vec()));
        let included = vec![globs.chain([Label::Descent]).collect()];
        Self { included, excluded: Vec::new(), ignores_case: false, size: prefix.len() }
    }

    /// Matches the paths whose last label has `text` in any case or, if not `has`, all others.
    pub fn naming(text: &[u8], has: bool) -> Self {
        let mut patterns = Self::containing(text);
        patterns.included[0].pop();
        if !has {
            patterns.excluded =
                std::mem::replace(&mut patterns.included, vec![vec![Label::Descent]]);
        }
        patterns
    }

    /// For each byte, whether a match may end in it, with its labels reversed if `name_first`.
    pub fn endings(&self, name_first: bool) -> [bool; 256] {
        let mut endings = [false; 256];
        for labels in &self.included {
            match if name_first { labels.first() } else { labels.last() } {
                Some(Label::Glob(tokens)) if self.add_endings(tokens, &mut endings) => {}
                _ => return [true; 256],
            }
        }
        endings
    }

    /// Returns false if the tokens may end in anything.
    fn add_endings(&self, tokens: &[Token], endings: &mut [bool; 256]) -> bool {
        match tokens.last() {
            Some(Token::Choice(options)) => {
                options.iter().all(|own| self.add_endings(own, endings))
            }
            // Letters of other scripts fold to some of ASCII's, and those to them.
            Some(&Token::Byte(byte)) if !self.ignores_case || byte.is_ascii() => {
                let other =
                    if self.ignores_case && byte.is_ascii_alphabetic() { byte ^ 32 } else { byte };
                [byte, other].into_iter().for_each(|own| endings[usize::from(own)] = true);
                endings[128..].iter_mut().for_each(|ending| *ending |= self.ignores_case);
                true
            }
            _ => false,
        }
    }

    /// Whether every included pattern says how the first label in this order begins.
    pub fn fix_the_start(&self, order: SortOrder) -> bool {
        self.included.iter().all(|labels| {
            let first = match order {
                SortOrder::Value | SortOrder::Pair | SortOrder::Cell | SortOrder::Block => None,
                SortOrder::Path => labels.first(),
                SortOrder::Name => labels.last(),
            };
            matches!(first, Some(Label::Glob(tokens)) if matches!(tokens.first(), Some(Token::Byte(_))))
        })
    }
}

/// The pattern that matches just this path. A missing leading `/` is added.
///
/// ```
/// assert_eq!(rscas_core::escape("notes/{draft}*.txt"), br"/notes/\{draft\}\*.txt");
/// ```
pub fn escape(path: impl AsRef<[u8]>) -> Vec<u8> {
    let path = path.as_ref();
    let mut pattern = Vec::new();
    for &byte in b"/".iter().chain(path.strip_prefix(b"/").unwrap_or(path)) {
        pattern.extend(b"*?{},\\".contains(&byte).then_some(b'\\'));
        pattern.push(byte);
    }
    // A bare slash at the end would stand for a whole folder.
    if pattern.ends_with(b"/") {
        pattern.insert(pattern.len() - 1, b'\\');
    }
    pattern
}

fn mistake(position: usize, cause: &str) -> Error {
    Error::new(ErrorCode::BadPattern, cause).at(position)
}

fn parse(text: &[u8], room: &mut usize) -> Result<Vec<Vec<Label>>> {
    if text.is_empty() {
        return Err(mistake(0, "it is empty; /** matches every path"));
    }
    if text.len() > MAX_PATTERN_BYTES {
        return Err(mistake(0, &format!("it is over the limit of {MAX_PATTERN_BYTES} bytes")));
    }
    let tokens = Parser { text, at: 0 }.sequence(0)?;
    let alternatives = multiply_out(&tokens, *room)?;
    *room -= size(&alternatives);
    Ok(alternatives.iter().map(|tokens| labels(tokens)).collect())
}

struct Parser<'a> {
    text: &'a [u8],
    at: usize,
}

impl Parser<'_> {
    /// Reads to the end or, inside braces, up to the next `,` or `}`.
    fn sequence(&mut self, depth: usize) -> Result<Vec<Token>> {
        let mut tokens = Vec::new();
        while let Some(&byte) = self.text.get(self.at) {
            if depth > 0 && matches!(byte, b',' | b'}') {
                break;
            }
            self.at += 1;
            match byte {
                b'/' => tokens.push(Token::Slash),
                b'*' => tokens.push(Token::Star),
                b'?' => tokens.push(Token::Character),
                b'{' => self.braces(depth + 1, &mut tokens)?,
                b'\\' => {
                    let cause = "it ends in a backslash; write \\\\ to match one";
                    let escaped = self.text.get(self.at).ok_or_else(|| mistake(self.at - 1, cause));
                    tokens.push(Token::Byte(*escaped?));
                    self.at += 1;
                }
                _ => tokens.push(Token::Byte(byte)),
            }
        }
        Ok(tokens)
    }

    fn braces(&mut self, depth: usize, tokens: &mut Vec<Token>) -> Result<()> {
        let opening = self.at - 1;
        if depth > MAX_NESTING {
            return Err(mistake(opening, &format!("braces nest over the limit of {MAX_NESTING}")));
        }
        let mut options = vec![self.sequence(depth)?];
        while self.text.get(self.at) == Some(&b',') {
            self.at += 1;
            options.push(self.sequence(depth)?);
        }
        let is_closed = self.at < self.text.len();
        self.at += usize::from(is_closed);
        if let [only] = options.as_mut_slice() {
            tokens.push(Token::Byte(b'{'));
            tokens.append(only);
            tokens.extend(is_closed.then_some(Token::Byte(b'}')));
        } else if is_closed {
            tokens.push(Token::Choice(options));
        } else {
            return Err(mistake(opening, "a { is never closed; add }, or write \\{ to match one"));
        }
        Ok(())
    }
}

/// The bytes of a run of tokens that are all bytes.
pub(super) fn bytes_of(tokens: &[Token]) -> Option<Vec<u8>> {
    tokens
        .iter()
        .map(|token| if let Token::Byte(byte) = token { Some(*byte) } else { None })
        .collect()
}

/// Divides tokens into runs of bytes, and single other tokens.
pub(super) fn runs_of(tokens: &[Token]) -> impl DoubleEndedIterator<Item = &[Token]> {
    tokens.chunk_by(|a, b| matches!((a, b), (Token::Byte(_), Token::Byte(_))))
}

fn is_separator(token: &Token) -> bool {
    matches!(token, Token::Slash | Token::Byte(b'/'))
}

fn spans_labels(tokens: &[Token]) -> bool {
    tokens.windows(2).any(|pair| pair == [Token::Star, Token::Star])
        || tokens.iter().any(|token| match token {
            Token::Choice(options) => options.iter().any(|option| spans_labels(option)),
            other => is_separator(other),
        })
}

fn size(alternatives: &[Vec<Token>]) -> usize {
    let inner = |token: &Token| if let Token::Choice(options) = token { size(options) } else { 0 };
    alternatives
        .iter()
        .map(|tokens| 1 + tokens.len() + tokens.iter().map(inner).sum::<usize>())
        .sum()
}

fn multiply_out(tokens: &[Token], room: usize) -> Result<Vec<Vec<Token>>> {
    let check = |size: usize| match size > room {
        true => Err(mistake(0, &format!("multiplied out, the patterns pass {MAX_TOKENS} bytes"))),
        false => Ok(()),
    };
    let is_split = |token: &Token| match token {
        Token::Choice(options) => options.iter().any(|option| spans_labels(option)),
        _ => false,
    };
    let mut heads = vec![Vec::new()];
    for run in tokens.chunk_by(|a, b| !is_split(a) && !is_split(b)) {
        let mut tails = Vec::new();
        match run {
            [token @ Token::Choice(options)] if is_split(token) => {
                let mut total = 0;
                for option in options {
                    let more = multiply_out(option, room)?;
                    total += size(&more);
                    check(total)?;
                    tails.extend(more);
                }
            }
            _ => tails.push(run.to_vec()),
        }
        let (head_size, tail_size) = (size(&heads), size(&tails));
        check(
            head_size
                .saturating_mul(tails.len())
                .saturating_add(tail_size.saturating_mul(heads.len())),
        )?;
        let mut joined = Vec::new();
        for head in &heads {
            joined.extend(tails.iter().map(|tail| [head.as_slice(), tail].concat()));
        }
        heads = joined;
    }
    check(size(&heads))?;
    Ok(heads)
}

fn labels(tokens: &[Token]) -> Vec<Label> {
    let label = |tokens: &[Token]| match tokens {
        [Token::Star, Token::Star] => Label::Descent,
        _ => Label::Glob(tokens.to_vec()),
    };
    if !tokens.iter().any(is_separator) {
        return vec![Label::Descent, label(tokens)];
    }
    let is_rooted = tokens.first().is_some_and(is_separator);
    let mut labels: Vec<_> = tokens.split(is_separator).skip(is_rooted.into()).map(label).collect();
    if tokens.last() == Some(&Token::Slash) {
        labels.pop();
        labels.push(Label::Descent);
    }
    labels
}
