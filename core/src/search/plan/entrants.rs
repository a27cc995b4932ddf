//! Which structures of a level could answer a search.

use crate::format::summary::has_every_file;
use crate::format::{Level, Role, Structure, StructureKind, Subject};
use crate::search::filter::Filter;
use crate::search::needs::{Needs, Traversal};
use crate::search::question::ForcedPlan;

/// The structures that can answer, the likeliest winners first. There is at least one.
pub(super) fn entrants(
    level: &Level,
    filter: &Filter,
    needs: &Needs,
    forced: Option<ForcedPlan>,
) -> Vec<Structure> {
    let summary = level.structure(StructureKind::SUMMARY);
    if let Traversal::Listing { allows_summary } = needs.demand.traversal {
        let best =
            summary.filter(|_| allows_summary).or(level.structure(StructureKind::PATH_FIRST));
        return vec![best.unwrap_or(&level.structures[0]).clone()];
    }
    let mut entrants = Vec::new();
    let mut likely = 0;
    for trie in level.structures.iter().filter(|own| own.kind.role == Role::HoldsRows) {
        let is_likely = match trie.subject {
            None => filter.paths.fixes_the_start(trie.kind.order),
            Some(Subject { field, .. }) if filter.tests_of(field).next().is_some() => true,
            Some(Subject { field, .. }) if needs.groups_by == Some(field) => false,
            // The order of a column that the search does not ask about is of no use to it.
            Some(_) => continue,
        };
        if is_likely {
            entrants.insert(likely, trie.clone());
            likely += 1;
        } else {
            entrants.push(trie.clone());
        }
    }
    // The summary comes last, since it is walked in vain wherever the directory has the answer.
    let root = level.interleaved().root();
    if needs.takes_file_totals && filter.is_of_paths(Some((root.min, root.max))) {
        entrants.extend(summary.filter(|summary| has_every_file(&summary.root)).cloned());
    }
    if let Some(ForcedPlan::Plain(kind) | ForcedPlan::Pruned(kind) | ForcedPlan::Counted(kind)) =
        forced
        && let Some(position) = entrants.iter().position(|own| own.kind == kind)
    {
        return vec![entrants.swap_remove(position)];
    }
    entrants
}
