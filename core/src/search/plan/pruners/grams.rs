//! Asks one level's gram index which blocks may hold a query's literals.
//!
//! Each *probe* reads the keys of one gram or, for a short literal, of all grams that start with
//! it. Any probe may be left out, which only lets more blocks through. So the choice of probes is a
//! matter of cost alone: one for each literal, and more while they fit the same wave of requests.

use super::pruner::{Opening, Pruner, PrunerKind};
use crate::Result;
use crate::fetch::{CONNECTIONS, Expected, Unit, Want};
use crate::format::grams::{GRAM_BYTES, lane_and_slice};
use crate::format::{Block, Lanes, Page, StructureKind};
use crate::key::beyond;
use crate::pattern::{Clause, Literal, Literals, Place};
use crate::search::filter::View;
use crate::search::plan::arrivals::Arrivals;
use crate::search::plan::slices::SliceSet;
use std::ops::Range;
use std::sync::Arc;

pub(super) const KIND: PrunerKind = PrunerKind {
    kind: StructureKind::GRAMS,
    covers: |trie| trie.lanes != Lanes::NONE,
    start: GramLookup::start,
};

/// A block that has this many grams of a literal mostly has the literal.
const PROBES_A_LITERAL: usize = 4;
/// A probe that reads more is of something common, and is made only if nothing else would prune.
const CHEAP_PROBE_BYTES: u64 = 64 << 10;

/// A probe of more blocks is of something in nearly every label, and is never made.
const MAX_PROBE_BLOCKS: usize = 256;
/// Each takes two more walks of the directory to price.
const MAX_PIVOTS: usize = 4;

struct Probe {
    /// The position of its literal.
    literal: usize,
    grams: Range<Vec<u8>>,
    /// It is not the first of its literal.
    is_extra: bool,
    unread: Vec<Expected>,
    blocks: Vec<Arc<Block>>,
}

impl Probe {
    /// Notes which blocks and further pages of a page it must read.
    fn open(&mut self, page: &Page) {
        let leaves = page.leaves_within(0..=u64::MAX, &self.grams.start[..]..&self.grams.end[..]);
        self.unread.extend(leaves.into_iter().filter_map(Expected::of));
    }

    fn is_feasible(&self) -> bool {
        self.unread.len() <= MAX_PROBE_BLOCKS
    }

    fn is_cheap(&self) -> bool {
        self.unread.iter().map(|unit| unit.want.bytes()).sum::<u64>() <= CHEAP_PROBE_BYTES
    }

    /// The slices that have one of its grams in this lane.
    fn slices(&self, lane: u8) -> Result<SliceSet> {
        let mut slices = SliceSet::default();
        for block in &self.blocks {
            let grams = block.paths()?;
            let links = block.links()?;
            let values = block.values()?;
            let position = |bound: &[u8]| grams.partition_point(|gram| gram < bound);
            for gram in position(&self.grams.start)..position(&self.grams.end) {
                for &pair in links.of(gram) {
                    let (own_lane, slice) = lane_and_slice(values[usize::from(pair)]);
                    if own_lane == lane.into() {
                        slices.insert(slice);
                    }
                }
            }
        }
        Ok(slices)
    }
}

struct GramLookup {
    literals: Literals,
    probes: Vec<Probe>,
    /// The most bytes to read in one round.
    allowance: u64,
}

impl GramLookup {
    fn start(opening: Opening) -> Option<Box<dyn Pruner>> {
        let literals = opening.filter.paths.literals()?;
        if literals.start_names() && !opening.is_forced {
            return None;
        }
        let mut probes = Vec::new();
        for turn in 0..PROBES_A_LITERAL {
            for (literal, Literal { text, .. }) in literals.list.iter().enumerate() {
                let Some(grams) = grams_to_probe(text, turn) else { continue };
                let is_extra = turn > 0;
                let mut probe =
                    Probe { literal, grams, is_extra, unread: Vec::new(), blocks: Vec::new() };
                probe.open(&opening.structure.root);
                if probe.is_feasible() {
                    probes.push(probe);
                }
            }
        }
        let mut lookup = Self { literals, probes, allowance: opening.allowance };
        lookup.drop_dear_probes();
        if lookup.can_prune() { Some(Box::new(lookup)) } else { None }
    }

    /// Drops the probes that are not worth their next round.
    fn drop_dear_probes(&mut self) {
        let feasible = std::mem::take(&mut self.probes).into_iter().filter(Probe::is_feasible);
        let (cheap, dear): (Vec<_>, Vec<_>) = feasible.partition(Probe::is_cheap);
        let mut wanted = Vec::new();
        let mut bytes = 0;
        for probe in cheap.into_iter().chain(dear) {
            let unread = probe.unread.iter().map(|unit| unit.want);
            let more: Vec<Want> = unread.filter(|want| !wanted.contains(want)).collect();
            let total = bytes + more.iter().map(Want::bytes).sum::<u64>();
            let is_useful = match (probe.is_cheap(), probe.is_extra) {
                _ if more.is_empty() => true,
                (true, false) => true,
                (true, true) => wanted.len() + more.len() <= CONNECTIONS,
                (false, _) => !self.can_prune(),
            };
            if is_useful && total <= self.allowance {
                bytes = total;
                wanted.extend(more);
                self.probes.push(probe);
            }
        }
    }

