// Each type that a callback can return, each way to call one, and each way to a payload.

#[derive(lexgen_runtime::Lexer, Debug)]
#[lexer(extras = u32, error = Fault, skip " +")]
#[lexer(skip("t", |s| s.extras += 10), skip("u", |_| Skip))]
#[lexer(skip("v[+-]", |s| result(s, ())), skip("w[+-]", |s| result(s, Skip)))]
pub enum Token<'s, N: std::str::FromStr = f32> {
    #[regex("a[-+?]?", |_| 1)]
    Payload(u8),
    #[regex("b[-+?]?", |s| passes(s).then_some(1))]
    PayloadOption(u8),
    #[regex("c[-+?]?", |s| result(s, 1))]
    PayloadResult(u8),
    #[regex("d[-+?]?", |s| filter(s, 1))]
    PayloadFilter(u8),
    #[regex("e[-+?]?", |s| filter_result(s, 1))]
    PayloadFilterResult(u8),
    #[regex("f[-+?]?", |s| s.extras += 1)]
    Unit,
    #[regex("g[-+?]?", |s| passes(s).then_some(()))]
    UnitOption,
    #[regex("h[-+?]?", |s| result(s, ()))]
    UnitResult,
    #[regex("i[-+?]?", |s| filter(s, ()))]
    UnitFilter,
    #[regex("j[-+?]?", |s| filter_result(s, ()))]
    UnitFilterResult,
    #[regex("k[-+?]?", passes)]
    Bool,
    #[regex("l[-+?]?", lexgen_runtime::skip)]
    Skipped,
    #[regex("m[-+?]?", |s| result(s, Skip))]
    SkippedResult,
    #[regex("n[-+?]?", |_| Token::Made)]
    Other,
    #[regex("o[-+?]?", |s| result(s, Token::Made))]
    OtherResult,
    #[regex("p[-+?]?", |s| filter(s, Token::Made))]
    OtherFilter,
    #[regex("q[-+?]?", |s| filter_result(s, Token::Made))]
    OtherFilterResult,
    #[regex("r[-+?]?", callback = constant(7))]
    Computed(u8),
    #[regex("s[-+?]?", |s| s.extras)]
    Extras(u32),
    Made,
    #[token("<", up_to_closer)]
    Bumped(&'s str),
    #[regex("A+")]
    Slice(&'s str),
    #[regex("B+")]
    Converted(String),
    #[regex("[0-9]+")]
    Parsed(u8),
    #[regex(r"[0-9]+\.[0-9]+")]
    Generic(N),
}
