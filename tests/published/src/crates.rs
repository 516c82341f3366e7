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
    /// What `cargo test` needs to build its tests.
    pub test_arguments: &'static [&'static str],
    /// What the compiler's error asks for, if the manifest's line is not enough.
    pub edits: &'static [Edit],
    /// For a crate that has no tests: a dependent whose tests use its lexer.
    pub tested_by: Option<Package>,
}

/// A text to replace, wherever it is in a file.
#[derive(Debug)]
pub struct Edit {
    pub file: &'static str,
    pub from: &'static str,
    pub to: &'static str,
}

const fn package(name: &'static str, version: &'static str) -> Package {
    Package { name, version }
}

const fn published(name: &'static str, version: &'static str, logos: &'static str) -> Published {
    Published {
        package: package(name, version),
        logos,
        companions: &[],
        test_arguments: &[],
        edits: &[],
        tested_by: None,
    }
}

pub const CRATES: &[Published] = &[
    Published {
        edits: ERROR_VARIANTS_OF_TAPLO,
        ..published("taplo", "0.14.0", "0.12")
    },
    Published {
        // The test program `actual_schemas` includes files that the package lacks.
        test_arguments: &[
            "--features=report,pretty",
            "--lib",
            "--test=block_strings",
            "--test=executables",
            "--test=report",
            "--test=schema_coordinates",
            "--test=sdl",
        ],
        ..published("cynic-parser", "0.11.2", "0.14")
    },
    published("lelwel", "0.10.4", "0.16"),
    Published {
        // Its other two test programs need a dependency that the package does not name.
        test_arguments: &["--lib", "--test=parser"],
        ..published("wac-parser", "0.12.0", "0.14")
    },
    published("partiql-parser", "0.15.0", "0.15"),
    Published {
        companions: &[
            package("spade-ast", "0.20.0"),
            package("spade-common", "0.20.0"),
        ],
        ..published("spade-parser", "0.20.0", "0.16")
    },
    Published {
        tested_by: Some(package("jrsonnet-rowan-parser", "0.5.0-pre98")),
        ..published("jrsonnet-lexer", "0.5.0-pre98", "0.16")
    },
    published("mitex-lexer", "0.2.4", "0.13"),
    published("ramhorns", "1.0.1", "0.14"),
];

/// Two `#[error]` attributes go, and each of the four places that read an item unwraps it.
const ERROR_VARIANTS_OF_TAPLO: &[Edit] = &[
    Edit {
        file: "src/syntax.rs",
        from: "#[error]",
        to: "",
    },
    Edit {
        file: "src/util/escape.rs",
        from: "#[error]",
        to: "",
    },
    Edit {
        file: "src/util/escape.rs",
        from: "lexer.next()",
        to: "lexer.next().map(|item| item.unwrap_or(Escape::UnEscaped))",
    },
    Edit {
        file: "src/parser/mod.rs",
        from: "lexer.next()",
        to: "lexer.next().map(|item| item.unwrap_or(SyntaxKind::ERROR))",
    },
    Edit {
        file: "src/dom/node/nodes.rs",
        from: "new(self.value()).next()",
        to: "new(self.value()).next().map(|item| item.unwrap_or(SyntaxKind::ERROR))",
    },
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
