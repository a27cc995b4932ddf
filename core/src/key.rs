//! Keys as the index stores them.

/// The longest path, in bytes, its leading `/` included.
pub const MAX_PATH_BYTES: usize = 8192;
/// The longest reference, in bytes.
pub const MAX_REFERENCE_BYTES: usize = 8192;
