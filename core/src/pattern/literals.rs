//! What must occur in the labels of a path for it to match, for the gram index to look up.
//!
//! It is a necessary condition and no more. Leaving a literal out costs time, but asking for one
//! that a match may lack would lose rows. So whatever is in doubt is left out: excluded patterns,
//! bytes that are not whole characters, and choices that are too many to multiply out.

use super::parse::{Label, Patterns, Token, bytes_of, runs_of};
use crate::case::push_folded;

/// A label's choices are multiplied out up to this many spellings.
const MAX_SPELLINGS: usize = 64;
/// Looking up more would read much of the gram index.
const MAX_LITERALS: usize = 1024;

/// Which label of a path a literal lies in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Place {
    Folder,
    Name,
    Either,
}

/// Bytes folded in case. A `/` at either end stands for that end of the label.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Literal {
    pub text: Vec<u8>,
    pub place: Place,
}

#[derive(Debug)]
pub(crate) enum Clause {
    /// The literal of this number occurs.
    Has(usize),
    /// With no clauses, it always holds.
    All(Vec<Clause>),
    Any(Vec<Clause>),
}

pub(crate) struct Literals {
    /// Each once.
    pub list: Vec<Literal>,
    pub clause: Clause,
}

impl Literals {
    pub(super) fn of(conditions: &[Patterns]) -> Self {
        let mut literals = Self { list: Vec::new(), clause: Clause::All(Vec::new()) };
        let of_patterns = |patterns: &Patterns| {
            let is_alone = patterns.included.len() == 1;
            Clause::Any(
                patterns.included.iter().map(|one| literals.of_pattern(one, is_alone)).collect(),
            )
        };
        let clause = Clause::All(conditions.iter().map(of_patterns).collect());
        Self { clause, ..literals }
    }

    /// Whether each is how a file's name starts, which the order of names finds at no cost.
    pub fn start_names(&self) -> bool {
        self.list
            .iter()
            .all(|literal| literal.place == Place::Name && literal.text.starts_with(b"/"))
    }

    fn of_pattern(&mut self, labels: &[Label], is_alone: bool) -> Clause {
        if self.list.len() == MAX_LITERALS {
            return Clause::All(Vec::new());
        }
        // The order of paths finds the folders that a lone pattern starts with, at no cost.
        let is_plain =
            |label: &&Label| matches!(label, Label::Glob(tokens) if bytes_of(tokens).is_some());
        let known = if is_alone { labels.iter().take_while(is_plain).count() } else { 0 };
        let last_glob = labels.iter().rposition(|label| *label != Label::Descent);
        let mut clauses = Vec::new();
        for (at, label) in labels.iter().enumerate().skip(known) {
            let Label::Glob(tokens) = label else { continue };
            let place = match at {
                _ if at + 1 == labels.len() => Place::Name,
                // The descent after it may match no label at all.
                _ if Some(at) == last_glob => Place::Either,
                _ => Place::Folder,
            };
            let spellings = spellings(tokens, MAX_SPELLINGS);
            clauses.push(Clause::Any(
                spellings.iter().map(|one| self.of_spelling(one, place)).collect(),
            ));
        }
        Clause::All(clauses)
    }

    fn of_spelling(&mut self, tokens: &[Token], place: Place) -> Clause {
        let edge = [Token::Byte(b'/')];
        let mut clauses = Vec::new();
        for bytes in runs_of(&[&edge, tokens, &edge].concat()).filter_map(bytes_of) {
            // Half a character here may be a whole one in a path, and be folded there.
            for chunk in bytes.utf8_chunks().filter(|chunk| !matches!(chunk.valid(), "" | "/")) {
                let mut literal = Literal { text: Vec::new(), place };
                push_folded(chunk.valid().as_bytes(), &mut literal.text);
                clauses.extend(self.number_of(literal).map(Clause::Has));
            }
        }
        Clause::All(clauses)
    }

    fn number_of(&mut self, literal: Literal) -> Option<usize> {
        if self.list.len() == MAX_LITERALS {
            return None;
        }
        self.list.iter().position(|known| *known == literal).or_else(|| {
            self.list.push(literal);
            Some(self.list.len() - 1)
        })
    }
}

/// At most `most` sequences without a choice, which together match all that `tokens` do.
fn spellings(tokens: &[Token], most: usize) -> Vec<Vec<Token>> {
    let mut heads = vec![Vec::new()];
    for token in tokens {
        let room = most / heads.len();
        let tails: Vec<Vec<Token>> = match token {
            Token::Choice(options) if options.len() <= room => {
                options.iter().flat_map(|option| spellings(option, room / options.len())).collect()
            }
            Token::Choice(_) => vec![vec![Token::Star]],
            other => {
                heads.iter_mut().for_each(|head| head.push(other.clone()));
                continue;
            }
        };
        let joined = |head: &Vec<Token>| {
            tails.iter().map(|tail| [&head[..], tail].concat()).collect::<Vec<_>>()
        };
        heads = heads.iter().flat_map(joined).collect();
    }
    heads
}

#[cfg(test)]
mod tests {
    use super::*;

    fn spelled(clause: &Clause, list: &[Literal]) -> String {
        let joined = |clauses: &[Clause], with: &str| {
            let parts: Vec<_> = clauses.iter().map(|clause| spelled(clause, list)).collect();
            if parts.len() == 1 { parts.concat() } else { format!("({})", parts.join(with)) }
        };
        match clause {
            Clause::Has(at) => format!("{:?} {}", list[*at].place, list[*at].text.escape_ascii()),
            Clause::All(clauses) => joined(clauses, " & "),
            Clause::Any(clauses) => joined(clauses, " | "),
        }
    }

    #[test]
    fn patterns_ask_for_these_literals() {
        for (pattern, expected) in [
            (&b"*.avif"[..], "Name .AVIF/"),
            (b"/**/mmc*/*.{c,h}", "(Folder /MMC & (Name .C/ | Name .H/))"),
            (b"/usr/lib/**/a?b/**", "(Either /A & Either B/)"),
            (b"{/a/b,*x*}", "((Folder /A/ & Name /B/) | Name X)"),
            (b"*ab\xc3*", "Name AB"),
            (b"/a/*", "()"),
        ] {
            let literals = Literals::of(&[Patterns::parse(&[pattern.to_vec()], &[]).unwrap()]);
            assert_eq!(spelled(&literals.clause, &literals.list), expected);
        }
    }
}
