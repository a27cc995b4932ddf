//! Runs the automaton, making it deterministic as it goes, on paths and on ranges of paths.
//!
//! Each byte costs one table look-up, or at worst one pass over the automaton. The table is
//! bounded: when full it is emptied, so a [`Position`] is good only until the next [`Matcher::step`].
//!
//! A costly pattern must not hold up its caller. So the matcher *tires* after a few milliseconds'
//! work, until it is told to [rest](Matcher::rest). A tired one says `Perhaps` of any range, and
//! breaks off in the middle of a path.

use super::Verdict;
use super::automaton::{Automaton, State, StateId};
use crate::hash::HashMap;
use crate::key::common_prefix;
use std::ops::Range;
use std::sync::Arc;

/// With every byte in a class of its own, the table then takes 8 MiB.
const MAX_POSITIONS: usize = 16_384;
/// In states visited and bytes followed, each of which takes a few nanoseconds.
const STAMINA: usize = 500_000;
/// 16 MiB, which holds every position of the most repetitive text that is allowed.
const MAX_HELD_STATES: usize = 1 << 22;
const START: Position = 0;
const UNKNOWN: Position = Position::MAX;

/// Where the automaton stands after some bytes.
type Position = u16;

/// The states of a position in ascending order, then how many bytes its last character lacks.
type StateSet = Arc<[StateId]>;

pub(super) struct Matcher {
    automaton: Automaton,
    /// Bytes that the automaton cannot tell apart share a class.
    classes: [u8; 256],
    class_count: usize,
    counts_characters: bool,
    table: Vec<Position>,
    sets: Vec<StateSet>,
    /// For each position: its verdict on all that follows, and whether a path may end there.
    outcomes: Vec<(Verdict, bool)>,
    known: HashMap<StateSet, Position>,
    held_states: usize,
    /// The position after each byte of the last path, as far as it was needed.
    trail: Vec<Position>,
    /// The round in which each state was last reached.
    reached: Vec<u64>,
    round: u64,
    /// The work since the last rest.
    fatigue: usize,
    /// Where it broke off in a path: the next byte, and the states before it.
    break_off: Option<(usize, StateSet)>,
}

impl Matcher {
    pub fn new(automaton: Automaton) -> Self {
        let counts_characters = automaton.states.iter().any(|s| matches!(s, State::Character(_)));
        let mut is_named = [false; 256];
        is_named[usize::from(b'/')] = true;
        for state in &automaton.states {
            if let State::Byte(byte, _) = state {
                is_named[usize::from(*byte)] = true;
            }
        }
        let (mut classes, mut class_count, mut shared) = ([0; 256], 0, [None; 9]);
        for byte in 0..=u8::MAX {
            let mut new_class = || {
                class_count += 1;
                (class_count - 1) as u8
            };
            let kind = if counts_characters { byte.leading_ones() as usize } else { 0 };
            classes[usize::from(byte)] = match is_named[usize::from(byte)] {
                true => new_class(),
                false => *shared[kind].get_or_insert_with(new_class),
            };
        }
        let mut matcher = Self {
            reached: vec![0; automaton.states.len()],
            automaton,
            classes,
            class_count,
            counts_characters,
            table: Vec::new(),
            sets: Vec::new(),
            outcomes: Vec::new(),
            known: HashMap::default(),
            held_states: 0,
            trail: Vec::new(),
            round: 0,
            fatigue: 0,
            break_off: None,
        };
        matcher.restart();
        matcher
    }

    pub fn rest(&mut self) {
        self.fatigue = 0;
    }

    /// The verdict on the paths that start with `bytes`, and whether `bytes` match. Their first
    /// `shared` are those of the last call.
    ///
    /// With `None` it has tired. After a rest, the next call must have the same bytes.
    #[inline]
    pub fn follow(&mut self, bytes: &[u8], shared: usize) -> Option<(Verdict, bool)> {
        self.trail.truncate(shared.min(bytes.len()));
        let (start, mut position) = match self.break_off.take() {
            Some((at, set)) => (at, self.position_of_set(&set)),
            None => (self.trail.len(), self.trail.last().copied().unwrap_or(START)),
        };
        let mut known = start;
        if self.trail.len() == start && self.fatigue <= STAMINA {
            position = self.follow_table(position, &bytes[start..]);
            known = self.trail.len();
        }
        for (at, &byte) in bytes.iter().enumerate().skip(known) {
            if self.outcome(position).0 != Verdict::Perhaps {
                break;
            }
            if self.fatigue > STAMINA {
                self.break_off = Some((at, self.sets[usize::from(position)].clone()));
                return None;
            }
            position = self.step(position, byte);
            // Emptying the table empties the trail, which then stays empty for this path.
            if self.trail.len() == at {
                self.trail.push(position);
            }
        }
        self.fatigue += bytes.len() - start;
        Some(self.outcome(position))
    }

