//! The choice of a plan for one level.
//!
//! Every trie that could answer is walked and priced, and the losers are dropped, round by round,
//! as pages arrive. If the best is still dear, the gram index is asked, and the tries that it
//! covers enter again with fewer blocks.

use super::arrivals::Arrivals;
use super::cost::{
    Demand, FEW_PAGES, Outlook, Quote, UNBEATABLE, WAVE, WORTH_A_LOOKUP, lookup_allowance,
    still_running,
};
use super::filter::View;
use super::lookup::Lookup;
use super::query::ForcedPlan;
use super::sieve::Sieve;
use super::walk::{Origin, Selection, Target, Walk};
use crate::Result;
use crate::fetch::{Unit, Want};
use crate::format::summary::has_every_file;
use crate::format::{Content, Lanes, Level, Page, SortOrder, Structure, StructureKind};
use crate::pattern::Literals;
use std::sync::Arc;

/// What a plan is called if two tries share the matches.
const SHARED: &str = "name-and-path";

/// A trie's top page, which of its keys to look at, and which of its blocks.
type Leg = (Arc<Page>, View, Option<Sieve>);

/// One way to answer, and what has been picked for it so far.
pub(super) struct Candidate {
    pub name: &'static str,
    /// Its trie, or the first of its two.
    kind: StructureKind,
    pub is_sieved: bool,
    pub selection: Selection,
}

enum Grams {
    Unasked(Structure),
    Asking(Lookup),
    /// They have answered, or there are none.
    Done,
}

/// The plans for one level that are still in the running.
pub(super) struct Contest {
    /// The position of its level.
    level: u8,
    demand: Demand,
    /// The tries that can answer, the likeliest winners first.
    entrants: Vec<Structure>,
    grams: Grams,
    /// Never none.
    candidates: Vec<Candidate>,
    /// No more of the level's keys match, by what any of its tries has shown.
    pub keys_at_most: u64,
}

impl Contest {
    pub fn new(position: u8, level: &Level, demand: Demand, walk: &mut Walk) -> Self {
        let entrants = entrants(level, demand, walk);
        let may_ask = !demand.is_estimate
            && demand.forced.is_none_or(|forced| !matches!(forced, ForcedPlan::Plain(_)))
            && entrants.iter().any(|trie| trie.kind.lanes != Lanes::NONE);
        let grams = level.structure(StructureKind::GRAMS).filter(|_| may_ask).cloned();
        let mut contest = Self {
            level: position,
            demand,
            entrants: entrants.clone(),
            grams: grams.map_or(Grams::Done, Grams::Unasked),
            candidates: Vec::new(),
            keys_at_most: level.keys(),
        };
        entrants.iter().for_each(|trie| {
            contest.enter(
                trie.kind.name,
                vec![(trie.root.clone(), View::of(trie.kind), None)],
                walk,
            )
        });
        contest
    }

    /// Walks a plan's top pages, but only until its blocks alone take longer than a plan that is known.
    fn enter(&mut self, name: &'static str, legs: Vec<Leg>, walk: &mut Walk) {
        let reads_all = self.demand.limit.is_none() && !self.demand.is_estimate;
        let quotes = if reads_all {
            self.quotes(Outlook::worst(self.picks(), self.demand))
        } else {
            Vec::new()
        };
        let known = quotes.iter().filter(|quote| quote.pages == 0).map(|quote| quote.most).min();
        let budget = known.map_or(u64::MAX, |effort| effort.saturating_sub(WAVE));
        let mut selection = Selection::default();
        let first =
            legs.first().map(|(_, view, _)| (view.kind, legs.iter().any(|leg| leg.2.is_some())));
        for (top, view, sieve) in legs {
            if !walk.page(&top, &Origin::of(self.level, view, sieve), &mut selection, budget) {
                return;
            }
        }
        self.candidates.extend(first.map(|(kind, is_sieved)| Candidate {
            name,
            kind,
            is_sieved,
            selection,
        }));
    }

    fn picks(&self) -> impl Iterator<Item = (StructureKind, &Selection)> + Clone {
        self.candidates.iter().map(|candidate| (candidate.kind, &candidate.selection))
    }

    fn quotes(&self, outlook: Outlook) -> Vec<Quote> {
        self.picks().map(|(kind, picked)| Quote::of(kind, picked, self.demand, outlook)).collect()
    }

