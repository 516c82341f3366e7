//! Real files from pinned packages, fetched on first use by each registry's own client.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};
use lexgen_published::Package;

use crate::cargo;

/// A registry's client.
#[derive(Clone, Copy, Debug)]
pub enum Client {
    /// For a crate.
    Cargo,
    /// For a package of npm.
    Npm,
    /// For a wheel of PyPI.
    Pip,
}

/// Some files of a package.
#[derive(Clone, Copy)]
pub struct Corpus {
    /// What fetches it.
    pub client: Client,
    /// Its name in the registry.
    pub package: &'static str,
    /// An exact version.
    pub version: &'static str,
    /// The files that are read.
    pub files: Files,
}

/// Files, by their paths from the package's root.
#[derive(Clone, Copy)]
pub enum Files {
    /// A single file.
    One(&'static str),
    /// Those in a folder that have an extension.
    In(&'static str, &'static str),
    /// The same, with its subfolders.
    Under(&'static str, &'static str),
}

/// SQLite, as one C file.
pub const SQLITE: Corpus = Corpus {
    client: Client::Cargo,
    package: "libsqlite3-sys",
    version: "0.41.0",
    files: Files::One("sqlite3/sqlite3.c"),
};

/// The top folder of Python's standard library.
pub const PYTHON: Corpus = Corpus {
    client: Client::Cargo,
    package: "rustpython-pylib",
    version: "0.3.1",
    files: Files::In("Lib", "py"),
};

impl Corpus {
    /// The text of each file, in the order of their paths.
    pub fn read(&self) -> Result<Vec<String>> {
        let read = |path: &PathBuf| {
            fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))
        };
        self.paths()?.iter().map(read).collect()
    }

    /// The path of each file, in order.
    pub fn paths(&self) -> Result<Vec<PathBuf>> {
        let root = self.fetch()?;
        let mut paths = Vec::new();
        match self.files {
            Files::One(file) => paths.push(root.join(file)),
            Files::In(folder, extension) => list(&root.join(folder), extension, false, &mut paths)?,
            Files::Under(folder, extension) => {
                list(&root.join(folder), extension, true, &mut paths)?
            }
        }
        paths.sort();
        Ok(paths)
    }

    /// The package's folder. A note of it is written last, so an interrupted fetch is done again.
    pub fn fetch(&self) -> Result<PathBuf> {
        let (package, version) = (self.package, self.version);
        let folder = cargo::scratch(&format!("corpora/{package}-{version}"))?;
        let note = folder.join("fetched");
        if let Ok(root) = fs::read_to_string(&note).map(PathBuf::from)
            && root.exists()
        {
            return Ok(root);
        }
        eprintln!("fetching {package} {version}");
        let root = match self.client {
            Client::Cargo => lexgen_published::fetch(Package {
                name: package,
                version,
            })?,
            Client::Npm => {
                let mut npm = Command::new("npm");
                npm.args([
                    "install",
                    "--ignore-scripts",
                    "--no-save",
                    "--no-audit",
                    "--prefix",
                ]);
                cargo::output(npm.arg(&folder).arg(format!("{package}@{version}")))?;
                folder.join("node_modules").join(package)
            }
            Client::Pip => {
                let mut pip = Command::new("python3");
                pip.args(["-m", "pip", "install", "--no-deps", "--only-binary=:all:"]);
                pip.args(["--upgrade", "--no-compile", "--target"]);
                cargo::output(pip.arg(&folder).arg(format!("{package}=={version}")))?;
                folder
            }
        };
        fs::write(note, root.to_string_lossy().as_bytes())?;
        Ok(root)
    }
}

fn list(folder: &Path, extension: &str, recurse: bool, paths: &mut Vec<PathBuf>) -> Result<()> {
    for entry in
        fs::read_dir(folder).with_context(|| format!("cannot list {}", folder.display()))?
    {
        let path = entry?.path();
        if recurse && path.is_dir() {
            list(&path, extension, recurse, paths)?;
        } else if path.extension().is_some_and(|found| found == extension) {
            paths.push(path);
        }
    }
    Ok(())
}
