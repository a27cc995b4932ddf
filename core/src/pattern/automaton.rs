//! The nondeterministic byte automaton of a query's patterns, for one order of labels.

use super::parse::{Label, Patterns, Token, bytes_of, runs_of};
use crate::case::class_of;

pub(super) type StateId = u32;

#[derive(Clone, Copy)]
pub(super) enum State {
    Byte(u8, StateId),
    /// Loops on any byte but `/`, or goes on.
    Star(StateId),
    /// Takes the first byte of a character.
    Character(StateId),
    /// Loops on the further bytes of a character, or goes on.
    Continuation(StateId),
    Fork(StateId, StateId),
    Accept,
    /// Accepts, whatever follows.
    Anything,
}

pub(super) struct Automaton {
    pub states: Vec<State>,
    pub starts: Vec<StateId>,
    /// States from here on belong to excluded patterns.
    pub first_excluded: StateId,
    ignores_case: bool,
}

impl Automaton {
    pub fn new(patterns: &Patterns, name_first: bool) -> Self {
        let mut automaton = Self {
            states: Vec::new(),
            starts: Vec::new(),
            first_excluded: 0,
            ignores_case: patterns.ignores_case,
        };
        automaton.add_patterns(&patterns.included, name_first);
        automaton.first_excluded = automaton.states.len() as StateId;
        automaton.add_patterns(&patterns.excluded, name_first);
        automaton
    }

    fn add(&mut self, state: State) -> StateId {
        self.states.push(state);
        self.states.len() as StateId - 1
    }

    fn add_patterns(&mut self, patterns: &[Vec<Label>], name_first: bool) {
        let (accept, anything) = (self.add(State::Accept), self.add(State::Anything));
        for pattern in patterns {
            let mut labels: Vec<&Label> = pattern.iter().collect();
            if name_first {
                labels.reverse();
            }
            // Among the `*` and `**` labels that end a pattern, order does not matter. With the
            // descent last, the automaton can tell early that all below a prefix matches.
            let is_star = |label: &Label| matches!(label, Label::Glob(t) if t == &[Token::Star]);
            let is_wild = |label: &Label| *label == Label::Descent || is_star(label);
            let wild = labels.iter().rev().take_while(|label| is_wild(label)).count();
            let (fixed, wild) = labels.split_at(labels.len() - wild);
            let stars = wild.iter().filter(|label| is_star(label)).count();
            let mut next = accept;
            if stars < wild.len() {
                next = self.add(State::Byte(b'/', anything));
                if stars == 0 {
                    next = self.add(State::Fork(next, accept));
                }
            }
            for _ in usize::from(stars < wild.len())..stars {
                next = self.add_label(&Label::Glob(vec![Token::Star]), next);
            }
            let start = fixed.iter().rev().fold(next, |next, label| self.add_label(label, next));
            self.starts.push(start);
        }
    }

    fn add_label(&mut self, label: &Label, next: StateId) -> StateId {
        match label {
            Label::Glob(tokens) => {
                let glob = self.add_tokens(tokens, next);
                self.add(State::Byte(b'/', glob))
            }
            Label::Descent => {
                let fork = self.states.len() as StateId + 2;
                let star = self.add(State::Star(fork));
                let slash = self.add(State::Byte(b'/', star));
                self.add(State::Fork(slash, next))
            }
        }
    }

    /// States are added back to front, so that each can name the one that follows it.
    fn add_tokens(&mut self, tokens: &[Token], next: StateId) -> StateId {
        runs_of(tokens).rev().fold(next, |next, run| match &run[0] {
            Token::Byte(_) => self.add_text(&bytes_of(run).unwrap_or_default(), next),
            Token::Slash => self.add(State::Byte(b'/', next)),
            Token::Star => self.add(State::Star(next)),
            Token::Character => {
                let rest = self.add(State::Continuation(next));
                self.add(State::Character(rest))
            }
            Token::Choice(options) => {
                let starts = options.iter().map(|option| self.add_tokens(option, next)).collect();
                self.add_forks(starts, next)
            }
        })
    }

    /// To ignore case, each character becomes a choice of its spellings. Paths are thus matched as
    /// they are stored, and their order still prunes.
    fn add_text(&mut self, text: &[u8], mut next: StateId) -> StateId {
        if !self.ignores_case {
            return self.add_bytes(text, next);
        }
        for chunk in text.utf8_chunks().collect::<Vec<_>>().iter().rev() {
            next = self.add_bytes(chunk.invalid(), next);
            for character in chunk.valid().chars().rev() {
                let spell =
                    |one: char| self.add_bytes(one.encode_utf8(&mut [0; 4]).as_bytes(), next);
                let starts = class_of(character).map(spell).collect();
                next = self.add_forks(starts, next);
            }
        }
        next
    }

    fn add_bytes(&mut self, bytes: &[u8], next: StateId) -> StateId {
        bytes.iter().rev().fold(next, |next, &byte| self.add(State::Byte(byte, next)))
    }

    fn add_forks(&mut self, starts: Vec<StateId>, next: StateId) -> StateId {
        starts.into_iter().reduce(|a, b| self.add(State::Fork(a, b))).unwrap_or(next)
    }
}
