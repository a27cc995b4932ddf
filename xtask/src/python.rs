//! Private Python environments, under the target folder, for the jobs that need packages from PyPI.

use std::path::PathBuf;

use anyhow::Result;
use xshell::{Shell, cmd};

use crate::setup;

/// The `python` of an environment with the packages of `FOLDER/requirements.txt`.
pub fn with_requirements_of(shell: &Shell, folder: &str) -> Result<PathBuf> {
    let requirements = format!("{folder}/requirements.txt");
    let environment = crate::target_folder(shell).join("python").join(folder);
    let (python, installed_from) = (environment.join("bin/python"), environment.join("installed"));
    let wanted = shell.read_file(&requirements)?;
    if shell.read_file(&installed_from).is_ok_and(|installed| installed == wanted) {
        return Ok(python);
    }
    setup::programs(shell, &[("python3", "python3")])?;
    if cmd!(shell, "python3 -c 'import ensurepip'").quiet().output().is_err() {
        setup::install_debian_packages(shell, &["python3-venv"])?;
    }
    cmd!(shell, "python3 -m venv --clear {environment}").run()?;
    cmd!(shell, "{python} -m pip install --quiet --disable-pip-version-check -r {requirements}")
        .run()?;
    shell.write_file(installed_from, wanted)?;
    Ok(python)
}
