//! Runs git's plumbing on one repository, shielded from everything that could change its answer.
//!
//! The user's configuration and environment are dropped. The repository's own configuration must
//! be read, since it names the object format, so the settings by which it could start a program
//! are overridden.

use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, ChildStdin, ChildStdout, Command, Stdio};
use std::thread::{self, JoinHandle};

use rscas_core::internal::ErrorExt;
use rscas_core::message::printable;
use rscas_core::{Error, ErrorCode, Result};

const NO_FILE: &str = if cfg!(windows) { "NUL" } else { "/dev/null" };
const ENVIRONMENT: [(&str, &str); 8] = [
    ("GIT_CONFIG_NOSYSTEM", "1"),
    ("GIT_CONFIG_GLOBAL", NO_FILE),
    // A partial clone would fetch what it lacks, through a command that its configuration names.
    ("GIT_NO_LAZY_FETCH", "1"),
    ("GIT_ALLOW_PROTOCOL", "none"),
    ("GIT_TERMINAL_PROMPT", "0"),
    ("GIT_OPTIONAL_LOCKS", "0"),
    // Otherwise each commit costs a write.
    ("GIT_FLUSH", "0"),
    ("LC_ALL", "C"),
];
const SETTINGS: [&str; 3] = ["core.fsmonitor=", "core.useReplaceRefs=true", "color.ui=never"];
const MAX_COMPLAINT_BYTES: u64 = 2048;

/// A repository, by the absolute path of the `.git` folder or file, or of the bare folder,
/// and the paths in it that count.
pub(super) struct Git(PathBuf, Option<String>);

/// A running git command. It is ended when dropped.
pub(super) struct Process {
    child: Child,
    complaints: Option<JoinHandle<Vec<u8>>>,
}

impl Git {
    /// With `folder`, only the changes in that one count.
    pub(super) fn at(directory: &Path, folder: Option<&str>) -> Result<Self> {
        let pathspec = folder.map(|folder| format!(":(top,literal){folder}/"));
        Ok(Self(std::path::absolute(directory).map_err(failure)?, pathspec))
    }

    /// The last arguments of a command that lists files.
    pub(super) fn paths(&self) -> impl Iterator<Item = &str> {
        self.1.iter().flat_map(|pathspec| ["--", pathspec])
    }

    /// The top of the work tree, or the bare folder.
    pub(super) fn top(&self) -> &Path {
        self.0.parent().filter(|_| self.0.ends_with(".git")).unwrap_or(&self.0)
    }

    pub(super) fn spawn(&self, arguments: &[&str]) -> Result<(Process, ChildStdin, ChildStdout)> {
        let mut command = Command::new("git");
        for (name, _) in std::env::vars_os() {
            if name.as_encoded_bytes().starts_with(b"GIT_") {
                command.env_remove(name);
            }
        }
        // Git before 2.32 knows no GIT_CONFIG_GLOBAL, so it gets a home with nothing in it. With
        // none at all, git stops at any `~/` in the repository's configuration.
        command.env("HOME", NO_FILE).env_remove("XDG_CONFIG_HOME").envs(ENVIRONMENT);
        command.args(SETTINGS.iter().flat_map(|setting| ["-c", setting]));
        command.arg("--no-pager").arg("--git-dir").arg(&self.0).args(arguments);
        // Git looks for `.mailmap` in the folder where it runs.
        command.current_dir(self.top());
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut child = command.spawn().map_err(|error| {
            let advice = "install it, or pass --as folder to index the files instead";
            Error::new(ErrorCode::Io, format!("cannot run git ({error}); {advice}"))
        })?;
        let (input, output) = (child.stdin.take(), child.stdout.take());
        let complaints = child.stderr.take().map(|mut stream| {
            thread::spawn(move || {
                let mut text = Vec::new();
                // Only the exit status decides; the rest is drained so that git never blocks.
                let _ = stream.by_ref().take(MAX_COMPLAINT_BYTES).read_to_end(&mut text);
                let _ = io::copy(&mut stream, &mut io::sink());
                text
            })
        });
        let process = Process { child, complaints };
        let (input, output) = input.zip(output).ok_or_else(|| failure("it has no pipes"))?;
        Ok((process, input, output))
    }

    /// The lines that a command prints, given `input`.
    pub(super) fn lines(&self, arguments: &[&str], input: &str) -> Result<Vec<String>> {
        let output = self.output(arguments, input)?;
        Ok(String::from_utf8_lossy(&output).lines().map(str::to_owned).collect())
    }

    /// Where one of the repository's own files is, which for a worktree is elsewhere.
    pub(super) fn file(&self, name: &str) -> Result<PathBuf> {
        let mut path = self.output(&["rev-parse", "--git-path", name], "")?;
        path.pop();
        #[cfg(unix)]
        let path = <std::ffi::OsString as std::os::unix::ffi::OsStringExt>::from_vec(path);
        #[cfg(not(unix))]
        let path = String::from_utf8(path).map_err(failure)?;
        Ok(self.top().join(path))
    }

    /// Those of `ids` that the repository has.
    pub(super) fn present<'a>(&self, ids: impl Iterator<Item = &'a str>) -> Result<Vec<String>> {
        let asked: String = ids.flat_map(|id| [id, "\n"]).collect();
        if asked.is_empty() {
            return Ok(Vec::new());
        }
        let answers = self.lines(&["cat-file", "--batch-check=%(objectname)"], &asked)?;
        let present = asked.lines().zip(answers).filter(|(asked, found)| asked == found);
        Ok(present.map(|(_, id)| id).collect())
    }

    pub(super) fn output(&self, arguments: &[&str], input: &str) -> Result<Vec<u8>> {
        let (process, mut stdin, mut stdout) = self.spawn(arguments)?;
        let mut output = Vec::new();
        thread::scope(|scope| {
            // If git stops reading, its exit status says why.
            scope.spawn(move || stdin.write_all(input.as_bytes()));
            stdout.read_to_end(&mut output).map_err(failure)
        })?;
        process.finish()?;
        Ok(output)
    }
}

impl Process {
    /// Waits for the command, whose output must have been read to the end.
    pub(super) fn finish(mut self) -> Result<()> {
        let status = self.child.wait().map_err(failure)?;
        if status.success() {
            return Ok(());
        }
        let text = self.complaints.take().and_then(|thread| thread.join().ok()).unwrap_or_default();
        let mut lines: Vec<_> =
            text.trim_ascii().split(|&byte| byte == b'\n').map(printable).collect();
        lines.retain(|line| line.starts_with("fatal:") || line.starts_with("error:"));
        Err(if lines.is_empty() { failure(status) } else { failure(lines.join("; ")) })
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        // Both fail only if it has ended already.
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

pub(super) fn failure(cause: impl std::fmt::Display) -> Error {
    Error::new(ErrorCode::Io, format!("git failed: {cause}"))
}

/// Whether this is a whole SHA-1 or SHA-256 id.
pub(super) fn is_object_id(text: &[u8]) -> bool {
    matches!(text.len(), 40 | 64) && text.iter().all(u8::is_ascii_hexdigit)
}
