//! Asks an index of terms which slices of the interleaved trie may meet the conditions on one field.
//!
//! A condition has one or more *choices*, of which a row must meet one. A choice calls for some terms,
//! and a slice must have them all. Any term may be left out, which only lets more slices through, but
//! a condition prunes nothing unless each of its choices keeps one.

use super::probe::{Probe, Round};
use super::pruner::{Opening, Pruner, PrunerKind};
use crate::Result;
use crate::case::push_folded;
use crate::fetch::{CONNECTIONS, Want};
use crate::format::grams::GRAM_BYTES;
use crate::format::terms::{LONG_GRAM_BYTES, gap_terms, hashed_term, push_prefix, words};
use crate::format::{Field, Host, StructureKind, Subject};
use crate::key::{common_prefix, unpack_reference};
use crate::search::filter::{CellTest, View};
use crate::search::plan::arrivals::Arrivals;
use crate::search::plan::slices::SliceSet;

pub(super) const CELL_GRAMS: PrunerKind = PrunerKind {
    kind: StructureKind::CELL_GRAMS,
    covers: |trie| trie == StructureKind::INTERLEAVED,
    start: |opening| TermLookup::start(opening, grams_of),
};

pub(super) const PREFIXES: PrunerKind = PrunerKind {
    kind: StructureKind::PREFIXES,
    covers: |trie| trie == StructureKind::INTERLEAVED,
    start: |opening| TermLookup::start(opening, prefixes_of),
};

/// The most terms of one choice that are weighed, however long its text is.
const MAX_TERMS: usize = 12;

/// The starts of the terms that one choice calls for, the most telling first.
type Terms = Vec<Vec<u8>>;

/// What a row that passes a test starts with or is, for each choice of the test.
fn known_starts(test: &CellTest) -> Vec<Vec<u8>> {
    let mut starts = Vec::new();
    starts.extend(test.start.clone());
    for [low, high] in &test.ranges {
        let mut start = Vec::new();
        match test.column {
            Some(_) => start.extend_from_slice(&low[..common_prefix(low, high)]),
            None => unpack_reference(low, &mut start),
        }
        starts.push(start);
    }
    starts
}

fn prefixes_of(test: &CellTest, _: &Opening) -> Vec<Terms> {
    let mut choices = Vec::new();
    for start in known_starts(test) {
        let mut prefix = Vec::new();
        push_prefix(&start, test.abbrev, &mut prefix);
        choices.push(if prefix.is_empty() { Vec::new() } else { vec![prefix] });
    }
    choices
}

fn grams_of(test: &CellTest, opening: &Opening) -> Vec<Terms> {
    if let Some(piece) = &test.piece {
        return vec![grams_in(piece)];
    }
    // The order of another index finds whole cells and their starts at less cost.
    let sorted = match test.field() {
        Field::Column(column) => opening.level.host(Host::ColumnFirst(column)),
        field => opening.level.index(StructureKind::PREFIXES, field, Host::Interleaved),
    };
    if sorted.is_some() && !opening.is_forced {
        return Vec::new();
    }
    let mut choices = Vec::new();
    for start in known_starts(test) {
        // Half a character at the end would fold in another way than the whole one does.
        let whole = start.utf8_chunks().next().map_or("", |chunk| chunk.valid());
        let mut folded = Vec::new();
        push_folded(whole.as_bytes(), &mut folded);
        choices.push(grams_in(&folded));
    }
    choices
}

/// The terms that every cell with this folded text has.
///
/// Gaps tell the most. Then come the ends of each word, and then its middle: pieces that overlap tend
/// to occur together, and so tell little more than one.
fn grams_in(folded: &[u8]) -> Terms {
    let mut terms: Terms = gap_terms(folded).take(MAX_TERMS / 4).map(Vec::from).collect();
    for halves in [0, 2, 1] {
        for word in words(folded) {
            let is_long = word.len() >= LONG_GRAM_BYTES;
            let length = if is_long { LONG_GRAM_BYTES } else { GRAM_BYTES.min(word.len()) };
            let piece = &word[(word.len() - length) * halves / 2..][..length];
            push_new(if is_long { hashed_term(piece).into() } else { piece.into() }, &mut terms);
        }
    }
    // Other texts have the same hash. With a single term, all their slices would be read too.
    if terms.len() == 1 && folded.len() >= LONG_GRAM_BYTES {
        for word in words(folded) {
            push_new(word[..GRAM_BYTES.min(word.len())].into(), &mut terms);
        }
    }
    terms
}

