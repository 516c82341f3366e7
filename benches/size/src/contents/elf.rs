//! The sections and symbols of an ELF program.

use std::collections::HashSet;

use anyhow::Result;
use object::elf::SHF_ALLOC;
use object::{Object, ObjectSection, ObjectSymbol, SectionFlags};

use super::Contents;

pub fn read(bytes: &[u8]) -> Result<Contents> {
    let file = object::File::parse(bytes)?;
    let mut contents = Contents::default();
    let mut loaded = HashSet::new();
    for section in file.sections() {
        let is_in_memory = matches!(
            section.flags(),
            SectionFlags::Elf { sh_flags } if sh_flags & u64::from(SHF_ALLOC) != 0
        );
        if is_in_memory && section.file_range().is_some() {
            contents.add_section(section.name()?, section.size());
            loaded.insert(section.index());
        }
    }
    // Functions that were merged have several names for one address.
    let mut addresses = HashSet::new();
    for symbol in file.symbols().filter(|symbol| symbol.size() > 0) {
        let is_loaded = (symbol.section_index()).is_some_and(|index| loaded.contains(&index));
        if is_loaded && addresses.insert(symbol.address()) {
            contents.add_symbol(symbol.name()?, symbol.size());
        }
    }
    Ok(contents)
}
