//! The hash map of the engine. The standard one would bring a second table and a second hash
//! function into the WebAssembly module.

use std::hash::{BuildHasherDefault, Hasher};
use xxhash_rust::xxh64::xxh64;

pub(crate) type HashMap<K, V> = hashbrown::HashMap<K, V, BuildHasherDefault<Chained>>;

/// Each piece is hashed with the hash of those before as its seed.
#[derive(Default)]
pub(crate) struct Chained(u64);

impl Hasher for Chained {
    fn write(&mut self, bytes: &[u8]) {
        self.0 = xxh64(bytes, self.0);
    }

    fn finish(&self) -> u64 {
        self.0
    }
}
