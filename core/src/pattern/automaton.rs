//! The nondeterministic byte automaton of a query's patterns, for one order of labels.
//!
//! A byte costs the matcher up to one step for each live state, and every wildcard keeps a state
//! alive. So patterns share all that they start with, and all that they end with: a thousand like
//! `*word*` have three wildcards between them.

use super::parse::{Label, Patterns, Token, bytes_of, runs_of};
use crate::case::class_of;
use hashbrown::HashTable;

pub(super) type StateId = u32;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum State {
    Byte(u8, StateId),
    /// Loops on any byte but `/`, or goes on.
    Star(StateId),
    /// Takes the first byte of a character.
    Character(StateId),
    /// Loops on the further bytes of a character, or goes on.
    Continuation(StateId),
    Fork(StateId, StateId),
    /// Loops on whole labels, by the `/` and the star that come just before it, or goes on.
    Descent(StateId),
    Accept,
    /// Accepts, whatever follows.
    Anything,
}

/// One thing that a pattern does next.
#[derive(Clone, Copy, PartialEq)]
enum Item<'a> {
    Byte(u8),
    /// Any member of the case class whose least this is.
    AnyCase(char),
    Star,
    Character,
    Descent,
    Choice(&'a [Vec<Token>]),
}

/// What is left of a pattern or an option, and the state after it.
type Rest<'a> = (&'a [Item<'a>], StateId);

pub(super) struct Automaton {
    pub states: Vec<State>,
    pub starts: Vec<StateId>,
    /// States from here on belong to excluded patterns.
    pub first_excluded: StateId,
    /// How many wildcards and choices it has, and repeats that cost as they do.
    pub wildcards: usize,
}

impl Automaton {
    pub fn new(patterns: &Patterns, name_first: bool) -> Self {
        let automaton = Self {
            states: Vec::with_capacity(patterns.size + 16),
            starts: Vec::new(),
            first_excluded: 0,
            wildcards: 0,
        };
        let mut builder = Builder {
            automaton,
            known: HashTable::with_capacity(patterns.size),
            ignores_case: patterns.ignores_case,
        };
        builder.add_patterns(&patterns.included, name_first);
        builder.automaton.first_excluded = builder.automaton.states.len() as StateId;
        builder.known.clear();
        builder.add_patterns(&patterns.excluded, name_first);
        builder.automaton
    }
}

/// Adds states back to front, so that each can name the one that follows it.
struct Builder {
    automaton: Automaton,
    /// The states of this side so far. Equal states are one, which is how patterns share their ends.
    known: HashTable<StateId>,
    ignores_case: bool,
}

fn hash(state: State) -> u64 {
    let (a, b) = match state {
        State::Byte(byte, next) => (byte.into(), next),
        State::Fork(a, b) => (a, b),
        State::Star(next)
        | State::Character(next)
        | State::Continuation(next)
        | State::Descent(next) => (0, next),
        State::Accept | State::Anything => (0, 0),
    };
    (u64::from(a) << 32 | u64::from(b)).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(26)
}

/// Ordinary text overlaps itself this often by chance.
const FREE_REPEATS: usize = 8;

/// How many more states the text in `items` can keep alive by overlapping itself. After `*` and a
/// thousand `a`s, a match of `aaa…b` may have begun at any of them.
fn repeats(items: &[Item]) -> usize {
    let of_text = |text: &[Item]| {
        // For each prefix: the length of its longest border, as in Knuth, Morris and Pratt's search,
        // and how many borders it has.
        let mut borders = vec![(0usize, 0usize); 2];
        for item in &text[1..] {
            let mut length = borders[borders.len() - 1].0;
            while length > 0 && text[length] != *item {
                length = borders[length].0;
            }
            length += usize::from(text[length] == *item);
            borders.push((length, if length > 0 { borders[length].1 + 1 } else { 0 }));
        }
        borders.iter().map(|&(_, count)| count).max().unwrap_or(0).saturating_sub(FREE_REPEATS)
    };
    let texts = items.split(|item| !matches!(item, Item::Byte(_) | Item::AnyCase(_)));
    texts.filter(|text| text.len() > FREE_REPEATS).map(of_text).sum()
}

impl Builder {
    fn add(&mut self, state: State) -> StateId {
        let Automaton { states, wildcards, .. } = &mut self.automaton;
        if let Some(&id) = self.known.find(hash(state), |&id| states[id as usize] == state) {
            return id;
        }
        if let State::Descent(_) = state {
            let star = states.len() as StateId;
            states.extend([State::Star(star + 2), State::Byte(b'/', star)]);
        }
        *wildcards +=
            usize::from(matches!(state, State::Star(_) | State::Character(_) | State::Descent(_)));
        states.push(state);
        let id = states.len() as StateId - 1;
        self.known.insert_unique(hash(state), id, |&id| hash(states[id as usize]));
        id
    }

    fn add_patterns(&mut self, patterns: &[Vec<Label>], name_first: bool) {
        let mut all = Vec::new();
        for pattern in patterns {
            let mut labels: Vec<&Label> = pattern.iter().collect();
            if name_first {
                labels.reverse();
            }
            let (items, end) = self.items_of(&labels);
            if labels
                .iter()
                .any(|label| !matches!(label, Label::Glob(tokens) if bytes_of(tokens).is_some()))
            {
                self.automaton.wildcards += repeats(&items);
            }
            all.push((items, end));
        }
        let start =
            self.add_alternatives(all.iter().map(|(items, end)| (&items[..], *end)).collect());
        self.automaton.starts.extend(start);
    }

    /// A pattern as items, and the state that ends it.
    fn items_of<'a>(&mut self, labels: &[&'a Label]) -> (Vec<Item<'a>>, StateId) {
        // Among the `*` and `**` labels that end a pattern, order does not matter. With the descent
        // last, the automaton can tell early that all below a prefix matches.
        let is_star = |label: &Label| matches!(label, Label::Glob(t) if t == &[Token::Star]);
        let is_wild = |label: &Label| *label == Label::Descent || is_star(label);
        let wild = labels.iter().rev().take_while(|label| is_wild(label)).count();
        let (fixed, wild) = labels.split_at(labels.len() - wild);
        let stars = wild.iter().filter(|label| is_star(label)).count();
        let (accept, descends) = (self.add(State::Accept), stars < wild.len());
        let mut end = accept;
        if descends {
            let anything = self.add(State::Anything);
            end = self.add(State::Byte(b'/', anything));
            if stars == 0 {
                end = self.add(State::Fork(end, accept));
            }
        }
        let mut items = Vec::new();
        for label in fixed {
            items.push(if **label == Label::Descent { Item::Descent } else { Item::Byte(b'/') });
            if let Label::Glob(tokens) = label {
                self.push_items(tokens, &mut items);
            }
        }
        (usize::from(descends)..stars).for_each(|_| items.extend([Item::Byte(b'/'), Item::Star]));
        (items, end)
    }

    fn push_items<'a>(&self, tokens: &'a [Token], items: &mut Vec<Item<'a>>) {
        for run in runs_of(tokens) {
            match &run[0] {
                Token::Byte(_) => self.push_text(&bytes_of(run).unwrap_or_default(), items),
                Token::Slash => items.push(Item::Byte(b'/')),
                Token::Star if items.last() == Some(&Item::Star) => {}
                Token::Star => items.push(Item::Star),
                Token::Character => items.push(Item::Character),
                Token::Choice(options) => items.push(Item::Choice(options)),
            }
        }
    }

    /// To ignore case, a character becomes a choice of its spellings. Paths are thus matched as they
    /// are stored, and their order still prunes.
    fn push_text(&self, text: &[u8], items: &mut Vec<Item>) {
        if !self.ignores_case {
            return items.extend(text.iter().copied().map(Item::Byte));
        }
        for chunk in text.utf8_chunks() {
            for character in chunk.valid().chars() {
                let mut class = class_of(character);
                match class.next().zip(class.next()) {
                    Some((least, _)) => items.push(Item::AnyCase(least)),
                    None => {
                        items.extend(character.encode_utf8(&mut [0; 4]).bytes().map(Item::Byte))
                    }
                }
            }
            items.extend(chunk.invalid().iter().copied().map(Item::Byte));
        }
    }

    /// The state that takes any of `rests`, if there are any. It recurses only where they part, so
    /// the limit on the patterns' bytes keeps it to some hundreds deep.
    fn add_alternatives(&mut self, mut rests: Vec<Rest>) -> Option<StateId> {
        let (first, _) = *rests.first()?;
        let is_shared =
            |&at: &usize| rests[1..].iter().all(|(items, _)| items.get(at) == first.get(at));
        let shared = (0..first.len()).take_while(is_shared).count();
        let (mut groups, mut starts): (Vec<Vec<Rest>>, _) = (Vec::new(), Vec::new());
        for (items, end) in rests.drain(..).map(|(items, end)| (&items[shared..], end)) {
            // Choices are too many to compare each with each.
            let is_alike = |group: &&mut Vec<Rest>| group[0].0.first() == items.first();
            match items.first() {
                None if starts.contains(&end) => {}
                None => starts.push(end),
                Some(Item::Choice(_)) => starts.extend(self.add_alternatives(vec![(items, end)])),
                Some(_) => match groups.iter_mut().find(is_alike) {
                    Some(group) => group.push((items, end)),
                    None => groups.push(vec![(items, end)]),
                },
            }
        }
        starts.extend(groups.into_iter().filter_map(|group| self.add_alternatives(group)));
        let fork = self.add_forks(starts)?;
        Some(first[..shared].iter().rev().fold(fork, |next, &item| self.add_item(item, next)))
    }

    fn add_item(&mut self, item: Item, next: StateId) -> StateId {
        match item {
            Item::Byte(byte) => self.add(State::Byte(byte, next)),
            Item::Star => self.add(State::Star(next)),
            Item::Descent => self.add(State::Descent(next)),
            Item::Character => {
                let rest = self.add(State::Continuation(next));
                self.add(State::Character(rest))
            }
            Item::AnyCase(least) => {
                let spell = |one: char| {
                    let mut buffer = [0; 4];
                    let bytes = one.encode_utf8(&mut buffer).bytes().rev();
                    bytes.fold(next, |next, byte| self.add(State::Byte(byte, next)))
                };
                let starts = class_of(least).map(spell).collect();
                self.add_forks(starts).unwrap_or(next)
            }
            Item::Choice(options) => {
                let (before, mut all) =
                    (self.automaton.states.len(), vec![Vec::new(); options.len()]);
                options
                    .iter()
                    .zip(&mut all)
                    .for_each(|(tokens, items)| self.push_items(tokens, items));
                let start =
                    self.add_alternatives(all.iter().map(|items| (&items[..], next)).collect());
                if self.automaton.states.len() > before {
                    self.automaton.wildcards +=
                        1 + all.iter().map(|items| repeats(items)).sum::<usize>();
                }
                start.unwrap_or(next)
            }
        }
    }

    fn add_forks(&mut self, starts: Vec<StateId>) -> Option<StateId> {
        starts.into_iter().reduce(|a, b| self.add(State::Fork(a, b)))
    }
}