    /// Takes what has arrived, and drops the plans that have lost. Afterwards it is decided, or
    /// else it [wants](Self::wants) something.
    pub fn advance(&mut self, arrivals: &Arrivals, walk: &mut Walk) -> Result<()> {
        self.open_pages(arrivals, walk)?;
        match &mut self.grams {
            Grams::Asking(lookup) => lookup.take(arrivals, walk)?,
            _ => self.consider_lookup(walk),
        }
        self.enter_sieved(walk)?;
        self.narrow();
        Ok(())
    }

    /// Replaces each page that has arrived by its own picks.
    fn open_pages(&mut self, arrivals: &Arrivals, walk: &mut Walk) -> Result<()> {
        for Candidate { selection, .. } in &mut self.candidates {
            for target in std::mem::take(&mut selection.targets) {
                match if target.want.is_page { arrivals.of(&target)? } else { None } {
                    Some(Unit::Page(page)) => {
                        _ = walk.page(page, &target.origin, selection, u64::MAX)
                    }
                    _ => selection.targets.push(target),
                }
            }
        }
        Ok(())
    }

    fn consider_lookup(&mut self, walk: &mut Walk) {
        let Grams::Unasked(grams) = &self.grams else { return };
        // A limit is no reason to go without: the matches may be few, and at the far end.
        let quotes = self.quotes(Outlook::worst(self.picks(), self.demand));
        // A summary is read whole for a loose pattern, so a lookup that may beat it mostly does.
        let is_rival = |(one, quote): &(&Candidate, &Quote)| {
            one.kind.content == Content::Keys || quote.most <= UNBEATABLE
        };
        let rivals = self.candidates.iter().zip(&quotes).filter(is_rival);
        let mut effort = rivals.map(|(_, quote)| quote.most).min().unwrap_or(u64::MAX);
        // Where the start of the name is known, that trie's few pages mostly lead to few blocks.
        let is_promising = |(one, quote): (&Candidate, &Quote)| {
            one.kind.reverses_labels()
                && walk.filter.fixes_the_start(one.kind.order)
                && (1..=FEW_PAGES).contains(&quote.pages)
        };
        if self.demand.forced.is_some() {
            effort = u64::MAX;
        } else if effort <= WORTH_A_LOOKUP || self.candidates.iter().zip(&quotes).any(is_promising)
        {
            return;
        }
        let is_needed =
            |literals: &Literals| !literals.start_names() || self.demand.forced.is_some();
        let literals = walk.filter.literals().filter(is_needed);
        let start = |literals| Lookup::new(literals, &grams.root, lookup_allowance(effort), walk);
        self.grams = literals.and_then(start).map_or(Grams::Done, Grams::Asking);
    }

    /// Once the gram index has answered, enters the plans that it prunes.
    fn enter_sieved(&mut self, walk: &mut Walk) -> Result<()> {
        let lookup = match std::mem::replace(&mut self.grams, Grams::Done) {
            Grams::Asking(lookup) if lookup.wants().next().is_none() => lookup,
            other => {
                self.grams = other;
                return Ok(());
            }
        };
        let tries = self.entrants.clone();
        let leg = |trie: &Structure, pivot| {
            let view = View { kind: trie.kind, pivot };
            lookup.sieve(&view).map(|sieve| (trie.root.clone(), view, sieve))
        };
        for trie in &tries {
            if let leg @ (_, _, Some(_)) = leg(trie, None)? {
                self.candidates.retain(|candidate| candidate.kind != trie.kind);
                self.enter(trie.kind.name, vec![leg], walk);
            }
        }
        // Files that are named for a word lie all over the path-first trie, and folders that are lie
        // all over the name-first. So each trie may take the matches that it has together.
        let of = |order| {
            tries.iter().find(|trie| trie.kind.order == order && trie.kind.lanes != Lanes::NONE)
        };
        let Some((by_name, by_path)) = of(SortOrder::Name).zip(of(SortOrder::Path)) else {
            return Ok(());
        };
        for pivot in lookup.pivots().map(|text| Some(Arc::<[u8]>::from(text))) {
            if self.demand.forced == Some(ForcedPlan::Shared) {
                self.candidates.clear();
            }
            self.enter(SHARED, vec![leg(by_name, pivot.clone())?, leg(by_path, pivot)?], walk);
        }
        Ok(())
    }

