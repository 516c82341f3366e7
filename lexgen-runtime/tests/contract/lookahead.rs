//! A change of mode on a `Lookahead` is as if nothing had been peeked at.

use lexgen_runtime::{LexErrorKind, Lexer, MAX_MODE_DEPTH, Modes};

/// The extras count the words.
#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(modes(Inner, Raw), extras = usize, skip(" ", mode(Main, Inner)))]
#[lexer(skip("<", mode(Main, Inner), push = Inner), skip(">", mode = Inner, pop))]
enum Token {
    #[regex("[a-z]+", mode(Main, Inner), |scanner| scanner.extras += 1)]
    Word,
    #[token("(", mode(*), push = Inner)]
    Open,
    #[token(")", mode(*), pop)]
    Close,
    #[token("~", mode(Main, Inner), switch = Raw)]
    Switch,
    #[token("!", mode(Main, Inner), |scanner| scanner.set_modes(Modes::default()))]
    Reset,
    #[regex("[^()]+", mode = Raw)]
    Text,
}

#[test]
fn the_peeked_item_and_the_skips_before_it_are_lexed_again() {
    let mut tokens = Token::lexer("a <b c").lookahead();
    tokens.next();
    assert_eq!(tokens.peek(), Some(&(Ok(Token::Word), 3..4)));
    tokens.switch_mode(TokenMode::Raw);
    assert_eq!((tokens.span(), tokens.modes().depth()), (0..1, 0));
    assert_eq!(Vec::from_iter(tokens), [(Ok(Token::Text), 1..6)]);
}

#[test]
fn the_peeked_items_callback_runs_again() {
    let mut tokens = Token::lexer("a").lookahead();
    tokens.peek();
    tokens.switch_mode(TokenMode::Inner);
    assert_eq!(tokens.next(), Some((Ok(Token::Word), 0..1)));
    assert_eq!(tokens.extras, 2);
}

#[test]
fn a_peek_at_the_end_is_undone() {
    let mut tokens = Token::lexer("( ").lookahead();
    tokens.next();
    for _ in 0..2 {
        let error = tokens.peek().unwrap().0.as_ref().unwrap_err();
        assert_eq!(error.kind, LexErrorKind::UnclosedMode);
        tokens.switch_mode(TokenMode::Inner);
    }
    tokens.pop_mode();
    assert_eq!(tokens.peek(), None);
    tokens.switch_mode(TokenMode::Raw);
    assert_eq!(tokens.next(), Some((Ok(Token::Text), 1..2)));
}

#[test]
fn every_change_at_every_item_agrees_with_a_scanner_that_never_peeked() {
    macro_rules! change {
        ($lexer:expr, $choice:expr) => {
            match $choice {
                0 => $lexer.push_mode(TokenMode::Raw),
                1 => Ok($lexer.pop_mode()),
                2 => Ok($lexer.switch_mode(TokenMode::Inner)),
                _ => Ok($lexer.set_modes(Modes::default())),
            }
        };
    }
    for depth in [0, 1, 3, 4, 14, 16, 40, MAX_MODE_DEPTH] {
        let source = "(".repeat(depth) + "a <<b>>>><c(~d)) >>>> <!<e( ";
        let (mut scanner, mut tokens) = (Token::lexer(&source), Token::lexer(&source).lookahead());
        loop {
            for choice in 0..4 {
                let (mut expected, mut found) = (scanner.clone().spanned(), tokens.clone());
                found.peek();
                let mut found = found.clone();
                assert_eq!(change!(found, choice), change!(expected, choice));
                loop {
                    assert_eq!(
                        (found.span(), found.modes(), found.mode_opened_at()),
                        (expected.span(), expected.modes(), expected.mode_opened_at()),
                    );
                    let item = found.next();
                    assert_eq!(item, expected.next());
                    if item.is_none() || found.span().start + 20 < depth {
                        break;
                    }
                }
            }
            tokens.peek();
            if scanner.next().and(tokens.next()).is_none() {
                break;
            }
        }
    }
}
