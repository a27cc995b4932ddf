//! The command line: a file for each subcommand, with the output formats and the server that they use.

mod add;
mod arguments;
mod build;
mod check_host;
mod choice;
mod completions;
mod explore;
mod hints;
mod info;
mod link;
mod ls;
mod merge;
mod output;
mod progress;
mod query;
mod remarks;
mod remove;
mod selection;
mod serve;
mod server;
mod site;
mod source_flags;
mod terminal;
mod upgrade;
mod verify;

#[cfg(test)]
pub(crate) use {
    output::{Format, RowWriter},
    server::{ServeOptions, Server},
    source_flags::SourceFlags,
};

use crate::ErrorCode;
use clap::{CommandFactory, Parser};
use std::process::ExitCode;

const EXAMPLES: &str = "\
Examples:
  rscas explore                      index this folder or its history, and open the explorer
  rscas build ~/linux -o commits     index a git history
  rscas query commits '/**/ext*/*.c' --min 2021-06 --max 2021-06
  rscas query commits --words 'usb serial' --order desc --limit 50
  rscas site commits -o public       the index and the explorer, ready to upload";

/// Search a huge archive by path pattern and value range, from static files
#[derive(Parser)]
#[command(name = "rscas", version, after_help = EXAMPLES, max_term_width = 100)]
enum Command {
    Explore(explore::Arguments),
    Build(build::Arguments),
    Query(query::Arguments),
    Ls(ls::Arguments),
    Add(add::Arguments),
    Remove(remove::Arguments),
    Merge(merge::Arguments),
    Upgrade(upgrade::Arguments),
    Link(link::Arguments),
    Info(info::Arguments),
    Verify(verify::Arguments),
    Serve(serve::Arguments),
    Site(site::Arguments),
    Completions(completions::Arguments),
    CheckHost(check_host::Arguments),
}

/// Runs the `rscas` command on the arguments of this process.
pub fn main() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Explore(arguments) => explore::run(arguments),
        Command::Build(arguments) => build::run(arguments),
        Command::Query(arguments) => query::run(arguments),
        Command::Ls(arguments) => ls::run(arguments),
        Command::Add(arguments) => add::run(arguments),
        Command::Remove(arguments) => remove::run(arguments),
        Command::Merge(arguments) => merge::run(arguments),
        Command::Upgrade(arguments) => upgrade::run(arguments),
        Command::Link(arguments) => link::run(arguments),
        Command::Info(arguments) => info::run(arguments),
        Command::Verify(arguments) => verify::run(arguments),
        Command::Serve(arguments) => serve::run(arguments),
        Command::Site(arguments) => site::run(arguments),
        Command::Completions(arguments) => completions::run(arguments, Command::command()),
        Command::CheckHost(arguments) => check_host::run(arguments),
    };
    let Err(error) = outcome else { return ExitCode::SUCCESS };
    terminal::say(&format!("error: {error}"));
    let is_usage = matches!(
        error.code(),
        ErrorCode::BadArgument | ErrorCode::BadPattern | ErrorCode::BadBound
    );
    ExitCode::from(if is_usage { 2 } else { 1 })
}
