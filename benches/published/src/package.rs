//! A generated package: one crate's code, with one engine in the place of `logos`.

use std::path::PathBuf;

use lexgen_bench_runner::{Consumer, Engine};
use lexgen_bench_support::cargo;
use toml::{Table, toml};

use crate::catalog::{Entry, NEWEST_LOGOS};

/// What is written, and what the runner calls in it.
pub struct Package {
    pub name: String,
    pub manifest: Table,
    /// Paths from the package's root, with their contents.
    pub files: Vec<(PathBuf, String)>,
    pub implementation: Implementation,
    /// The module that holds `describe` and the consumers.
    pub module: &'static str,
    /// Each consumer with its function.
    pub consumers: Vec<(Consumer, &'static str)>,
    /// Whether the module also has `refill` and `describe_refilled`.
    pub refills: bool,
}

/// What provides the crate `logos`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Implementation {
    Lexgen,
    /// A version of Logos.
    Logos(&'static str),
}

impl Implementation {
    pub fn of(engine: Engine, entry: &Entry) -> Self {
        match engine {
            Engine::Lexgen => Self::Lexgen,
            Engine::Own => Self::Logos(entry.logos),
            Engine::Newest => Self::Logos(NEWEST_LOGOS),
        }
    }

    /// Those of the engines, each once, in the order of [`Engine`].
    pub fn all_of(engines: &[Engine], entry: &Entry) -> Vec<Self> {
        let mut engines = engines.to_vec();
        engines.sort();
        let mut all: Vec<_> = (engines.iter().map(|&engine| Self::of(engine, entry))).collect();
        all.dedup();
        all
    }

    /// The end of a package's name, and so a part of its symbols.
    pub fn name(self) -> String {
        match self {
            Self::Lexgen => "lexgen".into(),
            Self::Logos(version) => format!("logos-{}", version.replace('.', "-")),
        }
    }

    /// The value of `logos` among a manifest's dependencies.
    pub fn dependency(self) -> Table {
        match self {
            Self::Lexgen => {
                let path = cargo::workspace().join("lexgen-logos");
                let path = path.display().to_string();
                toml! { package = "lexgen-logos" path = path }
            }
            Self::Logos(version) => {
                let version = format!("={version}");
                toml! { package = "logos" version = version }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::catalog::ALL;

    #[test]
    fn a_crate_of_the_newest_logos_is_compiled_with_it_once() {
        let names = |name| {
            let entry = ALL.iter().find(|entry| entry.name == name).unwrap();
            let engines = [Engine::Newest, Engine::Lexgen, Engine::Own];
            let all = Implementation::all_of(&engines, entry).into_iter();
            all.map(Implementation::name).collect::<Vec<_>>()
        };
        assert_eq!(names("taplo"), ["lexgen", "logos-0-12-1", "logos-0-16-2"]);
        assert_eq!(names("lelwel"), ["lexgen", "logos-0-16-2"]);
    }
}