    /// Whether its probes can rule a block out. One alternative without any would let all through.
    fn can_prune(&self) -> bool {
        fn holds(clause: &Clause, probes: &[Probe]) -> bool {
            match clause {
                Clause::Has(literal) => probes.iter().any(|probe| probe.literal == *literal),
                Clause::All(clauses) => clauses.iter().any(|clause| holds(clause, probes)),
                Clause::Any(clauses) => clauses.iter().all(|clause| holds(clause, probes)),
            }
        }
        holds(&self.literals.clause, &self.probes)
    }

    fn evaluate(&self, clause: &Clause, view: &View) -> Result<Option<SliceSet>> {
        match clause {
            Clause::All(clauses) => {
                let mut slices = None;
                for clause in clauses {
                    slices = SliceSet::both(slices, self.evaluate(clause, view)?);
                }
                Ok(slices)
            }
            Clause::Any(clauses) => {
                let mut slices = Some(SliceSet::default());
                for clause in clauses {
                    slices = SliceSet::either(slices, self.evaluate(clause, view)?);
                }
                Ok(slices)
            }
            Clause::Has(literal) => {
                let Literal { text, place } = &self.literals.list[*literal];
                let place = match (place, view.pivot.as_deref() == Some(text)) {
                    (Place::Either, true) if view.kind.reverses_labels() => Place::Name,
                    (Place::Either, true) => Place::Folder,
                    _ => *place,
                };
                // All grams of a literal lie in one label, and so in one lane.
                let in_folders = || self.holders(*literal, view.kind.lanes.folders);
                let in_names = || self.holders(*literal, view.kind.lanes.names);
                match place {
                    Place::Folder => in_folders(),
                    Place::Name => in_names(),
                    Place::Either => Ok(SliceSet::either(in_folders()?, in_names()?)),
                }
            }
        }
    }

    /// The slices that have every probed gram of a literal in one lane.
    fn holders(&self, literal: usize, lane: Option<u8>) -> Result<Option<SliceSet>> {
        let Some(lane) = lane else { return Ok(None) };
        let mut holders = None;
        for probe in self.probes.iter().filter(|probe| probe.literal == literal) {
            holders = SliceSet::both(holders, Some(probe.slices(lane)?));
        }
        Ok(holders)
    }
}

impl Pruner for GramLookup {
    fn wants(&self) -> Vec<Want> {
        let mut wants = Vec::new();
        for probe in &self.probes {
            wants.extend(probe.unread.iter().map(|unit| unit.want));
        }
        wants
    }

    fn take(&mut self, arrivals: &Arrivals) -> Result<()> {
        for probe in &mut self.probes {
            for expected in std::mem::take(&mut probe.unread) {
                match arrivals.of(&expected)? {
                    Some(Unit::Page(page)) => probe.open(page),
                    Some(Unit::Block(block)) => probe.blocks.push(block.clone()),
                    None => probe.unread.push(expected),
                }
            }
        }
        self.drop_dear_probes();
        Ok(())
    }

    fn slices(&self, view: &View) -> Result<Option<SliceSet>> {
        self.evaluate(&self.literals.clause, view)
    }

    /// The literals that may lie anywhere in any label, as a word does.
    fn pivots(&self) -> Vec<Arc<[u8]>> {
        let is_loose = |one: &&Literal| one.place == Place::Either && !one.text.contains(&b'/');
        let loose = self.literals.list.iter().filter(is_loose);
        loose.take(MAX_PIVOTS).map(|one| one.text[..].into()).collect()
    }
}

/// The range of grams that a literal's probe of this turn reads, if it has so many.
///
/// The first two are its ends, and the others are spread between them: grams that overlap tend to
/// occur together, and so tell little more than one.
fn grams_to_probe(literal: &[u8], turn: usize) -> Option<Range<Vec<u8>>> {
    let Some(last) = literal.len().checked_sub(GRAM_BYTES) else {
        return (turn == 0).then(|| literal.to_vec()..beyond(literal));
    };
    let gaps = last.div_ceil(2).min(PROBES_A_LITERAL - 1);
    let start = match turn {
        0 => 0,
        _ if turn > gaps => return None,
        _ => last * (gaps + 1 - turn) / gaps,
    };
    let gram = &literal[start..start + GRAM_BYTES];
    Some(gram.to_vec()..[gram, &[0]].concat())
}
