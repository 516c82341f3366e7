//! `#[lexer(kind = Name)]`: the fieldless twin of a token enum.

use lexgen_runtime::{Lexer, Scanner};
use std::collections::HashSet;

#[derive(Lexer)]
#[lexer(kind = TokenKind, skip " ")]
#[repr(u8)]
enum Token<'s> {
    #[token(")")]
    Close = 9,
    #[regex("[a-z]+")]
    Name(&'s str) = 3,
    #[token("\0")]
    #[lexer(name = "NUL")]
    Nul = 200,
    #[token("\n")]
    r#NewLine,
    // Also the name of the associated type.
    Kind {
        depth: u8,
    } = 0,
}

fn tokens() -> Vec<Token<'static>> {
    let lexed = Token::lexer(") a\0\n").flatten();
    lexed.chain([Token::Kind { depth: 1 }]).collect()
}

#[test]
fn a_kind_is_the_variant_without_its_payload() {
    use TokenKind::{Close, Kind, Name, NewLine, Nul};
    let tokens = tokens();
    let kinds = Vec::from_iter(tokens.iter().map(Token::kind));
    assert!(matches!(
        tokens[..],
        [_, Token::Name("a"), .., Token::Kind { depth: 1 }]
    ));
    assert_eq!(kinds, [Close, Name, Nul, NewLine, Kind]);
    assert!(kinds.is_sorted());
    assert_eq!(HashSet::<&TokenKind>::from_iter(&kinds).len(), 5);
    assert_eq!(format!("{Name:?}"), "Name");
}

#[test]
fn kinds_are_numbered_by_position() {
    use lexgen_runtime::HasKind;
    for (index, token) in (0..).zip(tokens()) {
        assert_eq!(token.kind() as u16, index);
        assert_eq!(token.__variant(), Some(index));
        assert_eq!(Token::__kind_at(index), Some(HasKind::kind(&token)));
    }
    assert_eq!(Token::__kind_at(5), None);
    assert_eq!(Token::__kind_at(256), None);
}

#[test]
fn a_kind_is_called_what_its_token_is() {
    for token in tokens() {
        assert_eq!(token.kind().describe(), token.describe());
        assert_eq!(token.kind().fixed_text(), token.fixed_text());
    }
    const CLOSE: (&str, Option<&str>) = (
        Token::Close.kind().describe(),
        TokenKind::Close.fixed_text(),
    );
    assert_eq!(CLOSE, ("`)`", Some(")")));
}

#[test]
fn a_generic_token_has_a_kind_even_where_it_has_no_lexer() {
    #[derive(Lexer)]
    #[lexer(kind = Kind, lifetime = 'b)]
    enum Token<'a, 'b: 'a, N = u8, const SIZE: usize = 2>
    where
        N: Copy,
    {
        #[regex("[0-9]+")]
        Number(N),
        #[regex("[a-z]+")]
        Name(&'b str),
        Other(&'a [u8; SIZE]),
    }
    let lexed = Vec::from_iter(<Token>::lexer("7a").flatten());
    assert!(matches!(lexed[..], [Token::Number(7), Token::Name("a")]));
    assert_eq!(lexed[0].kind(), Kind::Number);
    // `()` cannot be parsed.
    let other = Token::<(), 1>::Other(&[0]);
    assert!(matches!(other, Token::Other([0])));
    assert_eq!(other.kind(), Kind::Other);
}

#[test]
fn without_the_setting_neither_name_is_taken() {
    #[derive(Lexer)]
    enum Token {
        #[token("a")]
        A,
    }
    struct TokenKind;
    impl Token {
        fn kind(&self) -> TokenKind {
            TokenKind
        }
    }
    let TokenKind = Token::A.kind();
    assert_eq!(Token::A.__variant(), None);
}

#[test]
fn a_callback_may_be_called_kind() {
    fn kind(scanner: &mut Scanner<'_, Token>) {
        scanner.extras += 1;
    }
    // A lexer without modes leaves their name free.
    #[derive(Lexer)]
    #[lexer(extras = u8, skip(" ", kind), kind = TokenMode)]
    enum Token {
        #[token("a", kind)]
        A,
    }
    let mut scanner = Token::lexer(" a");
    assert_eq!(scanner.next().unwrap().unwrap().kind(), TokenMode::A);
    assert_eq!(scanner.extras, 2);
}

/// Nothing here is called, and none of it may warn.
#[forbid(warnings, unused, missing_docs)]
mod quiet {
    use lexgen_runtime::Lexer;

    #[derive(Lexer)]
    #[lexer(kind = PublicKind)]
    #[non_exhaustive]
    pub enum Public {
        #[token("a")]
        #[deprecated]
        A,
    }

    #[derive(Lexer)]
    #[lexer(kind = NoKind, skip " ")]
    pub(super) enum Empty {}
}

#[test]
fn the_kinds_are_as_visible_as_the_enum() {
    use lexgen_runtime::HasKind;
    assert_eq!(quiet::Public::lexer("a").count(), 1);
    assert_eq!(quiet::Empty::__kind_at(0), None::<quiet::NoKind>);
}

#[test]
fn a_variant_may_have_any_name() {
    #[derive(Lexer)]
    #[lexer(kind = r#enum)]
    #[allow(non_camel_case_types)]
    enum Token {
        #[token("fn")]
        r#fn,
        #[token("k")]
        kind,
        #[token("d")]
        describe,
    }
    let kinds = Vec::from_iter(Token::lexer("fnkd").flatten().map(|token| token.kind()));
    assert_eq!(kinds, [r#enum::r#fn, r#enum::kind, r#enum::describe]);
    assert_eq!(r#enum::describe.describe(), "`d`");
}
