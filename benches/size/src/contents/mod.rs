//! What a linked program loads from its file.

mod elf;
mod wasm;

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result};

/// Bytes, by name.
pub type Sizes = BTreeMap<String, i64>;

#[derive(Default)]
pub struct Contents {
    pub sections: Sizes,
    /// Jump tables and most constants have no symbol, so these add up to less than the sections.
    pub symbols: Sizes,
}

impl Contents {
    pub fn read(program: &Path) -> Result<Self> {
        let bytes = fs::read(program)?;
        let contents = match bytes.strip_prefix(wasm::HEADER) {
            Some(sections) => wasm::read(sections),
            None => elf::read(&bytes),
        };
        contents.with_context(|| format!("cannot read {}", program.display()))
    }

    /// What this has more of than `baseline` has, or less.
    pub fn minus(mut self, baseline: &Self) -> Self {
        for (sizes, others) in [
            (&mut self.sections, &baseline.sections),
            (&mut self.symbols, &baseline.symbols),
        ] {
            for (name, size) in others {
                *sizes.entry(name.clone()).or_default() -= size;
            }
            sizes.retain(|_, size| *size != 0);
        }
        self
    }

    pub fn bytes(&self) -> i64 {
        self.sections.values().sum()
    }

    fn add_section(&mut self, name: &str, size: u64) {
        *self.sections.entry(name.into()).or_default() += size as i64;
    }

    /// Copies of a generic function are added up. `main` loses its program's name, so that
    /// it can be set against the baseline's.
    fn add_symbol(&mut self, mangled: &str, size: u64) {
        let name = format!("{:#}", rustc_demangle::demangle(mangled));
        let name = match name.rsplit_once("::") {
            Some((_, "main")) => "main".into(),
            _ => name,
        };
        *self.symbols.entry(name).or_default() += size as i64;
    }
}
