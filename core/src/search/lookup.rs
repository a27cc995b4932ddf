//! Asks one level's gram index which blocks may hold a query's literals.
//!
//! Each *probe* reads the keys of one gram or, for a short literal, of all grams that start with
//! it. Any probe may be left out, which only lets more blocks through. So the choice of probes is a
//! matter of cost alone: one for each literal, and more while they fit the same wave of requests.

use super::arrivals::Arrivals;
use super::filter::View;
use super::sieve::Sieve;
use super::walk::{Target, Walk};
use crate::Result;
use crate::fetch::{CONNECTIONS, Unit, Want};
use crate::format::grams::{GRAM_BYTES, lane_and_slice};
use crate::format::{Block, Page};
use crate::key::beyond;
use crate::pattern::{Clause, Literal, Literals, Place};
use std::sync::Arc;

/// A block that has this many grams of a literal mostly has the literal.
const PROBES_A_LITERAL: usize = 4;
/// A probe that reads more is of something common, and is made only if nothing else would prune.
const CHEAP_PROBE_BYTES: u64 = 64 << 10;

/// A probe of more blocks is of something in nearly every label, and is never made.
const MAX_PROBE_BLOCKS: usize = 256;
/// Each takes two more walks of the directory to price.
const MAX_PIVOTS: usize = 4;

struct Probe {
    literal: usize,
    /// It reads the grams from the first string up to the second.
    grams: [Vec<u8>; 2],
    /// It is not the only one of its literal.
    is_extra: bool,
    unread: Vec<Target>,
    blocks: Vec<Arc<Block>>,
}

impl Probe {
    fn is_feasible(&self) -> bool {
        self.unread.len() <= MAX_PROBE_BLOCKS
    }
}

pub(super) struct Lookup {
    literals: Literals,
    probes: Vec<Probe>,
    /// The most bytes to read in one round.
    allowance: u64,
}

impl Lookup {
    /// Starts on a gram index's top page, unless nothing that it could afford would prune.
    pub fn new(
        literals: Literals,
        top: &Arc<Page>,
        allowance: u64,
        walk: &mut Walk,
    ) -> Option<Self> {
        let mut probes = Vec::new();
        for turn in 0..PROBES_A_LITERAL {
            for (literal, Literal { text, .. }) in literals.list.iter().enumerate() {
                let Some(grams) = grams_to_probe(text, turn) else { continue };
                let unread = walk.grams(top, &grams[0], &grams[1]);
                let probe =
                    Probe { literal, grams, is_extra: turn > 0, unread, blocks: Vec::new() };
                probes.extend(Some(probe).filter(Probe::is_feasible));
            }
        }
        let mut lookup = Self { literals, probes, allowance };
        lookup.economise();
        lookup.prunes(&lookup.probes).then_some(lookup)
    }

    /// What it needs next. With nothing, it is complete.
    pub fn wants(&self) -> impl Iterator<Item = Want> {
        self.probes.iter().flat_map(|probe| &probe.unread).map(|target| target.want)
    }

    pub fn take(&mut self, arrivals: &Arrivals, walk: &mut Walk) -> Result<()> {
        for Probe { grams: [low, high], unread, blocks, .. } in &mut self.probes {
            for target in std::mem::take(unread) {
                match arrivals.of(&target)? {
                    Some(Unit::Page(page)) => unread.extend(walk.grams(page, low, high)),
                    Some(Unit::Block(block)) => blocks.push(block.clone()),
                    None => unread.push(target),
                }
            }
        }
        self.economise();
        Ok(())
    }

    /// Drops the probes that are not worth their next round.
    fn economise(&mut self) {
        let bytes_of = |want: &Want| u64::from(want.location.length);
        let is_cheap = |probe: &Probe| {
            probe.unread.iter().map(|target| bytes_of(&target.want)).sum::<u64>()
                <= CHEAP_PROBE_BYTES
        };
        let (mut kept, mut wanted, mut bytes) = (Vec::new(), Vec::new(), 0);
        let (cheap, dear): (Vec<_>, Vec<_>) =
            self.probes.drain(..).filter(Probe::is_feasible).partition(is_cheap);
        for probe in cheap.into_iter().chain(dear) {
            let unread = probe.unread.iter().map(|target| target.want);
            let more: Vec<Want> = unread.filter(|want| !wanted.contains(want)).collect();
            let total = bytes + more.iter().map(bytes_of).sum::<u64>();
            let is_useful = match (is_cheap(&probe), probe.is_extra) {
                _ if more.is_empty() => true,
                (true, false) => true,
                (true, true) => wanted.len() + more.len() <= CONNECTIONS,
                (false, _) => !self.prunes(&kept),
            };
            if is_useful && total <= self.allowance {
                bytes = total;
                wanted.extend(more);
                kept.push(probe);
            }
        }
        self.probes = kept;
    }

