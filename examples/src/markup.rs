//! XML, and HTML without scripts: text, tags and attribute values each have a mode.

use lexgen_runtime::Lexer;

#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(modes(Tag, DoubleQuoted, SingleQuoted))]
#[lexer(skip r"<!--(?s:.*?)-->")]
#[lexer(skip(r"[ \t\r\n]+", mode = Tag))]
pub enum Token {
    #[regex("[^<&]+")]
    Text,
    #[regex(
        "&([a-zA-Z][a-zA-Z0-9]*|#[0-9]+|#[xX][0-9a-fA-F]+);",
        mode(Main, DoubleQuoted, SingleQuoted)
    )]
    Entity,
    #[regex(r"<!\[CDATA\[(?s:.*?)\]\]>")]
    CharacterData,
    #[regex(r"<[!?][a-zA-Z][^>]*>")]
    Declaration,
    #[token("<", push = Tag)]
    OpenTag,
    #[token("</", push = Tag)]
    OpenEndTag,

    #[regex(r"[a-zA-Z_:[^\x00-\x7F]][-a-zA-Z0-9_:.[^\x00-\x7F]]*", mode = Tag)]
    Name,
    #[token("=", mode = Tag)]
    Equals,
    #[token(">", mode = Tag, pop)]
    CloseTag,
    #[token("/>", mode = Tag, pop)]
    CloseEmptyTag,

    #[token("\"", mode = Tag, push = DoubleQuoted)]
    #[token("'", mode = Tag, push = SingleQuoted)]
    OpenQuote,
    #[regex(r#"[^"&]+"#, mode = DoubleQuoted)]
    #[regex("[^'&]+", mode = SingleQuoted)]
    Value,
    #[token("\"", mode = DoubleQuoted, pop)]
    #[token("'", mode = SingleQuoted, pop)]
    CloseQuote,
}
