//! A rowan tree that keeps every byte. Blanks and comments are tokens and not skips, an error item
//! becomes a token too, and one enum names both tokens and nodes.

use lexgen_runtime::Lexer;
use rowan::{GreenNode, GreenNodeBuilder, SyntaxKind};

/// The kinds of tokens, and after them those that no pattern makes.
#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u16)]
#[expect(missing_docs, reason = "the patterns say it all")]
pub enum Kind {
    // A byte-order mark that no rule matches would be skipped, and so be lost.
    #[regex(r"[\s\u{FEFF}]+")]
    Blank,
    #[regex(";.*")]
    Comment,
    #[regex(r"\w+")]
    Atom,
    #[token("(")]
    Open,
    #[token(")")]
    Close,

    Error,
    List,
    Root,
}

impl From<Kind> for SyntaxKind {
    fn from(kind: Kind) -> Self {
        Self(kind as u16)
    }
}

/// Parses nested lists. Any input gives a tree, whose text is the input.
pub fn parse(source: &str) -> GreenNode {
    let (mut builder, mut open_lists) = (GreenNodeBuilder::new(), 0_usize);
    builder.start_node(Kind::Root.into());
    for (item, span) in Kind::lexer(source).spanned() {
        let kind = item.unwrap_or(Kind::Error);
        if kind == Kind::Open {
            builder.start_node(Kind::List.into());
            open_lists += 1;
        }
        builder.token(kind.into(), &source[span]);
        if kind == Kind::Close && open_lists > 0 {
            builder.finish_node();
            open_lists -= 1;
        }
    }
    (0..=open_lists).for_each(|_| builder.finish_node());
    builder.finish()
}
