//! Rows that add up other rows, which an index would count a second time.

use rscas_core::Result;

use crate::refusal::{bad_input, shown};

const TOTALS: [&str; 6] = ["total", "totals", "total:", "grand total", "subtotal", "sum"];

/// Refuses the first cell of a path that is a word for a total.
#[inline]
pub(super) fn check_not_total(cell: &[u8]) -> Result<()> {
    if !TOTALS.iter().any(|word| cell.trim_ascii().eq_ignore_ascii_case(word.as_bytes())) {
        return Ok(());
    }
    Err(bad_input(format!(
        "{} looks like a row of totals; delete it, pass --skip-bad-rows, or start it with / if it \
         is a path",
        shown(cell)
    )))
}

/// A notice for a listing that has a folder right after its contents, as `du` prints it.
pub(super) fn folders_advice(paths: &[&[u8]]) -> Option<String> {
    let holds =
        |pair: &&[&[u8]]| pair[0].strip_prefix(pair[1]).is_some_and(|rest| rest.starts_with(b"/"));
    Some(format!(
        "folders such as {} have rows too, so a sum counts their contents twice; for files alone, \
         list them with find -type f -printf '%s %p\\n'",
        shown(paths.windows(2).find(holds)?[1])
    ))
}
