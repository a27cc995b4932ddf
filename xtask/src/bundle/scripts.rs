//! Turns the TypeScript into the npm package's entries and types, and into the explorer's page.

use std::path::Path;

use anyhow::{Context, Result};
use xshell::{Cmd, Shell};

use super::module::BINDINGS;
use crate::setup;

/// The files of web/src that the `exports` of package.json name.
const ENTRIES: &[&str] = &["index", "slim", "node", "slim-node"];

/// The npm packages inside the explorer, whose licences must travel with it.
pub const LIBRARIES: &[&str] = &["d3-array", "d3-hierarchy", "d3-time", "internmap", "preact"];

fn esbuild<'a>(shell: &'a Shell, folder: &Path) -> Result<Cmd<'a>> {
    Ok(setup::npm_tool(shell, "esbuild")?
        .args(["--bundle", "--format=esm", "--target=es2022", "--log-level=warning"])
        .arg(format!("--outdir={}", folder.display())))
}

/// Each entry is one file that imports no other, so that a script tag needs just one request.
/// None is minified: users' bundlers do that, and their stack traces stay readable.
pub fn package(shell: &Shell, folder: &Path) -> Result<()> {
    let sources = ENTRIES.iter().map(|entry| format!("web/src/{entry}.ts"));
    esbuild(shell, folder)?.arg("--external:node:*").args(sources).run()?;
    declarations(shell, folder)
}

/// Writes the entries' types and what those import, but none of the package's insides.
fn declarations(shell: &Shell, folder: &Path) -> Result<()> {
    let all = shell.create_temp_dir()?;
    let tsc = setup::npm_tool(shell, "tsc")?;
    tsc.args(["--project", "web/tsconfig.package.json", "--outDir"]).arg(all.path()).run()?;
    let bindings = shell.read_file(format!("{BINDINGS}/rscas_wasm.d.ts"))?;
    shell.write_file(all.path().join("generated/rscas_wasm.d.ts"), bindings)?;

    let mut pending: Vec<_> = ENTRIES.iter().map(|entry| Path::new(entry).to_owned()).collect();
    while let Some(module) = pending.pop() {
        let file = format!("{}.d.ts", module.display());
        if folder.join(&file).exists() {
            continue;
        }
        let text = shell.read_file(all.path().join(&file))?;
        let beside = module.parent().context("a module has no folder")?;
        let relative = text.split('"').filter(|quoted| quoted.starts_with('.'));
        pending.extend(relative.filter_map(|name| Some(beside.join(name.strip_suffix(".js")?))));
        shell.write_file(folder.join(&file), text)?;
    }
    Ok(())
}

/// The page asks for its files with `?v=VERSION`, so that no cache pairs old ones with new ones.
pub fn explorer(shell: &Shell, folder: &Path, version: &str) -> Result<()> {
    esbuild(shell, folder)?
        .arg("--minify")
        .args(["explorer=web/explorer/main.tsx", "explorer=web/explorer/styles/main.css"])
        .run()?;
    let mut script = shell.read_file(folder.join("explorer.js"))?;
    for library in LIBRARIES {
        let licence = shell.read_file(format!("node_modules/{library}/LICENSE"))?;
        script += &format!("/*! {library}\n{licence}*/\n");
    }
    shell.write_file(folder.join("explorer.js"), script)?;
    // It is most of the first screen's bytes, and many hosts compress nothing, or only text.
    let module = shell.read_binary_file(folder.with_file_name("npm").join("rscas.wasm"))?;
    shell.write_file(folder.join("rscas.wasm.gz"), super::gzip(&module)?)?;
    let page = shell.read_file("web/explorer/index.html")?;
    shell.write_file(folder.join("index.html"), page.replace("{version}", version))?;
    Ok(shell.copy_file("web/explorer/icon.svg", folder)?)
}
