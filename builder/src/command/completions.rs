//! `rscas completions`: a script with which a shell completes commands and flags.

use std::io::{self, Write};

use super::terminal::written;
use crate::Result;

/// Print a completion script for a shell
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  rscas completions bash > ~/.local/share/bash-completion/completions/rscas
  rscas completions fish > ~/.config/fish/completions/rscas.fish")]
pub(super) struct Arguments {
    /// The shell
    shell: clap_complete::Shell,
}

pub(super) fn run(arguments: Arguments, mut command: clap::Command) -> Result<()> {
    // The generator panics if it cannot write, as to a closed pipe.
    let mut script = Vec::new();
    clap_complete::generate(arguments.shell, &mut command, "rscas", &mut script);
    written(io::stdout().write_all(&script))
}
