//! A structure that only this file knows is built, stored and searched, with no change to the loader
//! or the planner.

use super::model::{self, Keys};
use crate::bulk::{BulkLoader, InOrder, Observer, RowBlock, TrieLoader};
use crate::layout::Layout;
use crate::publish::Folder;
use crate::sort::tape::Spill;
use crate::sort::{Resources, Sorter};
use crate::structures::{
    Audit, Build, Check, LevelInput, Linker, RECIPES, Recipe, RowTrie, sort_orders, write_level,
};
use crate::{Index, Query, Result, Value, ValueType};
use rscas_core::destination::KeySink;
use rscas_core::fetch::{Expected, Unit, Want};
use rscas_core::format::{Description, Entry, Lanes, Level, Page, Structure, StructureKind};
use rscas_core::internal::{Ordinal, QueryExt};
use rscas_core::key::{Key, NO_REFERENCE};
use rscas_core::search::{
    Arrivals, ForcedPlan, Goal, Opening, Pruner, PrunerKind, Search, SliceSet, Step, View,
};
use rscas_reader::internal::IndexExt;
use std::path::Path;
use std::sync::Mutex;

/// It lists the blocks of the name-first trie that hold a negative value. That trie's own bounds say
/// next to nothing of values. In a level with no negative value, the list is empty.
const NEGATIVES: StructureKind =
    StructureKind(&Description { code: 200, name: "negatives", ..*StructureKind::GRAMS.0 });
const SECOND_PATH_FIRST: StructureKind = StructureKind(&Description {
    code: 201,
    name: "second",
    lanes: Lanes::NONE,
    ..*StructureKind::PATH_FIRST.0
});

fn zero() -> u64 {
    Value::Int(0).ordinal()
}

struct Negatives;

impl Recipe for Negatives {
    fn kind(&self) -> StructureKind {
        NEGATIVES
    }

    fn start<'a>(&self, input: &'a LevelInput<'a>) -> Vec<Box<dyn Build + 'a>> {
        vec![Box::new(NegativesBuild { input, blocks: Mutex::default() })]
    }

    fn link(&self, _: &Linker, _: &Level) -> Result<Vec<Structure>> {
        unreachable!("these tests link nothing")
    }

    fn check<'a>(&self, _: Audit<'a>) -> Box<dyn Check + 'a> {
        unreachable!("these tests verify nothing")
    }
}

struct NegativesBuild<'a> {
    input: &'a LevelInput<'a>,
    blocks: Mutex<Vec<u64>>,
}

impl Observer for NegativesBuild<'_> {
    fn observe(&self, block: &RowBlock) -> Option<InOrder<'_>> {
        let has_negative = block.keys.iter().any(|key| key.value < zero());
        if block.kind != StructureKind::NAME_FIRST || !has_negative {
            return None;
        }
        Some(Box::new(|number| {
            self.blocks.lock().unwrap().push(number);
            Ok(())
        }))
    }
}

impl Build for NegativesBuild<'_> {
    fn write(self: Box<Self>, _: &Level, _: &[&dyn Observer]) -> Result<Option<Structure>> {
        let mut blocks = self.blocks.into_inner().unwrap().into_iter();
        TrieLoader::new(self.input.loader, NEGATIVES, self.input.shape).by_path(|buffer| {
            let key = blocks.next().map(|value| Key { path: b"/", value, tail: NO_REFERENCE });
            Ok(key.map(|key| buffer.push(key)).is_some())
        })
    }
}

const PRUNER: PrunerKind = PrunerKind {
    kind: NEGATIVES,
    covers: |trie| trie == StructureKind::NAME_FIRST,
    start: |Opening { structure, filter, .. }| {
        let lookup = NegativesLookup { unread: units_in(&structure.root), blocks: Vec::new() };
        if *filter.values().end() < zero() { Some(Box::new(lookup)) } else { None }
    },
};

fn units_in(page: &Page) -> Vec<Expected> {
    page.nodes().iter().filter_map(Expected::of).collect()
}

struct NegativesLookup {
    unread: Vec<Expected>,
    blocks: Vec<u64>,
}

impl Pruner for NegativesLookup {
    fn wants(&self) -> Vec<Want> {
        self.unread.iter().map(|unit| unit.want).collect()
    }

    fn take(&mut self, arrivals: &Arrivals) -> Result<()> {
        for unit in std::mem::take(&mut self.unread) {
            match arrivals.of(&unit)? {
                Some(Unit::Page(page)) => self.unread.extend(units_in(page)),
                Some(Unit::Block(block)) => self.blocks.extend(block.keys()?.map(|key| key.value)),
                _ => self.unread.push(unit),
            }
        }
        Ok(())
    }

