//! The crates, and where in each the lexer is.

use lexgen_bench_support::corpora::{Client, Corpus, Files};
use lexgen_published::Published;

use crate::extract::{Items, Port};
use crate::inputs::{self, Input};

/// The version of Logos that every crate is also measured with.
pub const NEWEST_LOGOS: &str = "0.16.2";

/// A published crate with a Logos lexer.
pub struct Entry {
    /// One of [`lexgen_published::CRATES`], which pins its version.
    pub name: &'static str,
    pub edition: &'static str,
    /// The last release of the Logos that it asks for.
    pub logos: &'static str,
    /// The first holds the token enum, and is given the driver.
    pub modules: &'static [Module],
    /// Paths that the modules use, and that nothing taken from the crate defines.
    pub root: &'static str,
    /// What the modules need besides Logos, as lines of a manifest.
    pub dependencies: &'static str,
    /// The type of the tokens, with `'s` for the text.
    pub token: &'static str,
    /// What the newest Logos needs changed.
    pub ports: &'static [Port],
    /// Defines `Tokens<'s>` and `tokens(text)`, and for arrays `Failure` and `extras()`.
    pub driver: &'static str,
    /// Why one enum cannot lex a whole file into arrays, if it cannot.
    pub no_arrays: Option<&'static str>,
    /// Defines the module `measured`, over the crate's own parser.
    pub whole_parse: Option<&'static str>,
    pub input: Input,
}

/// Items of a fetched file, as a module at the root of the generated package.
pub struct Module {
    pub name: &'static str,
    /// The package, if it is not the entry's own. It has the same version.
    pub package: Option<&'static str>,
    pub file: &'static str,
    pub items: Items,
}

impl Entry {
    /// A file of the crate, or of a crate that is released with it.
    pub fn file(&self, package: &'static str, path: &'static str) -> Corpus {
        let published = Published::named(self.name).expect("every entry is pinned");
        Corpus {
            client: Client::Cargo,
            package,
            version: published.package.version,
            files: Files::One(path),
        }
    }
}

const fn module(name: &'static str, file: &'static str, items: Items) -> Module {
    Module {
        name,
        package: None,
        file,
        items,
    }
}

impl Module {
    const fn of(mut self, package: &'static str) -> Self {
        self.package = Some(package);
        self
    }
}

const WHOLE: Items = Items::Except(&[]);
const SPANNED: &str = include_str!("../drivers/spanned.rs");

