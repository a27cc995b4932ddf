//! Where sources put the keys that they read.
//!
//! The traits are defined here so that the builder can implement them without compiling the sources.

use crate::column::CellRef;
use crate::{Result, Value};

/// Takes keys from one thread.
pub trait KeySink {
    /// Takes one key. A missing leading `/` is added, and a repeated key counts once.
    ///
    /// An error with the code `BadInput` is this key's fault, and leaves the sink usable: an empty
    /// or overlong path, a NUL in it, an overlong reference, a float that is not finite, or a value
    /// whose type does not go with the others. Integers and floats go together, as floats, while
    /// every integer is exactly a float.
    ///
    /// There is a cell for each column of the report, in their order. It is missing, or of that
    /// column's very type. Cells past their limits are `BadInput` too.
    fn push(
        &mut self,
        path: &[u8],
        value: Value,
        reference: &[u8],
        cells: &[CellRef],
    ) -> Result<()>;

    /// Hands over what is still buffered.
    fn finish(self: Box<Self>) -> Result<()>;
}

/// Hands out sinks. A sink is costly: use one for each thread, for as long as possible.
pub trait Destination: Sync {
    /// How many sinks may be open at once within the memory budget.
    fn threads(&self) -> usize;

    /// Opens a sink.
    fn sink(&self) -> Box<dyn KeySink + Send + '_>;
}
