//! What the crate `rscas` needs of a reader. It changes from one version to the next.

pub use crate::index::IndexExt;
pub use crate::place::{ensure_local, read_entry};
pub use crate::rows::RowsExt;
pub use crate::snapshot::{Resident, Snapshot};
pub use crate::whole::WholeKeys;