    /// Follows bytes as far as the table knows them and the verdict is open. Nearly all of a scan's
    /// matching is done here.
    #[inline]
    fn follow_table(&mut self, mut position: Position, bytes: &[u8]) -> Position {
        let Self { trail, table, outcomes, classes, class_count, .. } = self;
        let (start, mut followed) = (trail.len(), 0);
        trail.resize(start + bytes.len(), START);
        for (&byte, step) in bytes.iter().zip(&mut trail[start..]) {
            let next = table
                [usize::from(position) * *class_count + usize::from(classes[usize::from(byte)])];
            if next == UNKNOWN || outcomes[usize::from(position)].0 != Verdict::Perhaps {
                break;
            }
            (*step, position, followed) = (next, next, followed + 1);
        }
        trail.truncate(start + followed);
        position
    }

    /// The table may have been emptied since the set had a position.
    #[cold]
    fn position_of_set(&mut self, set: &[StateId]) -> Position {
        let position = self.position_of(states_of(set).to_vec(), set.last().copied().unwrap_or(0));
        // That must not use up the rest, or a wide pattern would never get further.
        self.rest();
        position
    }

    /// The verdict on the paths from `low` up to, but not including, `high`.
    ///
    /// The bounds agree up to the *fork*. Each path in the range then either takes a byte between
    /// theirs, or follows one bound for a while and leaves it on the inner side: upwards from `low`,
    /// downwards from `high`. So the range is a few sets of the form "this prefix, then one of these
    /// bytes, then anything", and one walk along each bound visits them all. The range is `No` or
    /// `All` only if every set is.
    pub fn between(&mut self, low: &[u8], high: &[u8]) -> Verdict {
        let fork = common_prefix(low, high);
        let (mut some_match, mut some_miss) = (false, false);
        let mut note = |verdict: Verdict| {
            some_match |= verdict != Verdict::No;
            some_miss |= verdict != Verdict::All;
            some_match && some_miss
        };
        let above = |bound: &[u8], at: usize| bound.get(at).map_or(1, |&b| u16::from(b) + 1);
        for (bound, is_low) in [(low, true), (high, false)] {
            let mut position = START;
            for at in 0..=bound.len() {
                if self.fatigue > STAMINA {
                    return Verdict::Perhaps;
                }
                let (verdict, accepts) = self.outcome(position);
                let is_end = at == bound.len();
                // The whole range starts with this prefix.
                if verdict != Verdict::Perhaps && at <= fork {
                    return verdict;
                }
                // `high` itself is outside, and a `low` that ends at the fork is a prefix of `high`.
                if is_end && (!is_low || at == fork) {
                    break;
                }
                // What is left of this side starts with this prefix.
                if is_end || verdict != Verdict::Perhaps {
                    note(verdict);
                    break;
                }
                let byte = u16::from(bound[at]);
                let beside = match is_low {
                    true if at > fork => byte + 1..256,
                    false if at > fork => 1..byte,
                    false if at == fork => above(low, at)..byte,
                    _ => 0..0,
                };
                // Past the fork, each prefix of `high` is itself a path in the range.
                if !is_low && (at > fork || at == low.len() && at == fork) {
                    note(if accepts { Verdict::All } else { Verdict::No });
                }
                if !beside.is_empty() && note(self.after_any_of(position, beside)) {
                    return Verdict::Perhaps;
                }
                position = self.step(position, bound[at]);
            }
        }
        match (some_match, some_miss) {
            (false, _) => Verdict::No,
            (true, false) => Verdict::All,
            (true, true) => Verdict::Perhaps,
        }
    }

