//! ECMAScript 2024, with regular expressions, and templates that nest through the mode stack.
//!
//! A `/` divides after a token that can end an operand, and otherwise starts a regular expression.
//! Only a parser can tell that this is wrong in these places:
//!
//! | After | The lexer takes | Which is wrong in |
//! |---|---|---|
//! | `)` | a division | `if (a) /b/.test(c)` |
//! | `++`, `--` | a division | `++/a/.lastIndex` |
//! | `of` | a division | `for (a of /b/.exec(c));` |
//! | a name or a string that ends a statement with no `;` | a division | `let a`, then a line `/b/.test(c)` |
//! | `}` | a regular expression | `a = {} / b / c` |
//! | `await` or `yield` as a variable | a regular expression | `await / a / b` |
//!
//! A keyword as a property, as in `a.default / b / c`, needs no parser: after a dot it is a name.
//!
//! A parser that peeks at the wrong token calls `switch_mode` on its `Lookahead`: with
//! [`TokenMode::Operand`] if it wants a regular expression, and with [`TokenMode::Operator`] if it
//! wants a division. The slash is lexed again, and its rule switches back to `Main`. After
//! an error item there, for a regular expression that is not closed, the parser has to do that.
//!
//! Left out are the `<!--` comments of old scripts, and a `\u{..}` of over six digits in a name.

use lexgen_runtime::Lexer;

#[rustfmt::skip]
#[allow(clippy::duplicated_attributes, reason = "it takes the modes of two skips for a repeat")]
#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(modes(Template, Operand, Operator))]
#[lexer(skip(r"([\t\x0B\x0C\p{Zs}\u{FEFF}]|(?&line_end))+", mode(Main, Operand, Operator)))]
#[lexer(skip(r"(//|\A#!)[^(?&line_end)]*", mode(Main, Operand, Operator)))]
#[lexer(skip(r"/\*", until = r"\*/", mode(Main, Operand, Operator)))]
#[lexer(subpattern line_end = r"[\n\r\u{2028}\u{2029}]")]
#[lexer(subpattern digits = r"[0-9]+(_[0-9]+)*")]
#[lexer(subpattern radix = r"0[xX][0-9a-fA-F]+(_[0-9a-fA-F]+)*|0[oO][0-7]+(_[0-7]+)*|0[bB][01]+(_[01]+)*")]
#[lexer(subpattern escape = r"\\(\r\n|(?s:.))")]
#[lexer(subpattern code_point = r"\\u([0-9a-fA-F]{4}|\{[0-9a-fA-F]{1,6}\})")]
#[lexer(subpattern name = r"([\p{ID_Start}_$]|(?&code_point))([\p{ID_Continue}$\u{200C}\u{200D}]|(?&code_point))*")]
#[lexer(subpattern class = r"\[([^\]\\(?&line_end)]|\\[^(?&line_end)])*\]")]
#[lexer(subpattern atom = r"[^*/\[\\(?&line_end)]|\\[^(?&line_end)]|(?&class)")]
#[lexer(subpattern regex = r"/(?&atom)((?&atom)|\*)*/[a-z]*")]
pub enum Token {
    #[token("await")]      Await,
    #[token("break")]      Break,
    #[token("case")]       Case,
    #[token("catch")]      Catch,
    #[token("class")]      Class,
    #[token("const")]      Const,
    #[token("continue")]   Continue,
    #[token("debugger")]   Debugger,
    #[token("default")]    Default,
    #[token("delete")]     Delete,
    #[token("do")]         Do,
    #[token("else")]       Else,
    #[token("enum")]       Enum,
    #[token("export")]     Export,
    #[token("extends")]    Extends,
    #[token("false")]      False,
    #[token("finally")]    Finally,
    #[token("for")]        For,
    #[token("function")]   Function,
    #[token("if")]         If,
    #[token("import")]     Import,
    #[token("in")]         In,
    #[token("instanceof")] Instanceof,
    #[token("let")]        Let,
    #[token("new")]        New,
    #[token("null")]       Null,
    #[token("return")]     Return,
    #[token("static")]     Static,
    #[token("super")]      Super,
    #[token("switch")]     Switch,
    #[token("this")]       This,
    #[token("throw")]      Throw,
    #[token("true")]       True,
    #[token("try")]        Try,
    #[token("typeof")]     Typeof,
    #[token("var")]        Var,
    #[token("void")]       Void,
    #[token("while")]      While,
    #[token("with")]       With,
    #[token("yield")]      Yield,

