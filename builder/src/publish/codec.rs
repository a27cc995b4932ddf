//! The compressor for columns.

use libdeflater::{CompressionLvl, Compressor};
use rscas_core::format::Compress;

/// Shorter columns never gain.
const MIN_COLUMN_BYTES: usize = 16;

pub(crate) struct Deflater {
    compressor: Compressor,
    out: Vec<u8>,
}

impl Deflater {
    /// For blocks, where compression is much of a build's time.
    pub fn quick() -> Self {
        Self::at(CompressionLvl::default())
    }

    /// For pages, which are few and which every cold query reads.
    pub fn thorough() -> Self {
        Self::at(CompressionLvl::best())
    }

    fn at(level: CompressionLvl) -> Self {
        Self { compressor: Compressor::new(level), out: Vec::new() }
    }
}

impl Compress for Deflater {
    fn deflate(&mut self, bytes: &[u8]) -> Option<&[u8]> {
        if bytes.len() < MIN_COLUMN_BYTES {
            return None;
        }
        self.out.resize(self.compressor.deflate_compress_bound(bytes.len()), 0);
        let length = self.compressor.deflate_compress(bytes, &mut self.out).ok()?;
        Some(&self.out[..length])
    }
}
