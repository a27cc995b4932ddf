//! Asks one level's gram index which blocks may hold a query's literals.
//!
//! Each probe reads the keys of one gram or, for a short literal, of all grams that start with
//! it. Any probe may be left out, which only lets more blocks through. So the choice of probes is a
//! matter of cost alone: one for each literal, and more while they fit the same wave of requests.

use super::probe::{Probe, Round};
use super::pruner::{Opening, Pruner, PrunerKind};
use crate::Result;
use crate::fetch::{CONNECTIONS, Want};
use crate::format::grams::GRAM_BYTES;
use crate::format::{Lanes, StructureKind};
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
/// Each takes two more walks of the directory to price.
const MAX_PIVOTS: usize = 4;

/// A probe, and what it is for.
struct LiteralProbe {
    /// The position of its literal.
    literal: usize,
    /// It is not the first of its literal.
    is_extra: bool,
    probe: Probe,
}

struct GramLookup {
    literals: Literals,
    probes: Vec<LiteralProbe>,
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
                let probe = Probe::new(grams, &opening.structure.root);
                if probe.is_feasible() {
                    probes.push(LiteralProbe { literal, is_extra: turn > 0, probe });
                }
            }
        }
        let mut lookup = Self { literals, probes, allowance: opening.allowance };
        lookup.drop_dear_probes();
        if lookup.can_prune() { Some(Box::new(lookup)) } else { None }
    }

    /// Drops the probes that are not worth their next round.
    fn drop_dear_probes(&mut self) {
        let probes = std::mem::take(&mut self.probes).into_iter();
        let feasible = probes.filter(|one| one.probe.is_feasible());
        let (cheap, dear): (Vec<_>, Vec<_>) = feasible.partition(|one| one.probe.is_cheap());
        let mut round = Round::within(self.allowance);
        for one in cheap.into_iter().chain(dear) {
            let most_units = match (one.probe.is_cheap(), one.is_extra) {
                (true, true) => CONNECTIONS,
                (false, _) if self.can_prune() => 0,
                _ => usize::MAX,
            };
            if round.admit(&one.probe, most_units) {
                self.probes.push(one);
            }
        }
    }

    /// Whether its probes can rule a block out. One alternative without any would let all through.
    fn can_prune(&self) -> bool {
        fn holds(clause: &Clause, probes: &[LiteralProbe]) -> bool {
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
        for one in self.probes.iter().filter(|one| one.literal == literal) {
            holders = SliceSet::both(holders, Some(one.probe.slices(lane)?));
        }
        Ok(holders)
    }
}

impl Pruner for GramLookup {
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