    /// The verdict on the paths that go on from `position` with one of `bytes`.
    fn after_any_of(&mut self, position: Position, bytes: Range<u16>) -> Verdict {
        let (mut possible, mut certain, mut threatened) = (false, false, false);
        let states = states_of(&self.sets[usize::from(position)]);
        // Only wide positions count, so that no ordinary pattern tires on a large directory.
        self.fatigue += states.len().saturating_sub(64);
        for &id in states {
            let state = self.automaton.states[id as usize];
            let takes = match state {
                State::Byte(byte, _) => bytes.contains(&byte.into()),
                State::Accept | State::Fork(..) | State::Descent(_) => false,
                _ => true,
            };
            if id >= self.automaton.first_excluded {
                threatened |= takes;
            } else {
                possible |= takes;
                certain |= matches!(state, State::Anything);
            }
        }
        match (possible, certain && !threatened) {
            (false, _) => Verdict::No,
            (true, true) => Verdict::All,
            (true, false) => Verdict::Perhaps,
        }
    }

    #[inline]
    fn outcome(&self, position: Position) -> (Verdict, bool) {
        self.outcomes[usize::from(position)]
    }

    #[inline]
    fn step(&mut self, position: Position, byte: u8) -> Position {
        let class = usize::from(self.classes[usize::from(byte)]);
        let cell = usize::from(position) * self.class_count + class;
        match self.table[cell] {
            UNKNOWN => self.work_out(position, byte, cell),
            next => next,
        }
    }

    #[cold]
    fn work_out(&mut self, position: Position, byte: u8, cell: usize) -> Position {
        let set = self.sets[usize::from(position)].clone();
        self.fatigue += set.len();
        let lacking = set.last().copied().unwrap_or(0);
        let continues = lacking > 0 && byte.leading_ones() == 1;
        let lacking = match byte.leading_ones() {
            _ if continues => lacking - 1,
            length @ 2..=4 if self.counts_characters => length - 1,
            _ => 0,
        };
        let next =
            states_of(&set).iter().filter_map(|&id| match self.automaton.states[id as usize] {
                State::Byte(expected, next) if expected == byte => Some(next),
                State::Character(next) if byte != b'/' && !continues => Some(next),
                State::Star(_) if byte != b'/' => Some(id),
                State::Continuation(_) if continues => Some(id),
                State::Anything => Some(id),
                _ => None,
            });
        let next = next.collect();
        if self.sets.len() >= MAX_POSITIONS || self.held_states > MAX_HELD_STATES {
            self.restart();
            return self.position_of(next, lacking);
        }
        self.table[cell] = self.position_of(next, lacking);
        self.table[cell]
    }

    fn restart(&mut self) {
        self.table.clear();
        self.sets.clear();
        self.outcomes.clear();
        self.known.clear();
        self.trail.clear();
        self.held_states = 0;
        self.position_of(self.automaton.starts.clone(), 0);
    }

    fn position_of(&mut self, mut pending: Vec<StateId>, lacking: u32) -> Position {
        self.round += 1;
        let mut set = Vec::with_capacity(pending.len() + 4);
        // Indexed by whether the state belongs to an excluded pattern.
        let (mut alive, mut accepts, mut takes_all) = ([false; 2], [false; 2], [false; 2]);
        while let Some(id) = pending.pop() {
            self.fatigue += 1;
            if std::mem::replace(&mut self.reached[id as usize], self.round) == self.round {
                continue;
            }
            let side = usize::from(id >= self.automaton.first_excluded);
            match self.automaton.states[id as usize] {
                State::Fork(a, b) => {
                    pending.extend([a, b]);
                    continue;
                }
                State::Descent(next) => {
                    pending.extend([id - 1, next]);
                    continue;
                }
                State::Star(next) | State::Continuation(next) => pending.push(next),
                State::Accept => accepts[side] = true,
                State::Anything => (accepts[side], takes_all[side]) = (true, true),
                State::Byte(..) | State::Character(_) => {}
            }
            alive[side] = true;
            set.push(id);
        }
        set.sort_unstable();
        set.push(lacking);
        if let Some(&position) = self.known.get(set.as_slice()) {
            return position;
        }
        let verdict = match (alive, takes_all) {
            ([false, _], _) | (_, [_, true]) => Verdict::No,
            ([_, false], [true, _]) => Verdict::All,
            _ => Verdict::Perhaps,
        };
        let (set, position) = (StateSet::from(set), self.sets.len() as Position);
        self.held_states += set.len();
        self.outcomes.push((verdict, accepts == [true, false]));
        self.table.resize(self.table.len() + self.class_count, UNKNOWN);
        self.known.insert(set.clone(), position);
        self.sets.push(set);
        position
    }
}

fn states_of(set: &[StateId]) -> &[StateId] {
    set.split_last().map_or(&[], |(_, states)| states)
}
