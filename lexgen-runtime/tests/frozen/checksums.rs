//! A frozen file that is generated again pins nothing, so any change to one fails here.

use crate::checks::folder;
use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

/// The CRC of POSIX `cksum`.
fn cksum(bytes: &[u8]) -> u32 {
    let len = bytes.len().to_le_bytes();
    let len = &len[..len.len() - bytes.len().leading_zeros() as usize / 8];
    let shift = |crc: u32, _| (crc << 1) ^ ((crc >> 31) * 0x04C1_1DB7);
    let add = |crc: u32, &byte: &u8| (0..8).fold(crc ^ (u32::from(byte) << 24), shift);
    !bytes.iter().chain(len).fold(0, add)
}

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let entries = fs::read_dir(folder).unwrap();
    entries.map(|entry| entry.unwrap().path())
}

/// What `cksum */*` prints in a release's folder.
fn checksums(release: &Path) -> BTreeSet<String> {
    let lexers = entries(release).filter(|path| path.is_dir());
    let line = |file: PathBuf| {
        let (bytes, name) = (
            fs::read(&file).unwrap(),
            file.strip_prefix(release).unwrap(),
        );
        let name = name.to_str().unwrap().replace('\\', "/");
        format!("{} {} {name}", cksum(&bytes), bytes.len())
    };
    lexers.flat_map(|lexer| entries(&lexer)).map(line).collect()
}

#[test]
fn no_frozen_file_has_changed() {
    let releases = Vec::from_iter(entries(&folder("frozen")).filter(|path| path.is_dir()));
    assert!(!releases.is_empty());
    for release in releases {
        let stored = fs::read_to_string(release.join("checksums.txt")).unwrap();
        let (stored, actual) = (
            stored.lines().map(Into::into).collect(),
            checksums(&release),
        );
        let changed = Vec::from_iter(actual.symmetric_difference(&stored));
        assert!(
            changed.is_empty(),
            "restore these files of {}: {changed:#?}",
            release.display()
        );
    }
}
