//! The query engine as a WebAssembly module. The npm package drives it: that performs the requests
//! which a [`Reader`] names, and steps each [`Call`].
//!
//! Plain objects cross the boundary. `web/src/engine.ts` gives their types.

mod answer;
mod js;
mod question;
mod reader;
mod rows;

pub use reader::{Call, Reader};
