//! The targets that read file bytes: an entry file, a page, a block, and all three under a search.

use rscas_core::format::grams::Posting;
use rscas_core::format::{Block, Body, CellUnit, Entry, Page, StructureKind, counts};
use rscas_core::internal::Ordinal;
use rscas_core::internal::QueryExt;
use rscas_core::key::unpack_reference;
use rscas_core::search::{ForcedPlan, Goal, Outcome, Search};
use rscas_core::{
    Buckets, Condition, ListQuery, Order, Query, Result, Sort, Value, ValueType, tail,
};

use crate::image::{Image, decode_unsealed, unsealed};
use crate::sample::{self, PLANS, Shape};

fn images() -> Vec<Image> {
    let times = |count| sample::rows((0..count).map(|at| Value::Time(at * 37 % 100).ordinal()));
    let extremes = sample::rows([0, 1, 255, 256, 1 << 63, u64::MAX - 1, u64::MAX]);
    let floats =
        sample::rows([f64::MIN, -1.5, 0.0, 50.0, f64::MAX].map(|n| Value::Float(n).ordinal()));
    let full = Shape { is_compact: false, ..Shape::DEEP };
    let compressed = Shape { leaf_size: 100, is_compressed: true, ..full };
    vec![
        sample::index(&times(3), ValueType::Time, Shape::ONE_BLOCK),
        sample::index(&times(20), ValueType::Time, Shape::DEEP),
        sample::index(&times(14), ValueType::Time, Shape { leaf_size: 4, ..full }),
        sample::index(&times(90), ValueType::Time, compressed),
        sample::index(&extremes, ValueType::Int, Shape { levels: 2, ..full }),
        sample::index(&floats, ValueType::Float, Shape::DEEP),
        sample::index(&floats, ValueType::Float, Shape { has_columns: true, ..full }),
        sample::index(
            &times(12),
            ValueType::Int,
            Shape { has_columns: true, leaf_size: 3, levels: 2, ..full },
        ),
    ]
}

pub fn entry_seeds() -> Vec<Vec<u8>> {
    let in_both = |Image { entry, .. }| {
        let mut in_format_1 = Entry { version: 1, ..entry.clone() };
        for level in &mut in_format_1.levels {
            level.structures.retain(|structure| !structure.kind.is_column_index);
        }
        [unsealed(&in_format_1), unsealed(&entry)]
    };
    images().into_iter().flat_map(in_both).collect()
}

/// What is accepted can be summed up, and is written again as it was understood.
pub fn entry(input: &[u8]) -> Result<()> {
    let entry = decode_unsealed(input)?;
    let again = decode_unsealed(&unsealed(&entry)).unwrap();
    assert_eq!((again.keys(), again.value_range()), (entry.keys(), entry.value_range()));
    assert_eq!(again.properties, entry.properties);
    assert!(entry.bytes() >= input.len() as u64);
    Ok(())
}

fn units_accepted_by(target: fn(&[u8]) -> Result<()>) -> impl Iterator<Item = Vec<u8>> {
    images().into_iter().flat_map(|image| image.units).filter(move |unit| target(unit).is_ok())
}

pub fn page_seeds() -> Vec<Vec<u8>> {
    let levels = images().into_iter().flat_map(|image| image.entry.levels);
    let roots = levels.flat_map(|level| level.structures).map(|trie| trie.encoded().to_vec());
    roots.chain(units_accepted_by(page)).collect()
}

/// What is accepted is a tree whose counts add up, and names no byte or file outside the index.
pub fn page(input: &[u8]) -> Result<()> {
    let page = Page::decode(input)?;
    for (at, node) in page.nodes().iter().enumerate() {
        assert!(node.keys > 0 && node.min <= node.max && page.low(node) < page.high(node));
        match &node.body {
            Body::Block(location) | Body::Page(location) => {
                assert!(location.end() <= location.part.length);
                let name = location.part.to_string().replacen('.', "", 1);
                assert!(name.bytes().all(|byte| byte.is_ascii_alphanumeric()));
            }
            Body::Inner { children, .. } => {
                assert!(children.start > at);
                let children = &page.nodes()[children.clone()];
                assert_eq!(children.iter().map(|child| child.keys).sum::<u64>(), node.keys);
                assert!(
                    children.iter().all(|child| node.min <= child.min && child.max <= node.max)
                );
            }
        }
    }
    Ok(())
}

pub fn block_seeds() -> Vec<Vec<u8>> {
    units_accepted_by(block).collect()
}

/// What is accepted holds as many keys as it says, in order of path and value.
pub fn block(input: &[u8]) -> Result<()> {
    let block = Block::new(sample::location(0), input)?;
    let keys: Vec<_> = block.keys()?.collect();
    assert_eq!(keys.len(), block.key_count());
    assert!(keys.is_sorted_by_key(|key| (key.path, key.value)));
    for &key in keys.iter().take(64) {
        unpack_reference(key.tail, &mut Vec::new());
        for own in block.tails_like(key).unwrap() {
            _ = tail::cells(own).count();
        }
        if let Ok(posting) = Posting::of_key(key) {
            let (gram, length) = posting.gram();
            assert_eq!((&gram[..length], posting.value()), (key.path, key.value));
        }
    }
    Ok(())
}

pub fn cells_seeds() -> Vec<Vec<u8>> {
    units_accepted_by(cells).collect()
}

/// A unit of cells that is accepted has one for each of its pairs.
pub fn cells(input: &[u8]) -> Result<()> {
    let unit = CellUnit::new(sample::location(0), input)?;
    let pairs = (0..64).find(|&pairs| unit.check_pairs(pairs).is_ok()).unwrap_or(0);
    (0..pairs).try_for_each(|pair| unit.cell(pair).map(drop))
}

