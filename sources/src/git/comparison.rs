//! The rows of one commit, from a note that says which trees were compared.

use std::collections::BTreeSet;

use rscas_core::Result;

use super::columns::GitColumns;
use super::command::{Git, is_object_id};

/// Older versions of git let the setting override the flag.
pub(super) const UNREPLACED: [&str; 3] =
    ["--no-replace-objects", "-c", "core.useReplaceRefs=false"];
const NO_TREE: &str = "-";

/// All that decides the rows of one commit.
#[derive(Clone, PartialEq)]
pub(super) struct Comparison {
    pub(super) time: i64,
    /// The first parent's tree, if there is a parent.
    pub(super) base: Option<String>,
    pub(super) tree: String,
    /// The commit that gave the author and subject in its place, if those are kept.
    pub(super) replacement: Option<String>,
}

/// The rows of one commit.
pub(super) struct Rows {
    pub(super) time: i64,
    pub(super) texts: Vec<Vec<u8>>,
    /// Each path, with its cell in the column of changes.
    pub(super) changes: BTreeSet<(Vec<u8>, &'static str)>,
}

impl Comparison {
    pub(super) fn parse(text: &str) -> Option<Self> {
        let [time, base, tree, ref more @ ..] = text.split(' ').collect::<Vec<_>>()[..] else {
            return None;
        };
        let id = |text: &str| is_object_id(text.as_bytes()).then(|| text.to_owned());
        let base = if base == NO_TREE { None } else { Some(id(base)?) };
        let replacement = more.first().and_then(|text| id(text));
        Some(Self { time: time.parse().ok()?, base, tree: id(tree)?, replacement })
    }

    pub(super) fn text(&self) -> String {
        let text =
            format!("{} {} {}", self.time, self.base.as_deref().unwrap_or(NO_TREE), self.tree);
        self.replacement.iter().fold(text, |text, id| text + " " + id)
    }

    pub(super) fn rows(&self, git: &Git, id: &str, columns: &GitColumns) -> Result<Rows> {
        let arguments: &[&str] = match &self.base {
            None => &["ls-tree", "--full-tree", "--name-only"],
            Some(_) => &["diff-tree", "--no-renames", "--ignore-submodules=none", "--name-status"],
        };
        let mut arguments = [arguments, &["-r", "-z"]].concat();
        arguments.extend(
            self.base.as_deref().into_iter().chain([self.tree.as_str()]).chain(git.paths()),
        );
        let output = git.output(&arguments, "")?;
        let mut fields = output.split(|&byte| byte == 0).filter(|field| !field.is_empty());
        let changes = std::iter::from_fn(|| {
            let status = if self.base.is_some() { fields.next()?[0] } else { b'A' };
            Some((fields.next()?.to_vec(), columns.change(status)))
        });
        Ok(Rows {
            time: self.time,
            texts: self.texts(git, id, columns)?,
            changes: changes.collect(),
        })
    }

    fn texts(&self, git: &Git, id: &str, columns: &GitColumns) -> Result<Vec<Vec<u8>>> {
        if columns.texts() == 0 {
            return Ok(Vec::new());
        }
        let (format, id) = (columns.format() + "%x00", self.replacement.as_deref().unwrap_or(id));
        let arguments = ["rev-list", "--no-walk", "--encoding=UTF-8", &format, id];
        let output = git.output(&[&UNREPLACED[..], &arguments].concat(), "")?;
        Ok(output.split(|&byte| byte == 0).skip(1).take(columns.texts()).map(Vec::from).collect())
    }
}
