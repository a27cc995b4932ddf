//! Keys that are on their way from a stream to a worker.

use crate::sort::strings::sort_order;
use rscas_core::key::Key;
use rscas_core::tail;

/// What a key may cost in a block beyond its path and tail.
const KEY_OVERHEAD: usize = 24;
/// What a cell may cost beyond its bytes in a tail: its code, and one more length.
const CELL_OVERHEAD: usize = 4;

/// The most bytes that a key takes in a block.
#[inline]
pub(super) fn weight(key: &Key) -> usize {
    let cells = tail::cells(key.tail).flatten().count();
    key.path.len() + key.tail.len() + KEY_OVERHEAD + CELL_OVERHEAD * cells
}

#[derive(Clone, Copy, Default)]
struct Spans {
    value: u64,
    path: u32,
    tail: u32,
    path_length: u16,
    tail_length: u16,
}

#[derive(Default)]
pub(crate) struct KeyBuffer {
    text: Vec<u8>,
    keys: Vec<Spans>,
    weight: usize,
}

impl KeyBuffer {
    pub fn len(&self) -> usize {
        self.keys.len()
    }

    /// The sum of its keys' weights.
    pub fn weight(&self) -> usize {
        self.weight
    }

    #[inline]
    pub fn push(&mut self, key: Key) {
        let path = self.text.len() as u32;
        self.text.extend_from_slice(key.path);
        let tail = self.text.len() as u32;
        self.text.extend_from_slice(key.tail);
        let (path_length, tail_length) = (key.path.len() as u16, key.tail.len() as u16);
        self.keys.push(Spans { value: key.value, path, tail, path_length, tail_length });
        self.weight += weight(&key);
    }

    #[inline]
    pub fn get(&self, at: usize) -> Key<'_> {
        let spans = self.keys[at];
        Key {
            path: &self.text[spans.path as usize..][..spans.path_length.into()],
            value: spans.value,
            tail: &self.text[spans.tail as usize..][..spans.tail_length.into()],
        }
    }

    /// Returns the first `count` keys, and keeps the rest.
    pub fn take_front(&mut self, count: usize) -> Self {
        let (text, keys) =
            (Vec::with_capacity(self.text.len()), Vec::with_capacity(self.keys.len()));
        let mut front = std::mem::replace(self, Self { text, keys, weight: 0 });
        (count..front.len()).for_each(|at| self.push(front.get(at)));
        front.keys.truncate(count);
        front.weight -= self.weight;
        front
    }

    pub fn in_order(&self) -> Vec<Key<'_>> {
        (0..self.len()).map(|at| self.get(at)).collect()
    }

    /// The keys by path. Those of one path stay in the order in which they came.
    pub fn by_path(&self) -> Vec<Key<'_>> {
        let order = sort_order(self.len(), |at| self.get(at as usize).path);
        order.into_iter().map(|at| self.get(at as usize)).collect()
    }
}
