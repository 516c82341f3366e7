//! Getting a package's source, by way of Cargo, so that its registry settings and its cache apply.

use crate::Package;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, io};

/// The root of this repository.
pub fn workspace_root() -> &'static Path {
    let mut folders = Path::new(env!("CARGO_MANIFEST_DIR")).ancestors();
    folders.nth(2).expect("this package is two folders deep")
}

/// The folder in which Cargo has unpacked the package. It is Cargo's own: read it, or copy it.
pub fn fetch(package: Package) -> io::Result<PathBuf> {
    if let Some(folder) = unpacked(package) {
        return Ok(folder);
    }
    // This downloads and unpacks the one package, and none of its dependencies.
    let output = Command::new(env!("CARGO"))
        .args(["info", &format!("{}@{}", package.name, package.version)])
        .current_dir(env::temp_dir())
        .output()?;
    unpacked(package).ok_or_else(|| {
        let said = String::from_utf8_lossy(&output.stderr);
        io::Error::other(format!("cannot fetch {}: {said}", package.folder()))
    })
}

fn unpacked(package: Package) -> Option<PathBuf> {
    let home = env::var_os("CARGO_HOME").map(PathBuf::from);
    let home = home.or_else(|| Some(env::home_dir()?.join(".cargo")))?;
    let registries = fs::read_dir(home.join("registry/src")).ok()?.flatten();
    registries
        .map(|registry| registry.path().join(package.folder()))
        .find(|folder| folder.join(".cargo-ok").exists())
}
