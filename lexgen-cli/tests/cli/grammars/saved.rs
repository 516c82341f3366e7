// größe 𝄞
#[derive(lexgen_runtime::Lexer, Debug, PartialEq)]
pub enum Token {
    /** A line end
    in a comment. */
    #[token(r"c
d")]
    Raw,
    #[token("e\
             f
")]
    Continued,
}
