//! The `rscas` command.

fn main() -> std::process::ExitCode {
    rscas::run_command()
}
