use lexgen_runtime::Lexer;

#[derive(Lexer)]
struct NotAnEnum;

#[derive(Lexer)]
union Overlaid {
    byte: u8,
}

#[derive(Lexer)]
enum NoRules {
    A,
}

#[derive(Lexer)]
enum Patterns {
    #[regex(HEX)]
    Constant,
    #[token('+')]
    Character,
    #[token(7)]
    Number,
    #[token]
    Bare,
    #[regex = "a"]
    Assigned,
    #[regex(priority = 1, "a")]
    Swapped,
    #[token("a" priority = 1)]
    NoComma,
}

#[derive(Lexer)]
enum Options {
    #[token("a", priorty = 1)]
    Misspelt,
    #[token("b", colour = 1)]
    Unknown,
    #[token("c", priority = 1, priority = 2)]
    Twice,
    #[token("d", priority = high)]
    NotANumber,
    #[token("e", priority = 3000000000)]
    TooHigh,
    #[token("f", ignore(accents))]
    Flag,
    #[token("g", ignore = case)]
    NoParentheses,
    #[token("h", followed_by("b"))]
    Context,
    #[token("i", "b")]
    Second,
    #[token("j", , priority = 1)]
    Comma,
    #[token("k", |_| true, |_| false)]
    TwoCallbacks,
    #[token("l", || true)]
    NoParameter,
    #[token("m", |s| s.slice() +)]
    BadClosure,
    #[token("n", allow_greedy = true)]
    Foreign,
    #[token("o", pop = Main)]
    PopTo,
    #[token("p", callback(check))]
    Called,
}

#[derive(Lexer)]
enum Shapes {
    #[token("a")]
    Two(u8, u8),
    #[token("b")]
    Named { text: String },
    Field(#[token("c")] u8),
    #[regex("c+")]
    Static(&'static str),
    #[lexer(skip " ")]
    Setting,
    #[lexer(name = "d", name = "e")]
    Renamed,
}

#[derive(Lexer)]
#[lexer(skipp " ")]
#[lexer(skip = " ")]
#[lexer(extras = u8, extras = u16)]
#[lexer(utf8 = no, backend = fast, deny_overlap = true)]
#[lexer(subpattern = "a")]
#[lexer(subpattern a = "a", subpattern a = "b")]
#[lexer(" ")]
#[regex("a")]
enum Settings {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(error(String, |_| "a", |_| "b"))]
#[lexer(type N = u8)]
#[lexer(export_dir = "graphs")]
enum Foreign {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(eror = String)]
enum BadError {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(extra = u8)]
enum BadExtras {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(utf = false)]
enum BadSource {
    #[token("a")]
    A,
}

#[derive(Lexer)]
enum NoModes {
    #[token("a", push = Text)]
    A,
}

#[derive(Lexer)]
#[lexer(modes(Text))]
enum Modes {
    #[token("a", push = Txet)]
    Misspelt,
    #[token("b", push = Text, pop)]
    Both,
    #[token("c", mode())]
    List,
}

#[derive(Lexer)]
#[lexer(modes(Main, Text, Text))]
enum Declared {
    #[token("a", mode(*))]
    A,
}

#[derive(Lexer)]
#[lexer(modes(Text))]
enum Unused {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(modes(Text))]
enum NoMain {
    #[token("a", mode = Text)]
    A,
}

#[derive(Lexer)]
enum Lifetimes<'src, 'pool> {
    #[regex("a")]
    A(&'src str),
    B(&'pool str),
}

#[derive(Lexer)]
#[lexer(lifetime = 'b)]
enum NoSuchLifetime<'a> {
    #[regex("a")]
    A(&'a str),
}

#[derive(Lexer)]
#[lexer(compat = logos, type N = u8)]
enum NoSuchType {
    #[token("a")]
    A,
}

#[derive(Lexer)]
enum OneModeForgotten {
    #[token("'", push = Text)]
    Open,
    #[regex("[^']+", mode = Text)]
    Content,
    #[token("'", mode = Text, pop)]
    Close,
}

#[derive(Lexer)]
#[lexer(modes(Text), skip " +", mode = Text)]
enum StrayOption {
    #[token("a", mode(*))]
    A,
}

#[derive(Lexer)]
#[lexer(type S = &str, error(u8, |_| 1), compat = Logos)]
enum BadDialect<S> {
    #[token("a")]
    A(S),
}

#[derive(Lexer)]
#[lexer(modes(Text))]
enum BareOptions {
    #[token("a", push, Text)]
    Push,
    #[token("b", mode = Text, |_| true, switch)]
    Switch,
}

fn main() {
    BareOptions::lexer("").count();
    StrayOption::lexer("").count();
    BadDialect::lexer("").count();
    OneModeForgotten::lexer("").count();
    NotAnEnum::lexer("").count();
    Overlaid::lexer("").count();
    NoRules::lexer("").count();
    Patterns::lexer("").count();
    Options::lexer("").count();
    Shapes::lexer("").count();
    Settings::lexer("").count();
    Foreign::lexer("").count();
    let _: Option<Result<_, String>> = BadError::lexer("").next();
    BadExtras::lexer("").extras += 1;
    BadSource::lexer(b"").count();
    NoModes::lexer("").count();
    Modes::lexer("").switch_mode(ModesMode::Text);
    Declared::lexer("").count();
    Unused::lexer("").count();
    NoMain::lexer("").count();
    Lifetimes::lexer("").count();
    NoSuchLifetime::lexer("").count();
    NoSuchType::lexer("").count();
}