pub fn counts_seeds() -> Vec<Vec<u8>> {
    let has_block_0 = |unit: &Vec<u8>| {
        let block = Block::new(sample::location(0), unit).unwrap();
        block.keys().unwrap().any(|key| key.value == 0)
    };
    units_accepted_by(stored_counts)
        .filter(|unit| block(unit).is_ok())
        .filter(has_block_0)
        .collect()
}

/// Counts that are accepted give each cell some rows.
pub fn stored_counts(input: &[u8]) -> Result<()> {
    let unit = Block::new(sample::location(0), input)?;
    for block_number in 0..4 {
        counts::visit_counts(&unit, block_number, Some(ValueType::Int), &mut |_, totals| {
            assert!(totals.count > 0);
            Ok(())
        })?;
    }
    Ok(())
}

pub fn search_seeds() -> Vec<Vec<u8>> {
    images().iter().map(Image::to_bytes).collect()
}

/// Every kind of search ends, with no more keys than the directory and the limit allow.
pub fn search(input: &[u8]) -> Result<()> {
    const LIMIT: u64 = 3;
    let image = Image::from_bytes(input)?;
    let (entry, all) = (&image.entry, Query::default);
    let some = || Query::new("*.c").or("/a/**").exclude("/fs/ext3/").min(10).max(80);
    let mut searches = Vec::new();
    for (query, goal, most) in [
        (all(), Goal::Rows, entry.keys()),
        (some().max_bytes(1 << 20), Goal::Rows, entry.keys()),
        (Query::new("Makefile").order(Order::Ascending), Goal::Rows, entry.keys()),
        (all().order(Order::Descending).limit(LIMIT), Goal::Rows, LIMIT),
        (some().limit(LIMIT), Goal::References, LIMIT),
        (some().force(Some(PLANS[0])), Goal::Count, entry.keys()),
        // A summary may say that a file has any number of keys.
        (some(), Goal::Count, u64::MAX),
        (Query::new("*.c"), Goal::Count, u64::MAX),
        (all().show_all().sort(Sort::Path).limit(LIMIT), Goal::Page, LIMIT),
        (all().show_all().order(Order::Descending), Goal::Rows, entry.keys()),
        (all(), Goal::Groups("extension".into()), 0),
        (some().filter("ref", Condition::contains("R")), Goal::Groups("ref".into()), 0),
        (all(), Goal::Histogram(Buckets::Even(7)), 0),
        (some(), Goal::Estimate(Buckets::Even(7)), 0),
        (all(), Goal::Estimate(Buckets::Edges(vec![0.into(), 50.into()])), 0),
    ] {
        searches.push((Search::new(entry, &query, &goal)?, most));
    }
    for plan in PLANS.map(Some) {
        let (words, patterns) =
            (all().words("INODE c"), Query::new("/**/ext*/*.{c,h}").or("*file"));
        for query in [words, patterns] {
            // The tries of a level need not agree, so its key count bounds nothing here.
            searches.push((Search::new(entry, &query.force(plan), &Goal::Rows)?, u64::MAX));
        }
    }
    // An index that lacks these columns, or has times, refuses these.
    let why = || all().filter("why", Condition::contains("y 1")).filter("size", Condition::min(3));
    for (query, goal) in [
        (why().show_all().limit(LIMIT), Goal::Rows),
        (why(), Goal::Groups("size".into())),
        (all(), Goal::Groups("why".into())),
        (all(), Goal::Sum),
        (Query::new("*.c"), Goal::Sum),
    ] {
        searches
            .extend(Search::new(entry, &query, &goal).ok().map(|search| (search, entry.keys())));
    }
    let who = || all().filter("who", Condition::any_of(["a", "fs/"]));
    let id = || all().filter("ref", Condition::starts_with("0011"));
    for (plan, query, goal) in [
        (
            ForcedPlan::Pruned(StructureKind::INTERLEAVED),
            all().filter("why", Condition::contains("why")),
            Goal::Rows,
        ),
        (ForcedPlan::Pruned(StructureKind::INTERLEAVED), id().show_all().limit(LIMIT), Goal::Rows),
        (ForcedPlan::Pruned(StructureKind::INTERLEAVED), who(), Goal::Count),
        (ForcedPlan::Counted(StructureKind::INTERLEAVED), who(), Goal::Sum),
        (ForcedPlan::Counted(StructureKind::INTERLEAVED), all(), Goal::Groups("who".into())),
        (ForcedPlan::Plain(StructureKind::COLUMN_FIRST), who().show_all(), Goal::Rows),
    ] {
        let search = Search::new(entry, &query.force(Some(plan)), &goal);
        searches.extend(search.ok().map(|search| (search, u64::MAX)));
    }
    let mut explained = Search::new(entry, &some(), &Goal::Rows)?;
    explained.explain();
    searches.push((explained, 0));
    for listing in [
        ListQuery::new("/").limit(2),
        ListQuery::new("/fs").after("ext3/"),
        ListQuery::new("/").filter(some()),
    ] {
        searches.push((Search::list(entry, entry.value_range(), &listing)?, 0));
    }

    // One search's refusal must not hide another's fault.
    let mut verdict = Ok(());
    for (search, most) in searches {
        match image.run(search) {
            Ok((_, Some(Outcome::Count(count)))) => assert!(count <= most),
            Ok((rows, _)) => assert!(rows.len() as u64 <= most),
            Err(error) => verdict = Err(error),
        }
    }
    verdict
}