    fn narrow(&mut self) {
        let of_keys = self.picks().filter(|(kind, _)| kind.content == Content::Keys);
        let bounds = of_keys.map(|(_, selection)| selection.keys_at_most());
        self.keys_at_most = bounds.fold(self.keys_at_most, u64::min);
        let is_by_value = |one: &Candidate| one.kind.order == SortOrder::Value;
        if self.demand.is_estimate && self.candidates.iter().any(is_by_value) {
            self.candidates.retain(is_by_value);
        }
        // With a limit, prices depend on how many keys match, which the gram index is about to tell.
        if self.candidates.len() > 1 && !self.is_asking() {
            let quotes = self.quotes(Outlook::likely(self.picks(), self.demand));
            let (running, mut numbers) = (still_running(&quotes, self.demand), 0..);
            self.candidates.retain(|_| numbers.next().is_some_and(|at| running.contains(&at)));
        }
    }

    pub fn is_asking(&self) -> bool {
        matches!(self.grams, Grams::Asking(_))
    }

    pub fn is_decided(&self) -> bool {
        // The pages of a lone candidate may yet show that it is dear, and worth a lookup after all.
        let may_ask = matches!(self.grams, Grams::Unasked(_)) && self.pages().next().is_some();
        self.candidates.len() == 1 && !self.is_asking() && !(may_ask && self.demand.limit.is_none())
    }

    fn pages(&self) -> impl Iterator<Item = Want> {
        self.picks().flat_map(|(_, selection)| selection.pages()).map(|page| page.want)
    }

    /// What to read next: for a decided contest, the winner's pages.
    pub fn wants(&self) -> Vec<Want> {
        let Grams::Asking(lookup) = &self.grams else { return self.pages().collect() };
        lookup.wants().chain(self.few_pages()).collect()
    }

    /// The pages that come along with a lookup: those of the tries that may yet win without it.
    fn few_pages(&self) -> impl Iterator<Item = Want> {
        let few = self.picks().filter(|(_, selection)| selection.pages().count() <= FEW_PAGES);
        few.flat_map(|(_, selection)| selection.pages()).map(|page| page.want)
    }

    /// The picks of the plan that would be taken without the grams.
    pub fn favourite(&self) -> &[Target] {
        let quotes = self.quotes(Outlook::likely(self.picks(), self.demand));
        let best = self.picks().zip(quotes).min_by_key(|(_, quote)| quote.most);
        best.map_or(&[], |((_, selection), _)| &selection.targets)
    }

    /// The winner of a contest that is decided.
    pub fn winner(mut self) -> Candidate {
        self.candidates.swap_remove(0)
    }
}

fn entrants(level: &Level, demand: Demand, walk: &Walk) -> Vec<Structure> {
    let of =
        |content| level.structures.iter().filter(move |trie| trie.kind.content == content).cloned();
    if demand.is_listing {
        let summary = of(Content::FolderEntries).filter(|_| demand.takes_summary);
        let in_order = |order| of(Content::Keys).filter(move |trie| trie.kind.order == order);
        return summary
            .chain(in_order(SortOrder::Path))
            .chain(in_order(SortOrder::Value))
            .take(1)
            .collect();
    }
    let root = level.interleaved().root();
    let takes_totals = demand.takes_totals && walk.filter.is_of_paths(Some((root.min, root.max)));
    let summary =
        of(Content::FolderEntries).filter(|trie| takes_totals && has_every_file(&trie.root));
    // It comes last, since it is walked in vain wherever the directory alone has the answer.
    let all = of(Content::Keys).chain(summary);
    if let Some(ForcedPlan::Plain(kind) | ForcedPlan::Sieved(kind)) = demand.forced
        && let Some(trie) = all.clone().find(|trie| trie.kind == kind)
    {
        return vec![trie];
    }
    let is_likely = |trie: &Structure| {
        trie.kind.content == Content::Keys && walk.filter.fixes_the_start(trie.kind.order)
    };
    let (mut likely, others): (Vec<_>, Vec<_>) = all.partition(is_likely);
    likely.extend(others);
    likely
}
