//! Makes each panic in the module a bare trap.
//!
//! Nothing in a page can read a panic's message, and the package treats every trap alike. Without
//! the calls that word them, the optimiser drops their arguments and most of Rust's formatting.

use anyhow::{Result, ensure};
use walrus::{FunctionId, FunctionKind, Module};

/// Parts of the names of the standard library's functions that only ever panic.
const PANICKING: [&str; 9] = [
    "panicking::",
    "_index_fail",
    "slice_error_fail",
    "unwrap_failed",
    "expect_failed",
    "capacity_overflow",
    "handle_alloc_error",
    "raw_vec::handle_error",
    "cell::panic_already",
];

pub fn strip(module: &mut Module) -> Result<()> {
    let panics = |name: &str| PANICKING.iter().any(|part| name.contains(part));
    let local = module.funcs.iter().filter(|one| matches!(one.kind, FunctionKind::Local(_)));
    let found: Vec<FunctionId> =
        local.filter(|one| one.name.as_deref().is_some_and(panics)).map(|one| one.id()).collect();
    ensure!(!found.is_empty(), "the module names no function that panics; has it lost its names?");
    for id in found {
        let function = module.funcs.get_mut(id).kind.unwrap_local_mut();
        let mut body = function.builder_mut().func_body();
        body.instrs_mut().clear();
        body.unreachable();
    }
    Ok(())
}
