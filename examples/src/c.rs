//! C23, before preprocessing: a directive is a `#` and ordinary tokens.
//!
//! A backslash at the end of a line joins lines between tokens, in strings and in comments,
//! but not in the middle of a name, a number or an operator. A line ends in `\n`, `\r\n` or `\r`.

use lexgen_runtime::Lexer;

#[rustfmt::skip]
#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(skip r"[ \t\r\n\x0B\x0C]+")]
#[lexer(skip r"\\(\r\n?|\n)")]
#[lexer(skip r"//([^\r\n]|\\(\r\n?|\n))*")]
#[lexer(skip r"/\*(?s:.*?)\*/")]
#[lexer(subpattern digits = r"[0-9]+('[0-9]+)*")]
#[lexer(subpattern hex = r"[0-9a-fA-F]+('[0-9a-fA-F]+)*")]
#[lexer(subpattern exponent = r"[eE][+-]?(?&digits)")]
#[lexer(subpattern size = r"[lL]|ll|LL|wb|WB")]
#[lexer(subpattern precision = r"[fFlL]|d[fdl]|D[FDL]")]
#[lexer(subpattern encoding = r"u8|[uUL]")]
#[lexer(subpattern escape = r"\\(\r\n|(?s:.))")]
pub enum Token {
    #[token("alignas")]
    #[token("_Alignas")]       Alignas,
    #[token("alignof")]
    #[token("_Alignof")]       Alignof,
    #[token("_Atomic")]        Atomic,
    #[token("auto")]           Auto,
    #[token("_BitInt")]        BitInt,
    #[token("bool")]
    #[token("_Bool")]          Bool,
    #[token("break")]          Break,
    #[token("case")]           Case,
    #[token("char")]           Char,
    #[token("_Complex")]       Complex,
    #[token("const")]          Const,
    #[token("constexpr")]      Constexpr,
    #[token("continue")]       Continue,
    #[token("_Decimal32")]     Decimal32,
    #[token("_Decimal64")]     Decimal64,
    #[token("_Decimal128")]    Decimal128,
    #[token("default")]        Default,
    #[token("do")]             Do,
    #[token("double")]         Double,
    #[token("else")]           Else,
    #[token("enum")]           Enum,
    #[token("extern")]         Extern,
    #[token("false")]          False,
    #[token("float")]          Float,
    #[token("for")]            For,
    #[token("_Generic")]       Generic,
    #[token("goto")]           Goto,
    #[token("if")]             If,
    #[token("_Imaginary")]     Imaginary,
    #[token("inline")]         Inline,
    #[token("int")]            Int,
    #[token("long")]           Long,
    #[token("_Noreturn")]      Noreturn,
    #[token("nullptr")]        Nullptr,
    #[token("register")]       Register,
    #[token("restrict")]       Restrict,
    #[token("return")]         Return,
    #[token("short")]          Short,
    #[token("signed")]         Signed,
    #[token("sizeof")]         Sizeof,
    #[token("static")]         Static,
    #[token("static_assert")]
    #[token("_Static_assert")] StaticAssert,
    #[token("struct")]         Struct,
    #[token("switch")]         Switch,
    #[token("thread_local")]
    #[token("_Thread_local")]  ThreadLocal,
    #[token("true")]           True,
    #[token("typedef")]        Typedef,
    #[token("typeof")]         Typeof,
    #[token("typeof_unqual")]  TypeofUnqual,
    #[token("union")]          Union,
    #[token("unsigned")]       Unsigned,
    #[token("void")]           Void,
    #[token("volatile")]       Volatile,
    #[token("while")]          While,

    #[regex(r"[\p{XID_Start}_$][\p{XID_Continue}$]*")]
    Identifier,
    #[regex(r"((?&digits)|0[xX](?&hex)|0[bB][01]+('[01]+)*)([uU](?&size)?|(?&size)[uU]?)?")]
    Integer,
    #[regex(r"((?&digits)\.(?&digits)?|\.(?&digits))(?&exponent)?(?&precision)?")]
    #[regex(r"(?&digits)(?&exponent)(?&precision)?")]
    #[regex(r"0[xX]((?&hex)\.?|(?&hex)?\.(?&hex))[pP][+-]?(?&digits)(?&precision)?")]
    Floating,
    #[regex(r"(?&encoding)?'([^'\\\r\n]|(?&escape))+'")]
    Character,
    #[regex(r#"(?&encoding)?"([^"\\\r\n]|(?&escape))*""#)]
    String,

    #[token("(")]    OpenParen,
    #[token(")")]    CloseParen,
    #[token("[")]
    #[token("<:")]   OpenBracket,
    #[token("]")]
    #[token(":>")]   CloseBracket,
    #[token("{")]
    #[token("<%")]   OpenBrace,
    #[token("}")]
    #[token("%>")]   CloseBrace,
    #[token(",")]    Comma,
    #[token(";")]    Semicolon,
    #[token(":")]    Colon,
    #[token("::")]   ColonColon,
    #[token(".")]    Dot,
    #[token("...")]  Ellipsis,
    #[token("->")]   Arrow,
    #[token("?")]    Question,
    #[token("++")]   PlusPlus,
    #[token("--")]   MinusMinus,
    #[token("+")]    Plus,
    #[token("-")]    Minus,
    #[token("*")]    Star,
    #[token("/")]    Slash,
    #[token("%")]    Percent,
    #[token("&")]    Amp,
    #[token("|")]    Pipe,
    #[token("^")]    Caret,
    #[token("~")]    Tilde,
    #[token("!")]    Bang,
    #[token("<<")]   Shl,
    #[token(">>")]   Shr,
    #[token("&&")]   AmpAmp,
    #[token("||")]   PipePipe,
    #[token("<")]    Lt,
    #[token(">")]    Gt,
    #[token("<=")]   LtEq,
    #[token(">=")]   GtEq,
    #[token("==")]   EqEq,
    #[token("!=")]   NotEq,
    #[token("=")]    Eq,
    #[token("+=")]   PlusEq,
    #[token("-=")]   MinusEq,
    #[token("*=")]   StarEq,
    #[token("/=")]   SlashEq,
    #[token("%=")]   PercentEq,
    #[token("&=")]   AmpEq,
    #[token("|=")]   PipeEq,
    #[token("^=")]   CaretEq,
    #[token("<<=")]  ShlEq,
    #[token(">>=")]  ShrEq,
    #[token("#")]
    #[token("%:")]   Hash,
    #[token("##")]
    #[token("%:%:")] HashHash,
}
