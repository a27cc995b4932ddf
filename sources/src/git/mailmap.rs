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
    let id = content.unwrap_or_default().concat();
    let is_lacking = !id.is_empty()
        && !file.is_file()
        && git.present([&id[..]].into_iter()).unwrap_or_default().is_empty();
    if is_lacking {
        let notice = "this partial clone lacks .mailmap, so names are as the commits have them; \
                      `git cat-file -e HEAD:.mailmap` fetches it";
        ledger.note(source, notice);
    }
    let now = hash(if is_lacking { b"" } else { id.as_bytes() });
    let name = format!("mailmap:{}", hash(&[source.name.as_bytes(), &source.prefix].concat()));
    if context.known.get(&name).is_some_and(|before| *before != now) {
        let notice = ".mailmap has changed, and the rows that the index had keep their old names; \
                      --sync renews them";
        ledger.note(source, notice);
    }
    findings.resume.insert(name, now);
}
