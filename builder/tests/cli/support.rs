//! Runs the command in a temporary folder.

use std::path::PathBuf;
use std::process::Command;

pub struct Sandbox(tempfile::TempDir);

impl Sandbox {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// Writes a file, and the folders above it.
    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), bytes).unwrap();
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_rscas"));
        command.args(arguments).current_dir(self.0.path());
        command
    }

    /// The standard output of a command that must succeed.
    #[track_caller]
    pub fn run(&self, arguments: &[&str]) -> Vec<u8> {
        self.ending_in(arguments, 0).stdout
    }

    #[track_caller]
    pub fn text(&self, arguments: &[&str]) -> String {
        String::from_utf8(self.run(arguments)).unwrap()
    }

    /// The standard error of a command that must end with `status`.
    #[track_caller]
    pub fn fail(&self, arguments: &[&str], status: i32) -> String {
        String::from_utf8(self.ending_in(arguments, status).stderr).unwrap()
    }

    #[track_caller]
    fn ending_in(&self, arguments: &[&str], status: i32) -> std::process::Output {
        let output = self.command(arguments).output().unwrap();
        let said = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(status), "rscas {arguments:?} said: {said}");
        output
    }

    /// Every key of an index, as sorted TSV lines.
    #[track_caller]
    pub fn rows(&self, index: &str) -> Vec<String> {
        let tsv = self.run(&["query", index, "/**", "--format", "tsv"]);
        let mut rows: Vec<String> =
            String::from_utf8_lossy(&tsv).lines().map(str::to_owned).collect();
        rows.sort();
        rows
    }
}
