//! Decompresses raw DEFLATE: in Rust or, twice as fast, with libdeflate.

/// Whether `stored` fills `out` exactly.
#[cfg(not(feature = "libdeflate"))]
pub(super) fn inflate(stored: &[u8], out: &mut [u8]) -> bool {
    use miniz_oxide::inflate::decompress_slice_iter_to_slice;
    decompress_slice_iter_to_slice(out, [stored].into_iter(), false, true) == Ok(out.len())
}

/// Whether `stored` fills `out` exactly.
#[cfg(feature = "libdeflate")]
pub(super) fn inflate(stored: &[u8], out: &mut [u8]) -> bool {
    libdeflater::Decompressor::new().deflate_decompress(stored, out).is_ok_and(|n| n == out.len())
}