    #[regex("#?(?&name)")]
    // A keyword after a dot names a property.
    #[regex("[a-z]+", after = [Dot, QuestionDot], priority = 1)]
    Identifier,
    #[regex(r"((?&digits)(\.(?&digits)?)?|\.(?&digits))([eE][+-]?(?&digits))?|(?&radix)")]
    Number,
    #[regex("((?&digits)|(?&radix))n")]
    BigInt,
    #[regex(r#""([^"\\\n\r]|(?&escape))*""#)]
    #[regex(r"'([^'\\\n\r]|(?&escape))*'")]
    String,
    #[regex("(?&regex)", not_after = [
        Identifier, Number, BigInt, String, Regex, TemplateEnd, CloseParen, CloseBracket,
        PlusPlus, MinusMinus, False, Let, Null, Static, Super, This, True,
    ])]
    #[regex("(?&regex)", mode = Operand, switch = Main)]
    Regex,

    #[token("`", push = Template)]
    TemplateStart,
    /// A `$` that starts no substitution is a piece of its own.
    #[regex(r"([^`\\$]|(?&escape))+|\$", mode = Template)]
    TemplateText,
    #[token("${", mode = Template, push = Main)]
    Substitution,
    #[token("`", mode = Template, pop)]
    TemplateEnd,
    #[token("{", push = Main)]
    OpenBrace,
    #[token("}", pop)]
    CloseBrace,

    #[token("/", mode(Main, Operator), switch = Main)]
    Slash,
    #[token("/=", mode(Main, Operator), switch = Main)]
    SlashEq,
    /// `a?.5:1` is a conditional.
    #[token("?.", not_followed_by = "[0-9]")]
    QuestionDot,

    #[token("(")]    OpenParen,
    #[token(")")]    CloseParen,
    #[token("[")]    OpenBracket,
    #[token("]")]    CloseBracket,
    #[token(",")]    Comma,
    #[token(";")]    Semicolon,
    #[token(":")]    Colon,
    #[token(".")]    Dot,
    #[token("...")]  Ellipsis,
    #[token("=>")]   FatArrow,
    #[token("?")]    Question,
    #[token("??")]   QuestionQuestion,
    #[token("++")]   PlusPlus,
    #[token("--")]   MinusMinus,
    #[token("+")]    Plus,
    #[token("-")]    Minus,
    #[token("*")]    Star,
    #[token("**")]   StarStar,
    #[token("%")]    Percent,
    #[token("&")]    Amp,
    #[token("|")]    Pipe,
    #[token("^")]    Caret,
    #[token("~")]    Tilde,
    #[token("!")]    Bang,
    #[token("<<")]   Shl,
    #[token(">>")]   Shr,
    #[token(">>>")]  Ushr,
    #[token("&&")]   AmpAmp,
    #[token("||")]   PipePipe,
    #[token("<")]    Lt,
    #[token(">")]    Gt,
    #[token("<=")]   LtEq,
    #[token(">=")]   GtEq,
    #[token("==")]   EqEq,
    #[token("!=")]   NotEq,
    #[token("===")]  EqEqEq,
    #[token("!==")]  NotEqEq,
    #[token("=")]    Eq,
    #[token("+=")]   PlusEq,
    #[token("-=")]   MinusEq,
    #[token("*=")]   StarEq,
    #[token("**=")]  StarStarEq,
    #[token("%=")]   PercentEq,
    #[token("&=")]   AmpEq,
    #[token("|=")]   PipeEq,
    #[token("^=")]   CaretEq,
    #[token("<<=")]  ShlEq,
    #[token(">>=")]  ShrEq,
    #[token(">>>=")] UshrEq,
    #[token("&&=")]  AmpAmpEq,
    #[token("||=")]  PipePipeEq,
    #[token("??=")]  QuestionQuestionEq,
}
