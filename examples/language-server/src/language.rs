//! The language, and what the editor calls its tokens.

use lexgen_runtime::Lexer;
use lsp_types::SemanticTokenType;

/// Unlike a compiler's lexer, this one keeps comments, and accepts a comment or a string that is still
/// being typed.
#[derive(Lexer, Clone, Copy, Debug)]
#[lexer(skip r"\s+")]
pub enum Token {
    #[regex(r"//[^\r\n]*")]
    #[regex(r"/\*(?s:.*?)(\*/|\z)")]
    Comment,
    #[regex(r#""([^"\\\r\n]|\\[^\r\n])*"?"#)]
    #[regex(r"'([^'\\\r\n]|\\[^\r\n])*'?")]
    String,
    #[regex(r"[0-9][0-9a-zA-Z_.]*")]
    Number,
    #[regex("break|char|const|continue|else|for|if|int|return|struct|void|while")]
    Keyword,
    #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*")]
    Name,
    #[regex(r"[-+*/%&|^~!<>=?]")]
    Operator,
    #[regex(r"[(){}\[\],.:;#]")]
    Punctuation,
}

/// The client is told these once, and from then on an index stands for each.
pub const LEGEND: [SemanticTokenType; 6] = [
    SemanticTokenType::COMMENT,
    SemanticTokenType::STRING,
    SemanticTokenType::NUMBER,
    SemanticTokenType::KEYWORD,
    SemanticTokenType::VARIABLE,
    SemanticTokenType::OPERATOR,
];

impl Token {
    /// Its index in [`LEGEND`], if it is highlighted.
    pub fn token_type(self) -> Option<u32> {
        match self {
            Self::Comment => Some(0),
            Self::String => Some(1),
            Self::Number => Some(2),
            Self::Keyword => Some(3),
            Self::Name => Some(4),
            Self::Operator => Some(5),
            Self::Punctuation => None,
        }
    }
}
