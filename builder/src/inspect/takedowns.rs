//! Reads which keys were removed. An index holds a fingerprint of each, and never the key.
//!
//! Format 2 has them as the keys of a trie of their own. Format 1 lists them among the notes, which
//! is all that the writers of release 0.1 carry along.

use super::keys::visit_keys;
use super::notes::{TAKEDOWN_NOTE, notes_at};
use crate::{Result, Value, ValueType};
use rscas_core::format::{Entry, corrupt};
use rscas_core::internal::Ordinal;
use rscas_core::key::{Key, unpack_reference};
use rscas_reader::internal::Snapshot;
use sha2::{Digest, Sha256};
use std::collections::BTreeSet;
use std::sync::Arc;

/// The digits of a SHA-1 and of a SHA-256 commit id.
const COMMIT_ID_DIGITS: [usize; 2] = [40, 64];
/// The tag of a packed reference that is an id of eight bytes.
const EIGHT_BYTES: u8 = 8;

/// What identifies a removed key. It is long, since a collision would keep a stranger out.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Fingerprint(pub u128);

impl Fingerprint {
    pub const DIGITS: usize = 32;

    /// Of the path, the value, and the reference as the user gave it.
    pub fn of(key: Key, value_type: ValueType) -> Self {
        // An emptied index of integers may become one of floats, in which 5.0 is the 5 that went.
        let (is_fraction, bits) = match Value::from_ordinal(value_type, key.value) {
            Value::Int(number) | Value::Time(number) => (0, number as u64),
            Value::Float(number) if number as i64 as f64 == number => (0, number as i64 as u64),
            Value::Float(number) => (1, number.to_bits()),
            _ => (1, key.value),
        };
        let mut text = [key.path, &[0, is_fraction], &bits.to_be_bytes()].concat();
        unpack_reference(key.tail, &mut text);
        Self(number(&Sha256::digest(text)[..16]))
    }

    /// Shows `act` the key that stands for it in a trie or a sorter.
    pub fn with_key<T>(self, act: impl FnOnce(Key) -> T) -> T {
        let mut reference = [EIGHT_BYTES; 9];
        reference[1..].copy_from_slice(&(self.0 as u64).to_be_bytes());
        act(Key { path: b"/", value: (self.0 >> 64) as u64, tail: &reference })
    }

    pub fn from_key(key: Key) -> Result<Self> {
        match (key.path, key.tail) {
            (b"/", [EIGHT_BYTES, low @ ..]) if low.len() == 8 => {
                Ok(Self(u128::from(key.value) << 64 | number(low)))
            }
            _ => Err(corrupt("a removed key's fingerprint is malformed")),
        }
    }
}

fn number(bytes: &[u8]) -> u128 {
    bytes.iter().fold(0, |number, &byte| number << 8 | u128::from(byte))
}

/// Whether a key of this index is a history's: a time, and a reference that ends in a commit id.
pub(crate) fn is_of_history(key: Key, value_type: ValueType, abbrev: Option<u8>) -> bool {
    let mut reference = Vec::new();
    unpack_reference(key.tail, &mut reference);
    let digits = reference.iter().rev().take_while(|byte| byte.is_ascii_hexdigit()).count();
    let kept = abbrev.map_or(usize::MAX, usize::from);
    value_type == ValueType::Time && COMMIT_ID_DIGITS.iter().any(|&whole| digits == whole.min(kept))
}

/// The removals of one version.
pub(crate) struct Takedowns {
    listed: BTreeSet<Fingerprint>,
    /// An index whose one level, if any, is the trie of fingerprints.
    trie: Snapshot,
}

impl Takedowns {
    pub fn read(snapshot: &Snapshot) -> Result<Self> {
        Self::of(snapshot, &snapshot.entry)
    }

    /// Those of `entry`, whose parts are read through `snapshot`.
    pub fn of(snapshot: &Snapshot, entry: &Entry) -> Result<Self> {
        let mut listed = BTreeSet::new();
        for (name, text) in notes_at(snapshot, entry.notes)? {
            let Some(first) = name.strip_prefix(TAKEDOWN_NOTE) else { continue };
            for digits in [first, &text].concat().as_bytes().chunks(Fingerprint::DIGITS) {
                let digits = str::from_utf8(digits).ok().filter(|d| d.len() == Fingerprint::DIGITS);
                let number = digits.and_then(|digits| u128::from_str_radix(digits, 16).ok());
                let damage = || snapshot.named(corrupt("a note of removed keys is malformed"));
                listed.insert(Fingerprint(number.ok_or_else(damage)?));
            }
        }
        let mut trie = snapshot.clone();
        let levels = entry.takedowns.iter().cloned().collect();
        trie.entry = Arc::new(Entry { levels, ..Entry::new(ValueType::Int) });
        Ok(Self { listed, trie })
    }

    pub fn count(&self) -> u64 {
        self.listed.len() as u64 + self.trie.entry.keys()
    }

    /// The fingerprint of `key`, if it was removed.
    pub fn find(&self, key: Key, value_type: ValueType) -> Result<Option<Fingerprint>> {
        if self.count() == 0 {
            return Ok(None);
        }
        let own = Fingerprint::of(key, value_type);
        let is_here = self.listed.contains(&own) || own.with_key(|key| self.trie.stores(key))?;
        Ok(is_here.then_some(own))
    }

    pub fn visit(&self, mut visit: impl FnMut(Fingerprint) -> Result<()>) -> Result<()> {
        self.listed.iter().copied().try_for_each(&mut visit)?;
        visit_keys(&self.trie, &self.trie.entry.levels, |key| {
            visit(Fingerprint::from_key(key).map_err(|error| self.trie.named(error))?)
        })
    }
}
