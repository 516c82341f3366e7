//! Python 3.11, with the tokens of CPython's `tokenize`. An f-string is one token.
//!
//! The roles of the variants make the layout. A line break is a `Newline` only where it ends a
//! statement, so not on a blank line or inside brackets, and blocks get `Indent` and `Dedent`.

use lexgen_runtime::Lexer;

#[rustfmt::skip]
#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(skip r"[ \t\x0C]+")]
#[lexer(skip r"\\(\r\n?|\n)")]
#[lexer(subpattern digits = r"[0-9]+(_[0-9]+)*")]
#[lexer(subpattern exponent = r"[eE][+-]?(?&digits)")]
#[lexer(subpattern float = r"((?&digits)\.(?&digits)?|\.(?&digits))(?&exponent)?|(?&digits)(?&exponent)")]
#[lexer(subpattern prefix = r"[uU]|[rR][bBfF]?|[bBfF][rR]?")]
#[lexer(subpattern escape = r"\\(\r\n|(?s:.))")]
pub enum Token {
    #[token("False")]    False,
    #[token("None")]     None,
    #[token("True")]     True,
    #[token("and")]      And,
    #[token("as")]       As,
    #[token("assert")]   Assert,
    #[token("async")]    Async,
    #[token("await")]    Await,
    #[token("break")]    Break,
    #[token("class")]    Class,
    #[token("continue")] Continue,
    #[token("def")]      Def,
    #[token("del")]      Del,
    #[token("elif")]     Elif,
    #[token("else")]     Else,
    #[token("except")]   Except,
    #[token("finally")]  Finally,
    #[token("for")]      For,
    #[token("from")]     From,
    #[token("global")]   Global,
    #[token("if")]       If,
    #[token("import")]   Import,
    #[token("in")]       In,
    #[token("is")]       Is,
    #[token("lambda")]   Lambda,
    #[token("nonlocal")] Nonlocal,
    #[token("not")]      Not,
    #[token("or")]       Or,
    #[token("pass")]     Pass,
    #[token("raise")]    Raise,
    #[token("return")]   Return,
    #[token("try")]      Try,
    #[token("while")]    While,
    #[token("with")]     With,
    #[token("yield")]    Yield,

    #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*")]
    Name,
    #[regex("[1-9](_?[0-9])*|0(_?0)*|0[xX](_?[0-9a-fA-F])+|0[oO](_?[0-7])+|0[bB](_?[01])+")]
    Integer,
    #[regex("(?&float)")]
    Float,
    #[regex("((?&float)|(?&digits))[jJ]")]
    Imaginary,
    #[regex(r#"(?&prefix)?"([^"\\\r\n]|(?&escape))*""#)]
    #[regex(r"(?&prefix)?'([^'\\\r\n]|(?&escape))*'")]
    #[regex(r#"(?&prefix)?"""([^\\]|(?&escape))*?""""#)]
    #[regex(r"(?&prefix)?'''([^\\]|(?&escape))*?'''")]
    String,
    /// As trivia, it leaves a line blank, however far it is indented.
    #[regex(r"#[^\r\n]*")]
    #[lexer(trivia)]
    Comment,

    #[regex(r"\r\n?|\n")]
    #[lexer(newline)]
    Newline,
    #[lexer(indent)]
    Indent,
    #[lexer(dedent)]
    Dedent,
    #[lexer(end)]
    End,

    #[token("(")] #[lexer(opens)]  OpenParen,
    #[token(")")] #[lexer(closes)] CloseParen,
    #[token("[")] #[lexer(opens)]  OpenBracket,
    #[token("]")] #[lexer(closes)] CloseBracket,
    #[token("{")] #[lexer(opens)]  OpenBrace,
    #[token("}")] #[lexer(closes)] CloseBrace,

    #[token(",")]   Comma,
    #[token(":")]   Colon,
    #[token(";")]   Semicolon,
    #[token(".")]   Dot,
    #[token("...")] Ellipsis,
    #[token("->")]  Arrow,
    #[token(":=")]  ColonEq,
    #[token("!")]   Bang,
    #[token("+")]   Plus,
    #[token("-")]   Minus,
    #[token("*")]   Star,
    #[token("**")]  StarStar,
    #[token("/")]   Slash,
    #[token("//")]  SlashSlash,
    #[token("%")]   Percent,
    #[token("@")]   At,
    #[token("&")]   Amp,
    #[token("|")]   Pipe,
    #[token("^")]   Caret,
    #[token("~")]   Tilde,
    #[token("<<")]  Shl,
    #[token(">>")]  Shr,
    #[token("<")]   Lt,
    #[token(">")]   Gt,
    #[token("<=")]  LtEq,
    #[token(">=")]  GtEq,
    #[token("==")]  EqEq,
    #[token("!=")]  NotEq,
    #[token("=")]   Eq,
    #[token("+=")]  PlusEq,
    #[token("-=")]  MinusEq,
    #[token("*=")]  StarEq,
    #[token("**=")] StarStarEq,
    #[token("/=")]  SlashEq,
    #[token("//=")] SlashSlashEq,
    #[token("%=")]  PercentEq,
    #[token("@=")]  AtEq,
    #[token("&=")]  AmpEq,
    #[token("|=")]  PipeEq,
    #[token("^=")]  CaretEq,
    #[token("<<=")] ShlEq,
    #[token(">>=")] ShrEq,
}
