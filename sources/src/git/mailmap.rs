//! Notices that `.mailmap` has changed, since the rows that an index has keep their old names.

use super::ancestry::hash;
use super::command::Git;
use crate::ledger::Ledger;
use crate::list::Source;
use crate::report::{Findings, SourceContext};

pub(super) fn watch(
    git: &Git,
    source: &Source,
    context: &SourceContext,
    ledger: &mut Ledger,
    findings: &mut Findings,
) {
    let file = git.top().join(".mailmap");
    let content = match file.is_file() {
        true => git.lines(&["hash-object", "--no-filters", ".mailmap"], ""),
        false => git.lines(&["rev-parse", "--quiet", "--verify", "HEAD:.mailmap"], ""),
    };
    let now = hash(content.unwrap_or_default().concat().as_bytes());
    let name = format!("mailmap:{}", hash(&[source.name.as_bytes(), &source.prefix].concat()));
    if context.known.get(&name).is_some_and(|before| *before != now) {
        let notice = ".mailmap has changed, and the rows that the index had keep their old names; \
                      --sync renews them";
        ledger.note(source, notice);
    }
    findings.resume.insert(name, now);
}
