//! A copy of a published crate, with the one line of its manifest changed.

use crate::{Edit, Package, Published, fetch, workspace_root};
use std::path::{Path, PathBuf};
use std::{fs, io};

/// What a copy's dependency `logos` stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Engine {
    /// The Logos that the crate was written for.
    OwnLogos,
    /// Logos 0.16, which a crate written for an older one may not build with.
    LatestLogos,
    /// This checkout's lexgen-logos, with the crate's [`edits`](Published::edits).
    Lexgen,
}

impl Engine {
    fn folder(self) -> &'static str {
        match self {
            Self::OwnLogos => "own-logos",
            Self::LatestLogos => "latest-logos",
            Self::Lexgen => "lexgen",
        }
    }

    /// What stands in place of the dependency's `version` line.
    fn requirement(self) -> Option<String> {
        match self {
            Self::OwnLogos => None,
            Self::LatestLogos => Some(r#"version = "0.16""#.to_owned()),
            Self::Lexgen => {
                let path = workspace_root().join("lexgen-logos");
                Some(format!("package = \"lexgen-logos\"\npath = {path:?}"))
            }
        }
    }
}

/// Copies the crate into `target/published`, as a workspace of its own, and returns its folder. Its
/// companions are copied beside it. A file that would not change is left alone, and is not rebuilt.
pub fn prepare(published: &Published, engine: Engine) -> io::Result<PathBuf> {
    let mut workspace = String::from(WORKSPACE);
    for &companion in published.companions {
        workspace += &patch(companion, &copy(companion, engine, "", &[])?);
    }
    let edits = if engine == Engine::Lexgen {
        published.edits
    } else {
        &[]
    };
    copy(published.package, engine, &workspace, edits)
}

/// [`prepare`], but the folder is that of the package which has the crate's tests.
pub fn prepare_tests(published: &Published, engine: Engine) -> io::Result<PathBuf> {
    let folder = prepare(published, engine)?;
    let Some(dependent) = published.tested_by else {
        return Ok(folder);
    };
    let workspace = WORKSPACE.to_owned() + &patch(published.package, &folder);
    copy(dependent, engine, &workspace, &[])
}

const WORKSPACE: &str = "\n[workspace]\n\n[patch.crates-io]\n";

fn patch(package: Package, folder: &Path) -> String {
    format!("{} = {{ path = {folder:?} }}\n", package.name)
}

fn copy(
    package: Package,
    engine: Engine,
    manifest_end: &str,
    edits: &[Edit],
) -> io::Result<PathBuf> {
    let from = fetch(package)?;
    let to = (workspace_root().join("target/published"))
        .join(engine.folder())
        .join(package.folder());
    for file in files(&from, Path::new(""))? {
        let (mut bytes, target) = (fs::read(from.join(&file))?, to.join(&file));
        if file == Path::new("Cargo.toml") {
            bytes = (swap(&String::from_utf8_lossy(&bytes), engine) + manifest_end).into();
        }
        for edit in edits.iter().filter(|edit| file == Path::new(edit.file)) {
            bytes = String::from_utf8_lossy(&bytes)
                .replace(edit.from, edit.to)
                .into();
        }
        // Cargo completes the lockfile, and it would have to again.
        let is_kept = |old: Vec<u8>| old == bytes || file == Path::new("Cargo.lock");
        if !fs::read(&target).is_ok_and(is_kept) {
            fs::create_dir_all(target.parent().unwrap_or(&to))?;
            fs::write(target, bytes)?;
        }
    }
    Ok(to)
}

/// The files under `root.join(folder)`, relative to `root`.
fn files(root: &Path, folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut found = Vec::new();
    for entry in fs::read_dir(root.join(folder))? {
        let path = folder.join(entry?.file_name());
        if root.join(&path).is_dir() {
            found.extend(files(root, &path)?);
        } else {
            found.push(path);
        }
    }
    Ok(found)
}

/// Cargo publishes a manifest with a table for each dependency, and a line for each key.
fn swap(manifest: &str, engine: Engine) -> String {
    let (requirement, mut table) = (engine.requirement(), "");
    let mut swapped = String::new();
    for line in manifest.lines() {
        if line.starts_with('[') {
            table = line;
        }
        let is_logos = table.ends_with("dependencies.logos]") && line.starts_with("version =");
        swapped += requirement.as_deref().filter(|_| is_logos).unwrap_or(line);
        swapped.push('\n');
    }
    swapped
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_version_of_logos_is_swapped() {
        let manifest = |version| {
            format!(
                "[dependencies.log]\nversion = \"1\"\n[dependencies.logos]\nversion = \"{version}\"\nfeatures = []\n[dependencies.x]\nversion = \"2\"\n"
            )
        };
        assert_eq!(
            swap(&manifest("0.13"), Engine::LatestLogos),
            manifest("0.16")
        );
        assert_eq!(swap(&manifest("0.13"), Engine::OwnLogos), manifest("0.13"));
    }
}
