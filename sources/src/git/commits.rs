//! Lists commits with `git rev-list`.
//!
//! Times come from the raw headers, because git's own formats print nothing for one before 1970.

use std::collections::BTreeSet;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::ChildStdout;

use super::command::{Git, Process, failure};
use crate::options::SourceOptions;
use rscas_core::Result;

/// Only the start of a longer header is kept.
const MAX_LINE_BYTES: u64 = 1 << 20;

/// Picks commits by their id and their first parent's.
pub(super) type Watch = Box<dyn Fn(&str, Option<&str>) -> bool + Send>;

/// What a listing came across.
#[derive(Default)]
pub(super) struct Listed {
    /// How many commits have been handed out.
    pub(super) count: u64,
    /// Commits ever further from the tips, some of which will outlive a rewrite of the history.
    pub(super) landmarks: Vec<String>,
    /// Those that were picked, even merges that were not handed out.
    pub(super) watched: BTreeSet<String>,
}

pub(super) struct Commit {
    pub(super) id: String,
    /// The first parent of a merge.
    pub(super) mainline: Option<String>,
    /// Absent if the header has none that fits 64 bits.
    pub(super) time: Option<i64>,
}

/// The commits that are still to be read, newest first.
pub(super) struct Commits {
    process: Option<Process>,
    output: BufReader<ChildStdout>,
    time_header: &'static [u8],
    line: Vec<u8>,
    takes_merges: bool,
    watch: Watch,
    pub(super) listed: Listed,
}

impl Commits {
    /// `revisions` is the standard input of `rev-list`.
    pub(super) fn list(
        git: &Git,
        revisions: &str,
        options: &SourceOptions,
        watch: Watch,
    ) -> Result<Self> {
        let arguments = ["rev-list", "--stdin", "--header", "--parents", "--encoding=none"];
        let (process, mut input, output) = git.spawn(&arguments)?;
        // Git prints nothing before its input ends. If it stops reading, its status says why.
        let _ = input.write_all(revisions.as_bytes());
        Ok(Self {
            process: Some(process),
            output: BufReader::with_capacity(64 << 10, output),
            time_header: if options.author_time { b"author " } else { b"committer " },
            line: Vec::new(),
            takes_merges: options.merges,
            watch,
            listed: Listed::default(),
        })
    }

    /// The next commits: none at the end.
    pub(super) fn take(&mut self, most: usize) -> Result<Vec<Commit>> {
        std::iter::from_fn(|| self.next().transpose()).take(most).collect()
    }

    fn next(&mut self) -> Result<Option<Commit>> {
        while let Some(commit) = self.read_record()? {
            if commit.mainline.is_none() || self.takes_merges {
                self.listed.count += 1;
                if [8, 128, 2048].contains(&self.listed.count) {
                    self.listed.landmarks.push(commit.id.clone());
                }
                return Ok(Some(commit));
            }
        }
        Ok(None)
    }

    /// A record is a line of ids, the headers, an empty line and the message, and ends in NUL.
    fn read_record(&mut self) -> Result<Option<Commit>> {
        if !self.read_line()? {
            return self.process.take().map_or(Ok(()), Process::finish).map(|()| None);
        }
        let ids = String::from_utf8_lossy(&self.line);
        let mut ids = ids.split(' ');
        let id = ids.next().unwrap_or_default().to_owned();
        if !super::command::is_object_id(id.as_bytes()) {
            return Err(failure("rev-list printed something other than a commit"));
        }
        let first_parent = ids.next();
        if (self.watch)(&id, first_parent) {
            self.listed.watched.insert(id.clone());
        }
        let mainline = first_parent.filter(|_| ids.next().is_some()).map(str::to_owned);
        let mut time = None;
        while self.output.fill_buf().map_err(failure)?.first() != Some(&0)
            && self.read_line()?
            && !self.line.is_empty()
        {
            if self.line.starts_with(self.time_header) {
                time = time_of(&self.line);
            }
        }
        self.output.skip_until(0).map_err(failure)?;
        Ok(Some(Commit { id, mainline, time }))
    }

    fn read_line(&mut self) -> Result<bool> {
        self.line.clear();
        let mut limited = self.output.by_ref().take(MAX_LINE_BYTES);
        let length = limited.read_until(b'\n', &mut self.line).map_err(failure)?;
        if self.line.pop_if(|byte| *byte == b'\n').is_none() {
            self.output.skip_until(b'\n').map_err(failure)?;
        }
        Ok(length > 0)
    }
}

/// The seconds in `committer Name <address> 1600000000 +0200`.
pub(super) fn time_of(header: &[u8]) -> Option<i64> {
    let date = &header[memchr::memrchr(b'>', header)? + 1..];
    str::from_utf8(date).ok()?.split_ascii_whitespace().next()?.parse().ok()
}