fn push_new(term: Vec<u8>, terms: &mut Terms) {
    if terms.len() < MAX_TERMS && !terms.contains(&term) {
        terms.push(term);
    }
}

struct TermProbe {
    /// The position of its choice among those of all the conditions.
    choice: usize,
    probe: Probe,
}

struct TermLookup {
    /// For each choice, the position of its condition.
    conditions: Vec<usize>,
    probes: Vec<TermProbe>,
    /// The most bytes to read in one round.
    allowance: u64,
}

impl TermLookup {
    fn start(
        opening: Opening,
        choices_of: fn(&CellTest, &Opening) -> Vec<Terms>,
    ) -> Option<Box<dyn Pruner>> {
        let Subject { field, host: Host::Interleaved } = opening.structure.subject? else {
            return None;
        };
        let mut conditions = Vec::new();
        let mut choices = Vec::new();
        for (condition, test) in opening.filter.tests_of(field).enumerate() {
            let mut own = choices_of(test, &opening);
            if own.iter().all(|terms| !terms.is_empty()) {
                conditions.resize(conditions.len() + own.len(), condition);
                choices.append(&mut own);
            }
        }
        // Every choice gets its first probe before any gets its second.
        let mut probes = Vec::new();
        for turn in 0..MAX_TERMS {
            for (choice, terms) in choices.iter().enumerate() {
                let Some(term) = terms.get(turn) else { continue };
                // No term is so long, so this lies after all that start with the term.
                let end = [&term[..], &[u8::MAX; 128]].concat();
                let probe = Probe::new(term.clone()..end, &opening.structure.root);
                probes.push(TermProbe { choice, probe });
            }
        }
        let mut lookup = Self { conditions, probes, allowance: opening.allowance };
        lookup.drop_dear_probes();
        if lookup.probes.is_empty() { None } else { Some(Box::new(lookup)) }
    }

    /// Keeps a probe for each choice, and more while they fit the same wave of requests.
    fn drop_dear_probes(&mut self) {
        let mut round = Round::within(self.allowance);
        let mut has_probe = vec![false; self.conditions.len()];
        for one in std::mem::take(&mut self.probes) {
            let is_needed = !has_probe[one.choice];
            let most_units = if is_needed { usize::MAX } else { CONNECTIONS };
            let is_worth_it = one.probe.is_feasible() && (is_needed || one.probe.is_cheap());
            if is_worth_it && round.admit(&one.probe, most_units) {
                has_probe[one.choice] = true;
                self.probes.push(one);
            }
        }
        for (choice, &condition) in self.conditions.iter().enumerate() {
            if !has_probe[choice] {
                self.probes.retain(|one| self.conditions[one.choice] != condition);
            }
        }
    }

    /// The slices that have every probed term of a choice.
    fn slices_of(&self, choice: usize) -> Result<Option<SliceSet>> {
        let mut slices = None;
        for one in self.probes.iter().filter(|one| one.choice == choice) {
            slices = SliceSet::both(slices, Some(one.probe.slices(0)?));
        }
        Ok(slices)
    }
}

impl Pruner for TermLookup {
    fn wants(&self) -> Vec<Want> {
        let mut wants = Vec::new();
        for one in &self.probes {
            one.probe.push_wants(&mut wants);
        }
        wants
    }

    fn take(&mut self, arrivals: &Arrivals) -> Result<()> {
        for one in &mut self.probes {
            one.probe.take(arrivals)?;
        }
        self.drop_dear_probes();
        Ok(())
    }

    fn slices(&self, view: &View) -> Result<Option<SliceSet>> {
        if view.host != Some(Host::Interleaved) {
            return Ok(None);
        }
        let mut of_all = None;
        let mut choice = 0;
        for choices in self.conditions.chunk_by(|a, b| a == b) {
            let mut of_condition = Some(SliceSet::default());
            for _ in choices {
                of_condition = SliceSet::either(of_condition, self.slices_of(choice)?);
                choice += 1;
            }
            of_all = SliceSet::both(of_all, of_condition);
        }
        Ok(of_all)
    }
}
