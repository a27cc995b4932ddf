//! Compiles the WebAssembly module, and writes the bindings that the TypeScript imports.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};
use wasm_bindgen_cli_support::Bindgen;
use xshell::Shell;

use crate::setup::{self, WASM_TARGET};

/// Where the bindings go. Git ignores it.
pub const BINDINGS: &str = "web/src/generated";

/// Inlining a function into its one caller saves bytes, but what is left compresses worse.
const OPTIMISATIONS: [&str; 3] =
    ["-Oz", "--one-caller-inline-max-function-size=0", "--strip-target-features"];

/// Fills [`BINDINGS`], and returns the optimised module.
pub fn build(shell: &Shell) -> Result<Vec<u8>> {
    let compiled = compile(shell)?;
    let bindings = shell.current_dir().join(BINDINGS);
    shell.remove_path(&bindings)?;
    let mut output = Bindgen::new()
        .input_path(compiled)
        .no_modules(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .remove_name_section(true)
        .remove_producers_section(true)
        .generate_output()?;
    super::panics::strip(output.wasm_mut())?;
    output.emit(&bindings)?;

    // Bindings serve one instance for good. Made by a function, they let the package drop an
    // instance, which is the only way to give its memory back.
    let (script, types) = (bindings.join("rscas_wasm.js"), bindings.join("rscas_wasm.d.ts"));
    let (body, declared) = (shell.read_file(&script)?, shell.read_file(&types)?);
    let function = "export function newBindings()";
    // With `document` hidden they do not look for their script's URL, which a frame may lack.
    let wrapped = format!("{function} {{\nlet document;\n{body}\nreturn wasm_bindgen;\n}}\n");
    shell.write_file(script, wrapped)?;
    let exports = format!("{function}: typeof wasm_bindgen;\nexport type {{ wasm_bindgen }};\n");
    shell.write_file(types, declared + &exports)?;

    let file = bindings.join("rscas_wasm_bg.wasm");
    let optimiser = setup::npm_tool(shell, "wasm-opt")?;
    optimiser.args(OPTIMISATIONS).arg(&file).arg("-o").arg(&file).run()?;
    let module = shell.read_binary_file(&file)?;
    let home = cargo_home(shell)?.display().to_string();
    let names_home = module.windows(home.len()).any(|window| window == home.as_bytes());
    ensure!(!names_home, "the module names {home}, a folder of this machine");

    // A host's gzip does poorly on base64, so the module is compressed first.
    let mut packed = Vec::new();
    zopfli::compress(zopfli::Options::default(), zopfli::Format::Gzip, &module[..], &mut packed)?;
    let base64 = BASE64_STANDARD.encode(packed);
    shell.write_file(bindings.join("inline.js"), format!("export default \"{base64}\";\n"))?;
    shell.write_file(
        bindings.join("inline.d.ts"),
        "declare const wasmBase64: string;\nexport default wasmBase64;\n",
    )?;
    Ok(module)
}

fn compile(shell: &Shell) -> Result<PathBuf> {
    let compiler = setup::wasm_compiler(shell)?;
    // Sources are named in panic messages. A registry's folder is named after its host, and is
    // there only once something has been fetched.
    xshell::cmd!(shell, "cargo fetch --quiet --target {WASM_TARGET}").quiet().run()?;
    let registries = shell.read_dir(cargo_home(shell)?.join("registry/src")).unwrap_or_default();
    let mut renames = vec![(compiler.sysroot.into(), "rust"), (shell.current_dir(), "rscas")];
    renames.extend(registries.into_iter().map(|registry| (registry, "crates")));
    let flags: Vec<String> = renames
        .iter()
        .map(|(folder, name)| format!("--remap-path-prefix={}={name}", folder.display()))
        .collect();

    compiler
        .build
        .args(["--package", "rscas-wasm", "--profile", "wasm"])
        .env("CARGO_ENCODED_RUSTFLAGS", flags.join("\x1f"))
        .run()?;
    Ok(compiler.target_folder.join(WASM_TARGET).join("wasm/rscas_wasm.wasm"))
}

fn cargo_home(shell: &Shell) -> Result<PathBuf> {
    let chosen = shell.var_os("CARGO_HOME").map(PathBuf::from);
    chosen.or_else(|| Some(std::env::home_dir()?.join(".cargo"))).context("CARGO_HOME is not set")
}
