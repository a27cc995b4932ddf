//! Finds the matches in one block.
//!
//! A block lists its distinct paths, and its distinct *pairs* of a value and a tail. A row is a path
//! and a pair. So the bounds and conditions are tested once for each pair, and the patterns once for
//! each path. Each test may spare the decoding of the columns that the later ones need.

use super::{BlockRows, Filter, View};
use crate::Result;
use std::ops::Range;

/// To match so many paths takes less time than to decode which pairs each path has.
const FEW_PATHS: usize = 128;

/// A matching row of a block, as the numbers of its path and its pair.
#[derive(Clone, Copy)]
pub(crate) struct Match {
    pub path: u16,
    pub pair: u16,
}

/// The search of one block. A costly pattern spreads it over several steps.
pub(crate) struct BlockSearch {
    /// The matches so far, in order of path.
    pub matches: Vec<Match>,
    /// False if a condition is on cells that the block leaves out, so the matches may yet fail it.
    pub is_judged: bool,
    untested_paths: Range<usize>,
    /// The pairs whose values are within the bounds.
    pairs: Range<usize>,
    /// For each pair, whether it meets the conditions. It is empty if there are none.
    passing: Vec<bool>,
    all_paths_match: bool,
}

impl BlockSearch {
    /// Tests the pairs. `all_paths_match` says that the directory has settled the paths.
    pub fn start(
        filter: &mut Filter,
        block: &BlockRows,
        view: &View,
        all_paths_match: bool,
    ) -> Result<Self> {
        let values = block.values()?;
        let first = values.partition_point(|&value| value < filter.min);
        let mut pairs = first..values.partition_point(|&value| value <= filter.max);
        let mut passing = Vec::new();
        let mut is_judged = true;
        for test in &mut filter.conditions {
            if pairs.is_empty() {
                break;
            }
            passing.resize(values.len(), true);
            is_judged &= test.narrow(block, pairs.clone(), &mut passing)?;
            pairs.start = pairs.clone().find(|&pair| passing[pair]).unwrap_or(pairs.end);
        }
        let mut untested_paths = 0..if pairs.is_empty() { 0 } else { block.path_count() };
        if !all_paths_match && !untested_paths.is_empty() {
            let paths = block.paths()?;
            untested_paths =
                filter.paths.test(view).narrow(untested_paths, &|number| paths.get(number));
        }
        Ok(Self { matches: Vec::new(), is_judged, untested_paths, pairs, passing, all_paths_match })
    }

    pub fn is_done(&self) -> bool {
        self.untested_paths.is_empty()
    }

    /// Tests paths, until all are done or a matcher has used up its time for this step. The matcher
    /// remembers where it broke off, so no other block may be resumed before this one is done.
    pub fn resume(&mut self, filter: &mut Filter, block: &BlockRows, view: &View) -> Result<()> {
        if self.is_done() {
            return Ok(());
        }
        let paths = if self.all_paths_match { None } else { Some(block.paths()?) };
        let mut test = filter.paths.test(view);
        let wanted = self.pairs.clone();
        let may_lack_pairs = wanted.len() < block.values()?.len() || !self.passing.is_empty();
        let tests_pairs_first = may_lack_pairs && self.untested_paths.len() > FEW_PATHS;
        let passing_pairs_of = |path| -> Result<_> {
            let own = block.links()?.of(path);
            let own = &own[own.partition_point(|&pair| usize::from(pair) < wanted.start)..];
            let own = own.iter().take_while(|&&pair| usize::from(pair) < wanted.end);
            Ok(own.filter(|&&pair| self.passing.get(usize::from(pair)) != Some(&false)))
        };
        // How many bytes the path has in common with the last one that the matcher saw.
        let mut shared = 0;
        for path in self.untested_paths.clone() {
            if let Some(paths) = paths {
                shared = shared.min(paths.shared[path].into());
                if !test.may_match(paths.get(path)) {
                    continue;
                }
            }
            if tests_pairs_first && passing_pairs_of(path)?.next().is_none() {
                continue;
            }
            let verdict = paths.map_or(Some(true), |all| test.try_matching(all.get(path), shared));
            let Some(is_match) = verdict else {
                self.untested_paths.start = path;
                return Ok(());
            };
            if is_match {
                let pairs = passing_pairs_of(path)?;
                self.matches.extend(pairs.map(|&pair| Match { path: path as u16, pair }));
            }
            shared = usize::MAX;
        }
        self.untested_paths = 0..0;
        Ok(())
    }
}
