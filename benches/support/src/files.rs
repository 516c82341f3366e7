//! Writing generated sources.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};

/// Leaves a file that already has this text alone, so that nothing is compiled again for it.
pub fn write_if_changed(path: &Path, text: &str) -> Result<()> {
    if fs::read(path).is_ok_and(|found| found == text.as_bytes()) {
        return Ok(());
    }
    fs::create_dir_all(path.parent().context("a file has no folder")?)?;
    fs::write(path, text).with_context(|| format!("cannot write {}", path.display()))
}

#[cfg(test)]
mod tests {
    use std::time::SystemTime;

    use super::*;
    use crate::cargo;

    #[test]
    fn an_unchanged_file_keeps_its_time() {
        let path = cargo::scratch("files-test").unwrap().join("src/lib.rs");
        let modified = || fs::metadata(&path).unwrap().modified().unwrap();
        write_if_changed(&path, "old").unwrap();
        let file = fs::File::options().write(true).open(&path).unwrap();
        file.set_modified(SystemTime::UNIX_EPOCH).unwrap();

        write_if_changed(&path, "old").unwrap();
        assert_eq!(modified(), SystemTime::UNIX_EPOCH);
        write_if_changed(&path, "new").unwrap();
        assert_eq!(fs::read_to_string(&path).unwrap(), "new");
    }
}
