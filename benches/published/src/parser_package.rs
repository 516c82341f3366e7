//! The packages that hold a whole crate, as published and with its `logos` swapped for lexgen.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use lexgen_bench_runner::{Consumer, Engine};
use toml::{Table, Value, toml};

use crate::catalog::Entry;
use crate::package::{Implementation, Package};

/// None for a crate whose parser is not measured. The newest Logos is measured only where it is
/// the crate's own, since the source is not edited.
pub fn all(entry: &Entry, engines: &[Engine]) -> Result<Vec<Package>> {
    let Some(driver) = entry.whole_parse else {
        return Ok(Vec::new());
    };
    let root = entry.file(entry.name, "Cargo.toml").fetch()?;
    let published: Table = fs::read_to_string(root.join("Cargo.toml"))?.parse()?;
    let mut files = Vec::new();
    read_sources(&root, Path::new("src"), &mut files)?;
    let library = (files.iter_mut()).find(|(path, _)| path == Path::new("src/lib.rs"));
    library.context("the crate has no src/lib.rs")?.1 += driver;

    let mut implementations = Implementation::all_of(engines, entry);
    let builds_unedited = [Implementation::Lexgen, Implementation::Logos(entry.logos)];
    implementations.retain(|found| builds_unedited.contains(found));
    let package = |implementation: Implementation| {
        let name = format!("whole-{}-{}", entry.name, implementation.name());
        Ok(Package {
            manifest: manifest(&published, &name, implementation)?,
            name,
            files: files.clone(),
            implementation,
            module: "measured",
            consumers: vec![(Consumer::WholeParse, "parse")],
            refills: false,
        })
    };
    implementations.into_iter().map(package).collect()
}

/// The library alone, under a name of its own, so that one program can link both copies.
fn manifest(published: &Table, name: &str, implementation: Implementation) -> Result<Table> {
    let edition = published["package"]["edition"].clone();
    let mut manifest = toml! {
        [package]
        name = name
        edition = edition
        autobins = false
        [lints.rust]
        warnings = "allow"
    };
    let kept = |(key, _): &(String, Value)| key == "dependencies" || key == "features";
    manifest.extend(published.clone().into_iter().filter(kept));
    let logos = (manifest.get_mut("dependencies")).and_then(|all| all.get_mut("logos"));
    *logos.context("the crate does not depend on logos")? = implementation.dependency().into();
    Ok(manifest)
}

fn read_sources(root: &Path, folder: &Path, files: &mut Vec<(PathBuf, String)>) -> Result<()> {
    for found in fs::read_dir(root.join(folder))? {
        let found = found?;
        let path = folder.join(found.file_name());
        if found.file_type()?.is_dir() {
            read_sources(root, &path, files)?;
        } else {
            files.push((path, fs::read_to_string(found.path())?));
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_logos_changes_among_the_dependencies() {
        let published = toml! {
            package = { name = "p", edition = "2021" }
            dependencies = { logos = "0.14", other = "1" }
            dev-dependencies = { heavy = "1" }
        };
        let manifest = manifest(&published, "copy", Implementation::Lexgen).unwrap();
        let dependencies = &manifest["dependencies"];
        assert_eq!(dependencies["logos"]["package"], "lexgen-logos".into());
        assert_eq!(dependencies["other"], "1".into());
        assert_eq!(manifest["package"]["name"], "copy".into());
        assert!(!manifest.contains_key("dev-dependencies"));
    }
}
