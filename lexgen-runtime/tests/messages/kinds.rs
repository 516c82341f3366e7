use lexgen_runtime::Lexer;

#[derive(Lexer)]
#[lexer(kind = "Sort")]
enum Quoted {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(kind = crate::PathKind)]
enum Path {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(kind)]
enum Bare {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(kind = TwiceKind)]
#[lexer(kind = TwiceKind)]
enum Twice {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(kind = Same)]
enum Same {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(kind = NestedMode)]
enum Nested {
    #[token("a", push = Main)]
    A,
}

#[derive(Lexer)]
#[lexer(kind = K)]
enum Generic<K> {
    #[token("1")]
    A(K),
}

#[derive(Lexer)]
#[lexer(kind = OtherKind)]
enum Other<'s> {
    #[regex("(")]
    A(&'s str),
}

#[derive(Lexer)]
#[lexer(kind = StructKind)]
struct Struct;

const NAME: &str = Other::A("").kind().describe();

fn main() {
    let _: Sort = Quoted::A.kind();
    let _: PathKind = Path::A.kind();
    let _: BareKind = Bare::A.kind();
    let _: TwiceKind = Twice::A.kind();
    let _: fn(&Struct) -> StructKind = Struct::kind;
    Same::A.kind().describe();
    Nested::A.kind().fixed_text();
    Generic::A(1).kind();
    let _ = Nested::lexer("").mode() == NestedMode::Main;
    let _ = Other::lexer(NAME).flatten().any(|token| token.kind() == OtherKind::A);
}
