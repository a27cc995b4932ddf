//! The `rscas` command.

/// With musl's own allocator, a scan on several threads takes twice as long.
#[cfg(target_env = "musl")]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    rscas::run_command()
}
