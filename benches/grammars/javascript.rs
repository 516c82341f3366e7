//! ECMAScript 2024. Templates nest through the mode stack.
//!
//! Only a parser can always tell a division from a regular expression. This lexer guesses from
//! the text before the slash, as editors do, so it needs its source whole and not as a stream.

use lexgen_runtime::{Lexer, Scanner};

#[rustfmt::skip]
#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(modes(Template))]
#[lexer(skip r"[\t\n\x0B\x0C\r\p{Zs}\u{2028}\u{2029}\u{FEFF}]+")]
#[lexer(skip r"(//|#!)[^\n\r\u{2028}\u{2029}]*")]
#[lexer(skip r"/\*(?s:.*?)\*/")]
#[lexer(subpattern digits = r"[0-9]+(_[0-9]+)*")]
#[lexer(subpattern radix = r"0[xX][0-9a-fA-F]+(_[0-9a-fA-F]+)*|0[oO][0-7]+(_[0-7]+)*|0[bB][01]+(_[01]+)*")]
#[lexer(subpattern escape = r"\\(\r\n|(?s:.))")]
#[lexer(subpattern code_point = r"\\u([0-9a-fA-F]{4}|\{[0-9a-fA-F]+\})")]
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

    #[regex(r"#?([\p{ID_Start}_$]|(?&code_point))([\p{ID_Continue}$\u{200C}\u{200D}]|(?&code_point))*")]
    Identifier,
    #[regex(r"((?&digits)(\.(?&digits)?)?|\.(?&digits))([eE][+-]?(?&digits))?|(?&radix)")]
    Number,
    #[regex("((?&digits)|(?&radix))n")]
    BigInt,
    #[regex(r#""([^"\\\n\r]|(?&escape))*""#)]
    #[regex(r"'([^'\\\n\r]|(?&escape))*'")]
    String,
    /// Comes from `division_or_regex`.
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

    #[token("/", division_or_regex)]
    Slash,
    #[token("/=", division_or_regex)]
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

const LINE_ENDS: [char; 4] = ['\n', '\r', '\u{2028}', '\u{2029}'];

fn division_or_regex(scanner: &mut Scanner<Token>) -> Token {
    let (before, literal) = scanner.source().split_at(scanner.span().start);
    let matched = scanner.slice().len();
    if expects_operand(before, literal)
        && let Some(length) = regex_length(literal.as_bytes())
    {
        scanner.bump(length - matched);
        Token::Regex
    } else if matched == 1 {
        Token::Slash
    } else {
        Token::SlashEq
    }
}

fn expects_operand(before: &str, literal: &str) -> bool {
    let before = before.trim_end_matches([' ', '\t']);
    if before.ends_with(LINE_ENDS) {
        // The line above may end in a comment, so go by the spacing.
        return !literal.starts_with("/ ") && !literal.starts_with("/= ");
    }
    let in_word = |c: char| c.is_alphanumeric() || c == '_' || c == '$';
    match &before[before.trim_end_matches(in_word).len()..] {
        "" => !before.ends_with([')', ']', '"', '\'', '`']) && !before.ends_with("++"),
        word => matches!(
            word,
            "return" | "typeof" | "case" | "else" | "yield" | "await"
        ),
    }
}

/// The length of the regular expression that starts `text`, flags included, if its line closes it.
fn regex_length(text: &[u8]) -> Option<usize> {
    let (mut end, mut in_class, mut is_escaped) = (1, false, false);
    loop {
        match text[end..] {
            // Not even a backslash carries it over one of the `LINE_ENDS`.
            [] | [b'\n' | b'\r', ..] | [0xE2, 0x80, 0xA8 | 0xA9, ..] => return None,
            _ if is_escaped => is_escaped = false,
            [b'\\', ..] => is_escaped = true,
            [b'[', ..] => in_class = true,
            [b']', ..] => in_class = false,
            [b'/', ..] if !in_class => break,
            _ => {}
        }
        end += 1;
    }
    let flags = text[end + 1..]
        .iter()
        .take_while(|c| c.is_ascii_alphabetic());
    Some(end + 1 + flags.count())
}
