//! Cell grams, which say in which slices of the interleaved trie a piece of text occurs in a field.

use super::derived::DerivedCheck;
use super::grams::{can_number, write_postings};
use super::linker::Linker;
use super::recipe::{Audit, Build, Check, LevelInput, Recipe};
use crate::Result;
use crate::bulk::{InOrder, Observer, RowBlock, Shape};
use crate::sort::PostingSorter;
use hashbrown::HashTable;
use rscas_core::format::grams::{MAX_NUMBERED_BLOCKS, Posting};
use rscas_core::format::terms::{slice_of_pair, visit_cell_terms};
use rscas_core::format::{Field, Level, Structure, StructureKind, Subject};
use rscas_core::key::{Key, NO_REFERENCE, has_id, unpack_reference};
use rscas_core::sync::lock;
use rscas_core::tail;
use std::sync::Mutex;

const KIND: StructureKind = StructureKind::CELL_GRAMS;
/// The sorters of all these indexes share this fraction of the memory.
const MEMORY_DIVISOR: usize = 4;

pub(super) struct CellGrams;

impl Recipe for CellGrams {
    fn kind(&self) -> StructureKind {
        KIND
    }

    fn start<'a>(&self, input: &'a LevelInput<'a>) -> Vec<Box<dyn Build + 'a>> {
        let indexes = input.subjects(KIND).count();
        let mut builds: Vec<Box<dyn Build>> = Vec::new();
        for subject in input.subjects(KIND) {
            let sorter = PostingSorter::new(input.loader.resources.share(MEMORY_DIVISOR * indexes));
            builds.push(Box::new(CellGramsBuild {
                input,
                subject,
                postings: Mutex::new(Some(sorter)),
            }));
        }
        builds
    }

    /// They are written anew, so that a query looks a term up once.
    fn link(&self, linker: &Linker, linked: &Level) -> Result<Vec<Structure>> {
        let shape = Shape::new(linked.keys(), &linker.loader.layout);
        let mut structures = Vec::new();
        for index in linker.shared_indexes(KIND).iter().filter(|_| can_number(linked)) {
            let mut postings = PostingSorter::new(linker.loader.resources.share(MEMORY_DIVISOR));
            index.visit_blocks(|block, blocks_before| {
                block
                    .keys()?
                    .try_for_each(|key| postings.push(Posting::of_key(key)?.shifted(blocks_before)))
            })?;
            let grams = write_postings(&linker.loader, KIND, shape, &mut postings)?;
            structures.extend(grams.map(|grams| grams.on(Some(index.subject))));
        }
        Ok(structures)
    }

    fn check<'a>(&self, audit: Audit<'a>) -> Box<dyn Check + 'a> {
        Box::new(DerivedCheck::new(audit, |audit, block, number, expect| {
            for posting in postings_of(block, audit.subject().field) {
                let posting = posting.shifted(number % MAX_NUMBERED_BLOCKS);
                let (term, length) = posting.gram();
                expect(Key { path: &term[..length], value: posting.value(), tail: NO_REFERENCE });
            }
        }))
    }
}

/// The postings of a block, each once, as if it were block 0.
fn postings_of(block: &RowBlock, field: Field) -> Vec<Posting> {
    let mut postings = HashTable::with_capacity(block.pairs.len());
    let hash = |posting: &Posting| {
        (posting.0 ^ posting.0 >> 29).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(26)
    };
    let mut reference = Vec::new();
    let mut scratch = Vec::new();
    for (number, pair) in block.pairs.iter().enumerate() {
        let slice = slice_of_pair(number, block.pairs.len());
        let text = match field.column() {
            Some(column) => tail::cell(pair.tail, column),
            None => {
                reference.clear();
                unpack_reference(tail::reference(pair.tail), &mut reference);
                &reference
            }
        };
        visit_cell_terms(text, &mut scratch, |term| {
            let posting = Posting::new(term, slice);
            postings.entry(hash(&posting), |known| *known == posting, hash).or_insert(posting);
        });
    }
    postings.into_iter().collect()
}

struct CellGramsBuild<'a> {
    input: &'a LevelInput<'a>,
    subject: Subject,
    /// It is gone once the level turns out to go without this index.
    postings: Mutex<Option<PostingSorter>>,
}

impl Observer for CellGramsBuild<'_> {
    fn observe(&self, block: &RowBlock) -> Option<InOrder<'_>> {
        if block.host != Some(self.subject.host) || lock(&self.postings).is_none() {
            return None;
        }
        // Ids are random, so their grams would take far more room than they do themselves.
        let is_of_references = self.subject.field == Field::Reference;
        if is_of_references && block.pairs.iter().any(|pair| has_id(tail::reference(pair.tail))) {
            *lock(&self.postings) = None;
            return None;
        }
        let postings = postings_of(block, self.subject.field);
        Some(Box::new(move |number| {
            let mut sorter = lock(&self.postings);
            let Some(sorter) = sorter.as_mut().filter(|_| number < MAX_NUMBERED_BLOCKS) else {
                return Ok(());
            };
            postings.iter().try_for_each(|posting| sorter.push(posting.shifted(number)))
        }))
    }
}

impl Build for CellGramsBuild<'_> {
    fn write(self: Box<Self>, written: &Level, _: &[&dyn Observer]) -> Result<Option<Structure>> {
        let Some(mut postings) = lock(&self.postings).take().filter(|_| can_number(written)) else {
            return Ok(None);
        };
        let grams = write_postings(self.input.loader, KIND, self.input.shape, &mut postings)?;
        Ok(grams.map(|grams| grams.on(Some(self.subject))))
    }
}
