//! The crates, at pinned versions.

/// A package in the registry.
#[derive(Clone, Copy, Debug)]
pub struct Package {
    pub name: &'static str,
    pub version: &'static str,
}

/// A published crate that lexes with Logos.
#[derive(Debug)]
pub struct Published {
    pub package: Package,
    /// The version of Logos that it was written for.
    pub logos: &'static str,
    /// Its dependencies that name Logos too, and so need the same line changed.
    pub companions: &'static [Package],
}

const fn package(name: &'static str, version: &'static str) -> Package {
    Package { name, version }
}

const fn published(name: &'static str, version: &'static str, logos: &'static str) -> Published {
    Published {
        package: package(name, version),
        logos,
        companions: &[],
    }
}

pub const CRATES: &[Published] = &[
    published("taplo", "0.14.0", "0.12"),
    published("cynic-parser", "0.11.2", "0.14"),
    published("lelwel", "0.10.4", "0.16"),
    published("wac-parser", "0.12.0", "0.14"),
    published("partiql-parser", "0.15.0", "0.15"),
    Published {
        companions: &[
            package("spade-ast", "0.20.0"),
            package("spade-common", "0.20.0"),
        ],
        ..published("spade-parser", "0.20.0", "0.16")
    },
    published("jrsonnet-lexer", "0.5.0-pre98", "0.16"),
    published("mitex-lexer", "0.2.4", "0.13"),
    published("ramhorns", "1.0.1", "0.14"),
];

impl Published {
    /// The crate of this name.
    pub fn named(name: &str) -> Option<&'static Self> {
        CRATES.iter().find(|known| known.package.name == name)
    }
}

impl Package {
    /// What Cargo calls the folder of its source.
    pub fn folder(self) -> String {
        format!("{}-{}", self.name, self.version)
    }
}