/// In the order of the rows.
pub const ALL: &[Entry] = &[
    Entry {
        name: "taplo",
        edition: "2021",
        logos: "0.12.1",
        modules: &[module(
            "lexer",
            "src/syntax.rs",
            Items::Except(&["Lang", "From", "SyntaxNode", "SyntaxToken", "SyntaxElement"]),
        )],
        root: "",
        dependencies: "",
        token: "SyntaxKind",
        ports: &[
            Port::DropErrorAttribute,
            Port::AllowGreedy,
            Port::Priority("IDENT_WITH_GLOB", 1),
        ],
        driver: SPANNED,
        no_arrays: None,
        whole_parse: None,
        input: inputs::TOML,
    },
    Entry {
        name: "cynic-parser",
        edition: "2024",
        logos: "0.14.4",
        modules: &[module("lexer", "src/lexer/tokens.rs", WHOLE)],
        root: "",
        dependencies: "",
        token: "Token<'s>",
        ports: &[Port::AllowGreedy],
        driver: SPANNED,
        no_arrays: None,
        whole_parse: Some(include_str!("../drivers/whole_cynic.rs")),
        input: inputs::GRAPHQL,
    },
    Entry {
        name: "lelwel",
        edition: "2024",
        logos: NEWEST_LOGOS,
        modules: &[module(
            "lexer",
            "src/frontend/lexer.rs",
            Items::Except(&[
                "use crate",
                "use codespan_reporting",
                "impl LexerError",
                "check_string",
                "tokenize",
            ]),
        )],
        root: "",
        dependencies: "",
        token: "Token",
        ports: &[],
        driver: SPANNED,
        no_arrays: None,
        whole_parse: Some(include_str!("../drivers/whole_lelwel.rs")),
        input: inputs::LELWEL,
    },
    Entry {
        name: "wac-parser",
        edition: "2021",
        logos: "0.14.4",
        modules: &[module(
            "lexer",
            "src/lexer.rs",
            Items::Only(&["use logos", "use std", "Error", "Token", "helpers"]),
        )],
        root: "",
        dependencies: "",
        token: "Token",
        ports: &[Port::AllowGreedy],
        driver: SPANNED,
        no_arrays: None,
        whole_parse: None,
        input: inputs::WAC,
    },
    Entry {
        name: "partiql-parser",
        edition: "2021",
        logos: "0.15.1",
        modules: &[
            module("partiql", "src/lexer/partiql.rs", WHOLE),
            module("comment", "src/lexer/comment.rs", WHOLE),
            module("embedded_doc", "src/lexer/embedded_doc.rs", WHOLE),
            module(
                "results",
                "src/lexer/mod.rs",
                Items::Only(&[
                    "use partiql_common",
                    "use crate",
                    "Spanned",
                    "SpannedResult",
                    "InternalLexResult",
                    "LexResult",
                    "From",
                ]),
            ),
            module("error", "src/error.rs", Items::Except(&["use thiserror"])),
            module("location", "src/syntax/location.rs", WHOLE).of("partiql-common"),
            module(
                "line_offset_tracker",
                "src/syntax/line_offset_tracker.rs",
                WHOLE,
            )
            .of("partiql-common"),
        ],
        root: "extern crate self as partiql_common;
            use partiql::Token;
            mod syntax { pub use crate::{line_offset_tracker, location}; }
            mod lexer { pub use crate::{comment::*, embedded_doc::*, results::*}; }",
        dependencies: r#"smallvec = "1""#,
        token: "Token<'s>",
        ports: &[Port::AllowGreedy],
        driver: include_str!("../drivers/partiql.rs"),
        no_arrays: Some("its wrapper starts other lexers for comments and embedded documents"),
        whole_parse: None,
        input: inputs::SQL,
    },
    Entry {
        name: "spade-parser",
        edition: "2024",
        logos: NEWEST_LOGOS,
        modules: &[
            module("lexer", "src/token.rs", Items::Except(&["use serde"])).of("spade-ast"),
            module("identifier", "src/name.rs", Items::Only(&["Identifier"])).of("spade-common"),
            module("interning", "src/interning.rs", WHOLE).of("spade-common"),
        ],
        root: "extern crate self as spade_common;
            use identifier as name;
            use interning::INTERNER;",
        dependencies: r#"bumpalo = "3"
            num = { package = "num-bigint", version = "0.4" }
            rustc-hash = "2""#,
        token: "TokenKind",
        ports: &[],
        driver: SPANNED,
        no_arrays: None,
        whole_parse: None,
        input: inputs::SPADE,
    },
    Entry {
        name: "jrsonnet-lexer",
        edition: "2024",
        logos: NEWEST_LOGOS,
        modules: &[
            module("lexer", "src/generated/syntax_kinds.rs", WHOLE),
            module("string_block", "src/string_block.rs", WHOLE),
        ],
        root: "mod generated { pub use crate::lexer as syntax_kinds; }",
        dependencies: "",
        token: "SyntaxKind",
        ports: &[],
        driver: SPANNED,
        no_arrays: None,
        whole_parse: None,
        input: inputs::JSONNET,
    },
    Entry {
        name: "mitex-lexer",
        edition: "2021",
        logos: "0.13.0",
        modules: &[
            module("lexer", "src/token.rs", WHOLE),
            module(
                "spec",
                "src/lib.rs",
                Items::Except(&["preludes", "query", "stream"]),
            )
            .of("mitex-spec"),
        ],
        root: "extern crate self as mitex_spec;
            pub use spec::CommandSpec;",
        dependencies: r#"fxhash = "0.2""#,
        token: "Token",
        ports: &[Port::AllowGreedy],
        driver: include_str!("../drivers/mitex.rs"),
        no_arrays: None,
        whole_parse: None,
        input: inputs::LATEX,
    },
    Entry {
        name: "ramhorns",
        edition: "2018",
        logos: "0.14.4",
        modules: &[module(
            "lexer",
            "src/template/parse.rs",
            Items::Only(&["use logos", "ParseError", "Tag", "Closing", "Braces"]),
        )],
        root: "",
        dependencies: "",
        token: "Piece",
        ports: &[],
        driver: include_str!("../drivers/ramhorns.rs"),
        no_arrays: Some("its parser morphs between two enums at each tag"),
        whole_parse: None,
        input: inputs::MUSTACHE,
    },
];

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_crates_are_those_whose_tests_are_run() {
        assert_eq!(ALL.len(), lexgen_published::CRATES.len());
        for entry in ALL {
            let logos = Published::named(entry.name).unwrap().logos;
            assert!(entry.logos.starts_with(logos), "{}", entry.name);
        }
    }
}
