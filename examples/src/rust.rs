//! Rust 2024, with the token boundaries of rustc's own lexer.
//!
//! Three things here are beyond a plain list of patterns. Comments nest, which takes
//! `nested_until`. A raw string ends with as many `#` as it began with, which takes `until`.
//! `1.` is a float only where no range or method call follows, which takes trailing context.
//!
//! To rustc only `\n` ends a line: `\r` alone is a blank, or part of a comment.

use lexgen_runtime::Lexer;

#[rustfmt::skip]
#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(skip r"\p{Pattern_White_Space}+")]
#[lexer(skip r"//([^/!\n].*|//.*)?")]
#[lexer(skip(r"/\*", nested_until = r"\*/"))]
#[lexer(subpattern name = r"[\p{XID_Start}_]\p{XID_Continue}*")]
#[lexer(subpattern digits = r"[0-9][0-9_]*")]
#[lexer(subpattern exponent = r"[eE][+-]?_*(?&digits)")]
#[lexer(subpattern suffix = r"[a-zA-Z_][a-zA-Z0-9_]*")]
#[lexer(subpattern escape = r"\\(x[0-9a-fA-F]{2}|u\{[0-9a-fA-F_]+\}|.)")]
pub enum Token {
    #[token("as")]       As,
    #[token("async")]    Async,
    #[token("await")]    Await,
    #[token("break")]    Break,
    #[token("const")]    Const,
    #[token("continue")] Continue,
    #[token("crate")]    Crate,
    #[token("dyn")]      Dyn,
    #[token("else")]     Else,
    #[token("enum")]     Enum,
    #[token("extern")]   Extern,
    #[token("false")]    False,
    #[token("fn")]       Fn,
    #[token("for")]      For,
    #[token("if")]       If,
    #[token("impl")]     Impl,
    #[token("in")]       In,
    #[token("let")]      Let,
    #[token("loop")]     Loop,
    #[token("match")]    Match,
    #[token("mod")]      Mod,
    #[token("move")]     Move,
    #[token("mut")]      Mut,
    #[token("pub")]      Pub,
    #[token("ref")]      Ref,
    #[token("return")]   Return,
    #[token("self")]     SelfValue,
    #[token("Self")]     SelfType,
    #[token("static")]   Static,
    #[token("struct")]   Struct,
    #[token("super")]    Super,
    #[token("trait")]    Trait,
    #[token("true")]     True,
    #[token("type")]     Type,
    #[token("unsafe")]   Unsafe,
    #[token("use")]      Use,
    #[token("where")]    Where,
    #[token("while")]    While,
    #[token("_")]        Underscore,
    #[regex("abstract|become|box|do|final|gen|macro|override|priv|try|typeof|unsized|virtual|yield")]
    Reserved,

    #[regex("(r#)?(?&name)")]
    Identifier,
    #[regex("'(r#)?(?&name)")]
    Lifetime,

    // Before `Integer`, which would take the `e3` of `1e3` for a suffix.
    #[regex(r"(?&digits)(\.(?&digits)(?&exponent)?|(?&exponent))(?&suffix)?")]
    #[regex(r"(?&digits)\.", not_followed_by = r"[._\p{XID_Start}]")]
    Float,
    #[regex("((?&digits)|0b[01_]+|0o[0-7_]+|0x[0-9a-fA-F_]+)(?&suffix)?")]
    Integer,
    #[regex(r"b?'([^'\\\n]|(?&escape))'(?&suffix)?")]
    Character,
    #[regex(r#"[bc]?"([^"\\]|\\(?s:.))*"(?&suffix)?"#)]
    String,
    #[regex(r##"[bc]?r(?<fence>#*)""##, until = r#""\k<fence>(?&suffix)?"#)]
    RawString,
    #[regex(r"//!.*|///([^/\n].*)?")]
    // A plain `/*` goes to the skip, which comes first. It is here so that it nests in this one.
    #[regex(r"/\*(!|\*[^*/])?", nested_until = r"\*/")]
    DocComment,

    #[token("(")]   OpenParen,
    #[token(")")]   CloseParen,
    #[token("[")]   OpenBracket,
    #[token("]")]   CloseBracket,
    #[token("{")]   OpenBrace,
    #[token("}")]   CloseBrace,
    #[token(",")]   Comma,
    #[token(";")]   Semicolon,
    #[token(":")]   Colon,
    #[token("::")]  ColonColon,
    #[token(".")]   Dot,
    #[token("..")]  DotDot,
    #[token("...")] Ellipsis,
    #[token("..=")] DotDotEq,
    #[token("->")]  Arrow,
    #[token("=>")]  FatArrow,
    #[token("#")]   Hash,
    #[token("$")]   Dollar,
    #[token("?")]   Question,
    #[token("@")]   At,
    #[token("~")]   Tilde,
    #[token("+")]   Plus,
    #[token("-")]   Minus,
    #[token("*")]   Star,
    #[token("/")]   Slash,
    #[token("%")]   Percent,
    #[token("^")]   Caret,
    #[token("!")]   Bang,
    #[token("&")]   Amp,
    #[token("|")]   Pipe,
    #[token("&&")]  AmpAmp,
    #[token("||")]  PipePipe,
    #[token("<<")]  Shl,
    #[token(">>")]  Shr,
    #[token("=")]   Eq,
    #[token("+=")]  PlusEq,
    #[token("-=")]  MinusEq,
    #[token("*=")]  StarEq,
    #[token("/=")]  SlashEq,
    #[token("%=")]  PercentEq,
    #[token("^=")]  CaretEq,
    #[token("&=")]  AmpEq,
    #[token("|=")]  PipeEq,
    #[token("<<=")] ShlEq,
    #[token(">>=")] ShrEq,
    #[token("==")]  EqEq,
    #[token("!=")]  NotEq,
    #[token("<")]   Lt,
    #[token(">")]   Gt,
    #[token("<=")]  LtEq,
    #[token(">=")]  GtEq,
}