    /// Whether these probes can rule a block out. One alternative without any would let all through.
    fn prunes(&self, probes: &[Probe]) -> bool {
        fn holds(clause: &Clause, probes: &[Probe]) -> bool {
            match clause {
                Clause::Has(literal) => probes.iter().any(|probe| probe.literal == *literal),
                Clause::All(clauses) => clauses.iter().any(|clause| holds(clause, probes)),
                Clause::Any(clauses) => clauses.iter().all(|clause| holds(clause, probes)),
            }
        }
        holds(&self.literals.clause, probes)
    }

    /// The blocks that may match in this view, or `None` if any may. The lookup must
    /// be complete.
    pub fn sieve(&self, view: &View) -> Result<Option<Sieve>> {
        self.evaluate(&self.literals.clause, view)
    }

    /// The literals by which two tries could share the matches: those that may lie anywhere in any
    /// label, as a word does.
    pub fn pivots(&self) -> impl Iterator<Item = &[u8]> {
        let is_loose = |one: &&Literal| one.place == Place::Either && !one.text.contains(&b'/');
        self.literals.list.iter().filter(is_loose).take(MAX_PIVOTS).map(|one| &one.text[..])
    }

    fn evaluate(&self, clause: &Clause, view: &View) -> Result<Option<Sieve>> {
        match clause {
            Clause::All(clauses) => clauses
                .iter()
                .try_fold(None, |so_far, one| Ok(both(so_far, self.evaluate(one, view)?))),
            Clause::Any(clauses) => {
                clauses.iter().try_fold(Some(Sieve::default()), |so_far, one| {
                    Ok(either(so_far, self.evaluate(one, view)?))
                })
            }
            Clause::Has(literal) => {
                let (Literal { text, place }, lanes) =
                    (&self.literals.list[*literal], view.kind.lanes);
                let place = match (place, view.pivot.as_deref() == Some(text)) {
                    (Place::Either, true) if view.kind.reverses_labels() => Place::Name,
                    (Place::Either, true) => Place::Folder,
                    _ => *place,
                };
                // All grams of a literal lie in one label, and so in one lane.
                let holders = |lane| self.holders(*literal, lane);
                match place {
                    Place::Folder => holders(lanes.folders),
                    Place::Name => holders(lanes.names),
                    Place::Either => Ok(either(holders(lanes.folders)?, holders(lanes.names)?)),
                }
            }
        }
    }

    /// The blocks that have every probed gram of a literal in one lane.
    fn holders(&self, literal: usize, lane: Option<u8>) -> Result<Option<Sieve>> {
        let (Some(lane), mut holders) = (lane, None) else { return Ok(None) };
        for Probe { grams: [low, high], blocks, .. } in
            self.probes.iter().filter(|probe| probe.literal == literal)
        {
            let mut sieve = Sieve::default();
            for block in blocks {
                let (grams, links, values) = (block.paths()?, block.links()?, block.values()?);
                let [first, end] =
                    [low, high].map(|bound| grams.partition_point(|gram| gram < &bound[..]));
                for &pair in (first..end).flat_map(|gram| links.of(gram)) {
                    let (own_lane, number) = lane_and_slice(values[usize::from(pair)]);
                    if own_lane == lane.into() {
                        sieve.insert(number);
                    }
                }
            }
            holders = both(holders, Some(sieve));
        }
        Ok(holders)
    }
}

fn both(a: Option<Sieve>, b: Option<Sieve>) -> Option<Sieve> {
    match (a, b) {
        (Some(a), Some(b)) => Some(a.intersection(b)),
        (a, b) => a.or(b),
    }
}

fn either(a: Option<Sieve>, b: Option<Sieve>) -> Option<Sieve> {
    Some(a?.union(b?))
}

/// The range of grams that a literal's probe of this turn reads, if it has so many.
///
/// The first two are its ends, and the others are spread between them: grams that overlap tend to
/// occur together, and so tell little more than one.
fn grams_to_probe(literal: &[u8], turn: usize) -> Option<[Vec<u8>; 2]> {
    let Some(last) = literal.len().checked_sub(GRAM_BYTES) else {
        return (turn == 0).then(|| [literal.to_vec(), beyond(literal)]);
    };
    let gaps = last.div_ceil(2).min(PROBES_A_LITERAL - 1);
    let start = match turn {
        0 => 0,
        _ if turn > gaps => return None,
        _ => last * (gaps + 1 - turn) / gaps,
    };
    let gram = &literal[start..start + GRAM_BYTES];
    Some([gram.to_vec(), [gram, &[0]].concat()])
}
