// A crate's own names, among them those of lexgen's methods, keep their meaning.

macro_rules! tokens {
    ($name:ident { $($variant:ident = $pattern:literal $(=> $callback:path)?),* }) => {
        #[derive(logos::Logos, Clone, Debug)]
        #[logos(crate = logos, error = Error)]
        pub enum $name { $(#[regex($pattern $(, $callback)?)] $variant,)* }
    };
}

tokens!(Token { Error = "e", Source = "s" => is_late, Extras = "x+" => check });

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Error;

fn is_late(lex: &mut logos::Lexer<Token>) -> bool {
    lex.location() > 0
}

fn check(lex: &mut logos::Lexer<Token>) -> bool {
    lex.mode() == "xx"
}

trait Additions {
    fn location(&self) -> usize;
    fn mode(&self) -> String;
    fn seek(&mut self) -> usize;
}

impl Additions for logos::Lexer<'_, Token> {
    fn location(&self) -> usize {
        self.span().start
    }

    fn mode(&self) -> String {
        self.slice().to_owned()
    }

    fn seek(&mut self) -> usize {
        self.count()
    }
}

trait Describe {
    fn describe(&self) -> u8 {
        1
    }
}

impl Describe for Token {}

struct Lexer<'s>(logos::Lexer<'s, Token>);

impl Token {
    fn lexer(source: &str) -> Lexer<'_> {
        Lexer(logos::Logos::lexer(source))
    }
}

pub fn observe() -> Vec<String> {
    use logos::Logos;
    let mut seen = items!(
        <Token as Logos>::lexer,
        crate::texts(&["e", "s", "x", "?"], 3)
    );
    seen.push(format!(
        "{} {}",
        Token::lexer("ese").0.seek(),
        Token::Error.describe()
    ));
    seen
}
