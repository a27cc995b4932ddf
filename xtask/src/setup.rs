//! Finds the tools that the jobs need, and installs those that are missing.

use std::path::PathBuf;

use anyhow::{Context, Result, bail};
use xshell::{Cmd, Shell, cmd};

/// The Rust target of the WebAssembly module.
pub const WASM_TARGET: &str = "wasm32-unknown-unknown";

/// The first `program` on `PATH`, or in the folder where Debian keeps servers.
pub fn find_program(program: &str) -> Option<PathBuf> {
    let path = std::env::var_os("PATH").unwrap_or_default();
    let file = format!("{program}{}", std::env::consts::EXE_SUFFIX);
    let folders = std::env::split_paths(&path).chain([PathBuf::from("/usr/sbin")]);
    folders.map(|folder| folder.join(&file)).find(|candidate| candidate.is_file())
}

/// Makes sure of each program, given with the Debian package that holds it.
pub fn programs(shell: &Shell, wanted: &[(&str, &str)]) -> Result<()> {
    let missing = wanted.iter().filter(|(program, _)| find_program(program).is_none());
    let packages: Vec<&str> = missing.map(|(_, package)| *package).collect();
    if packages.is_empty() { Ok(()) } else { install_debian_packages(shell, &packages) }
}

/// Installs these packages with apt, or says to install them where there is none.
pub fn install_debian_packages(shell: &Shell, packages: &[&str]) -> Result<()> {
    let names = packages.join(" ");
    if find_program("apt-get").is_none() {
        bail!("please install {names}: only on Debian and its kin is that done for you");
    }
    let is_root = cmd!(shell, "id -u").quiet().read()? == "0";
    let sudo = (!is_root).then_some("sudo");
    let apt = || cmd!(shell, "env {sudo...} env DEBIAN_FRONTEND=noninteractive apt-get -qq");
    apt()
        .arg("update")
        .run()
        .and_then(|()| {
            apt().args(["install", "-y", "--no-install-recommends"]).args(packages).run()
        })
        .with_context(|| format!("could not install {names}"))
}

/// Installs the packages of `package-lock.json`, unless just those are installed.
pub fn node_modules(shell: &Shell) -> Result<()> {
    const INSTALLED_FROM: &str = "node_modules/.installed-from";
    let lock = shell.read_file("package-lock.json")?;
    if shell.read_file(INSTALLED_FROM).is_ok_and(|installed| installed == lock) {
        return Ok(());
    }
    if find_program("node").is_none() {
        bail!("please install Node.js 20 or newer, with npm");
    }
    cmd!(shell, "npm ci --ignore-scripts --no-audit --no-fund").run()?;
    Ok(shell.write_file(INSTALLED_FROM, lock)?)
}

/// A command from `package.json`'s development dependencies.
pub fn npm_tool<'a>(shell: &'a Shell, name: &str) -> Result<Cmd<'a>> {
    node_modules(shell)?;
    Ok(shell.cmd(shell.current_dir().join("node_modules/.bin").join(name)))
}

/// A compiler that can build for [`WASM_TARGET`].
pub struct WasmCompiler<'a> {
    /// `cargo build` for that target.
    pub build: Cmd<'a>,
    /// Where that command writes.
    pub target_folder: PathBuf,
    /// Where the compiler keeps the standard library.
    pub sysroot: String,
}

/// The usual compiler if rustup has or can get the target, and otherwise Debian's, which builds
/// the standard library from source. `RSCAS_WASM_COMPILER=debian` asks for the second.
pub fn wasm_compiler(shell: &Shell) -> Result<WasmCompiler<'_>> {
    let sysroot = cmd!(shell, "rustc --print sysroot").quiet().read()?;
    let has_target = || shell.path_exists(format!("{sysroot}/lib/rustlib/{WASM_TARGET}/lib"));
    let wants_debian = shell.var("RSCAS_WASM_COMPILER").is_ok_and(|name| name == "debian");
    if !wants_debian
        && (has_target() || cmd!(shell, "rustup target add {WASM_TARGET}").run().is_ok())
    {
        let target_folder = crate::target_folder(shell);
        let build = cmd!(shell, "cargo build --target {WASM_TARGET}");
        return Ok(WasmCompiler { build, target_folder, sysroot });
    }

    eprintln!("Using Debian's compiler for {WASM_TARGET}.");
    let packages = ["rustc-web", "cargo-web", "rust-web-src"];
    if cmd!(shell, "dpkg --status {packages...}").quiet().output().is_err() {
        install_debian_packages(shell, &packages)?;
    }
    let host = cmd!(shell, "rustc --print host-tuple").quiet().read()?;
    // Two compilers in one folder would rebuild each other's work.
    let target_folder = crate::target_folder(shell).join("debian");
    let build = cmd!(shell, "/usr/bin/cargo build --target {WASM_TARGET}")
        .arg("-Zbuild-std=std,panic_abort")
        .env("CARGO_TARGET_DIR", &target_folder)
        .env("RUSTC", "/usr/bin/rustc")
        .env("RUSTC_BOOTSTRAP", "1")
        .env(
            "CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER",
            format!("{sysroot}/lib/rustlib/{host}/bin/rust-lld"),
        );
    let sysroot = cmd!(shell, "/usr/bin/rustc --print sysroot").quiet().read()?;
    Ok(WasmCompiler { build, target_folder, sysroot })
}
