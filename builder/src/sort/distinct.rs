//! Estimates the number of distinct keys, which sets the default size of blocks.
//!
//! It is a HyperLogLog, so neither the order of the keys nor repeats change the figure. It uses only
//! arithmetic that gives the same result on every machine, since the index's bytes depend on it.

const INDEX_BITS: u32 = 10;
const REGISTERS: usize = 1 << INDEX_BITS;

pub(crate) struct DistinctCounter(Box<[u8; REGISTERS]>);

impl Default for DistinctCounter {
    fn default() -> Self {
        Self(Box::new([0; REGISTERS]))
    }
}

impl DistinctCounter {
    #[inline]
    pub fn add(&mut self, hash: u64) {
        let register = &mut self.0[hash as usize % REGISTERS];
        *register = (*register).max(hash.leading_zeros().min(40) as u8 + 1);
    }

    pub fn merge(&mut self, other: &Self) {
        self.0.iter_mut().zip(other.0.iter()).for_each(|(own, other)| *own = (*own).max(*other));
    }

    /// Within about 3%, but never much under a thousand.
    pub fn estimate(&self) -> u64 {
        let inverse_sum: u128 = self.0.iter().map(|&rank| 1u128 << (41 - rank)).sum();
        ((((REGISTERS * REGISTERS) as u128) << 41) * 72 / 100 / inverse_sum) as u64
    }
}