    fn slices(&self, view: &View) -> Result<Option<SliceSet>> {
        let mut slices = SliceSet::default();
        for &block in &self.blocks {
            slices.insert_block(block);
        }
        Ok((view.kind == StructureKind::NAME_FIRST).then_some(slices))
    }
}

/// An index with a level for each set of keys, made with one more recipe.
fn index_with(extra: &dyn Recipe, path: &Path, levels: &[Keys]) -> Index {
    // It does not come last, so that it could harm the structures after it.
    let recipes = [&RECIPES[..2], &[extra], &RECIPES[2..]].concat();
    let folder = Folder::create(path, None).unwrap();
    let layout = Layout { leaf_size: Some(4), page_nodes: Some(8), ..Layout::default() };
    let resources = Resources::new(64 << 20, 2, Spill::new(path));
    let loader = BulkLoader {
        folder: &folder,
        layout,
        resources: &resources,
        progress: &Default::default(),
        columns: &[],
        summed: Some(ValueType::Int),
    };
    let mut entry = Entry::new(ValueType::Int);
    for keys in levels {
        let orders = sort_orders(&recipes, &layout);
        let sorter = Sorter::new(orders, Some(ValueType::Int), resources.clone());
        let mut sink = sorter.new_sink();
        for (path, value, reference) in keys {
            sink.push(path, Value::Int(*value), reference, &[]).unwrap();
        }
        sink.flush().unwrap();
        entry.levels.extend(write_level(&recipes, &loader, &sorter).unwrap());
    }
    folder.keep_all();
    let kinds: Vec<_> = recipes.iter().map(|recipe| recipe.kind()).collect();
    Index::for_writer(path, Entry::decode_knowing(&entry.encode(), &kinds).unwrap(), 1 << 20)
}

/// The matching keys, and how many blocks were searched for them.
fn search(index: &Index, query: &Query, pruner: Option<PrunerKind>) -> (Keys, u64) {
    let snapshot = index.snapshot();
    let mut search = Search::new(&snapshot.entry, query, &Goal::Rows).unwrap();
    if let Some(pruner) = pruner {
        search.add_pruner(pruner);
    }
    let mut keys = Keys::new();
    loop {
        match snapshot.step(&mut search).unwrap() {
            Step::Rows(batch) => {
                for row in &batch.rows {
                    let value = row.value.wrapping_sub(zero()) as i64;
                    let key =
                        (batch.bytes(&row.path).into(), value, batch.bytes(&row.reference).into());
                    assert!(keys.insert(key), "a key came twice");
                }
            }
            Step::Done(_) => return (keys, search.work().blocks),
            _ => {}
        }
    }
}

/// Three levels, of which only the second has negative values.
fn levels() -> [Keys; 3] {
    [0, 1, 2].map(|level: i64| {
        let value = |n: i64| if level == 1 && n % 97 == 0 { -n - 1 } else { n };
        (0..600).map(|n| (format!("/d{level}/f{}", n * 7 % 150).into(), value(n), vec![])).collect()
    })
}

#[test]
fn a_new_pruner_that_is_empty_in_some_levels_prunes_and_loses_no_key() {
    let folder = tempfile::tempdir().unwrap();
    let index = index_with(&Negatives, folder.path(), &levels());
    let all: Keys = levels().into_iter().flatten().collect();
    let entry = index.snapshot().entry.clone();
    let has_it = entry.levels.iter().map(|level| level.structure(NEGATIVES).is_some());
    assert!(has_it.eq([false, true, false]));
    assert!(entry.levels.iter().all(|level| level.structure(StructureKind::GRAMS).is_some()));
    assert_eq!(model::all_keys(&index), all);

    let mut pruned_more = false;
    for max in [-300, -1, 0, 5, 1000] {
        let expected: Keys = all.iter().filter(|key| key.1 <= max).cloned().collect();
        for plan in model::PLANS {
            let query = Query::default().max(max).force(plan);
            let (keys, blocks) = search(&index, &query, Some(PRUNER));
            assert_eq!(keys, expected, "{query:?}");
            if plan == Some(ForcedPlan::Pruned(StructureKind::NAME_FIRST)) {
                pruned_more |= blocks < search(&index, &query, None).1;
            }
        }
    }
    assert!(pruned_more, "the pruner ruled no block out");
}

#[test]
fn a_second_trie_of_a_known_order_has_every_key() {
    let folder = tempfile::tempdir().unwrap();
    let index = index_with(&RowTrie(SECOND_PATH_FIRST), folder.path(), &levels());
    let all: Keys = levels().into_iter().flatten().collect();
    for kind in [SECOND_PATH_FIRST, StructureKind::PATH_FIRST] {
        let query = Query::default().force(Some(ForcedPlan::Plain(kind)));
        assert_eq!(index.explain(&query).unwrap().tries, [kind.name; 3]);
        assert_eq!(search(&index, &query, None).0, all);
    }
}
