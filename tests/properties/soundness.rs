//! No safe use of the API, the hidden part included, reads out of bounds or makes an invalid `&str`.
//!
//! Misuse may panic. What it returns instead is checked here; that it reads nothing else on the way
//! is for a debug build's own checks, or a sanitizer, to see.

use fastrand::Rng;
use lexgen_runtime::__private::{
    self as hidden, Action, ByteSet, Flow, Found, Input, Interpreted, Interpreter, Situation,
    Table, Test,
};
use lexgen_runtime::{LexError, Lexer, MainOnly, Reader, Scanner, Step, Stream, Streamable};
use lexgen_test_grammars::seeds;
use std::cell::Cell;
use std::io::{self, Read};
use std::panic::{AssertUnwindSafe, catch_unwind};

const TEXT: &str = "aé€😀 if \"ß\" größe_and_a_name_that_fills_a_vector 😀";
const ROUNDS: u64 = 300;

fn caught<R>(call: impl FnOnce() -> R) -> Option<R> {
    catch_unwind(AssertUnwindSafe(call)).ok()
}

/// Mostly in or near the text.
fn offset(rng: &mut Rng) -> usize {
    match rng.u8(..8) {
        0 => usize::MAX - rng.usize(..20),
        _ => rng.usize(..TEXT.len() + 20),
    }
}

/// Whether the text is UTF-8, as its type claims. The answer is used outside of `caught`.
fn is_text(text: &str) -> bool {
    str::from_utf8(text.as_bytes()).is_ok()
}

fn assert_lends_text<'s, T: Lexer<'s, Source = str>>(scanner: &Scanner<'s, T>) {
    let source = scanner.source().as_bytes().as_ptr_range();
    for lent in [caught(|| scanner.slice()), caught(|| scanner.remainder())]
        .into_iter()
        .flatten()
    {
        let range = lent.as_bytes().as_ptr_range();
        assert!(source.start <= range.start && range.end <= source.end && is_text(lent));
    }
    caught(|| scanner.location());
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip " +")]
enum Token<'s> {
    #[token("if")]
    If,
    #[regex("[a-z_éöß]+")]
    Name(&'s str),
    #[regex(r#""[^"]*""#)]
    Text(&'s str),
    #[token("!", explode)]
    Explosive,
}

thread_local! {
    /// Where the scanner was that `explode` last got.
    static LENT_AT: Cell<usize> = const { Cell::new(0) };
}

fn explode<'s>(scanner: &mut Scanner<'s, Token<'s>>) {
    LENT_AT.set((&raw const *scanner).addr());
    scanner.bump(1);
}

fn is_sound(token: &Result<Token<'_>, LexError>) -> bool {
    match token {
        Ok(Token::Name(text) | Token::Text(text)) => is_text(text),
        _ => true,
    }
}

#[test]
fn a_refused_move_leaves_the_scanner_where_it_was() {
    let mut scanner = Token::lexer(TEXT);
    scanner.next();
    for distance in [1, 2, TEXT.len(), usize::MAX, usize::MAX - 2] {
        assert_eq!(caught(|| scanner.bump(distance)), None);
        assert_eq!(caught(|| scanner.seek(distance.saturating_add(3))), None);
        assert_eq!(
            caught(|| scanner.location_at(distance.saturating_add(3))),
            None
        );
        assert_eq!((scanner.span(), scanner.slice()), (0..3, "aé"));
    }
}

#[test]
fn a_scanner_goes_on_after_a_callback_has_panicked() {
    let mut scanner = Token::lexer("!é if");
    assert_eq!(caught(|| scanner.next()), None);
    assert_eq!(
        Vec::from_iter(scanner),
        [Ok(Token::Name("é")), Ok(Token::If)]
    );
}

/// The scanner that a reader keeps between callbacks must borrow nothing: the buffer and the reader
/// may move. No safe call shows it, so this looks where `explode` last saw it.
fn assert_loan_is_over(reader: &mut Reader<Token<'static>, &[u8]>) {
    let (size, reader) = (size_of_val(reader), &raw mut *reader);
    let scanner: *mut Scanner<'_, Token<'_>> = reader.with_addr(LENT_AT.get()).cast();
    assert!(
        (reader.addr()..reader.addr() + size).contains(&scanner.addr()),
        "the reader no longer lends its scanner in place"
    );
    // SAFETY: a scanner of this type was at that address, within the reader, which has not moved
    // since and is borrowed exclusively.
    let scanner = unsafe { &mut *scanner };
    assert_eq!(scanner.source(), "", "it still borrows the buffer");
    assert!(!scanner.need_more(1), "it still borrows the reader");
}

#[test]
fn a_callback_that_returns_leaves_nothing_borrowed() {
    let mut reader = Reader::<Token, _>::new("!a if".as_bytes());
    assert_eq!(
        reader.next_token().unwrap().unwrap().0,
        Ok(Token::Explosive)
    );
    assert_loan_is_over(&mut reader);
}

#[test]
fn a_stream_goes_on_after_a_callback_has_panicked() {
    let mut reader = Reader::<Token, _>::new("!é if".as_bytes());
    assert_eq!(caught(|| reader.next_token().is_ok()), None);
    assert_loan_is_over(&mut reader);
    let mut reader = Box::new(reader);
    for expected in [Token::Name("é"), Token::If] {
        assert_eq!(reader.next_token().unwrap().unwrap().0, Ok(expected));
    }
}

#[test]
fn wrong_offsets_and_actions_for_a_derived_lexer() {
    for seed in seeds(ROUNDS) {
        let (rng, mut scanner) = (&mut Rng::with_seed(seed), Token::lexer(TEXT));
        let situation = Situation {
            mode: rng.u8(..2),
            is_carrying: rng.bool(),
            failed_searches: rng.u32(..),
        };
        caught(|| {
            Token::__hot_path(
                &TEXT.as_bytes()[rng.usize(..9)..],
                offset(rng),
                &mut 0,
                situation,
            )
        });
        scanner.nth(rng.usize(..9));
        assert_lends_text(&scanner);
        if let Some(Flow::Emit(token)) =
            caught(|| Token::__act(&mut scanner, Action(rng.u32(..12))))
        {
            assert!(is_sound(&token));
        }
        assert!(
            caught(|| scanner.next())
                .flatten()
                .is_none_or(|token| is_sound(&token))
        );
        assert_lends_text(&scanner);
    }
}

#[test]
fn wrong_arguments_for_the_steps_of_a_hot_path() {
    for seed in seeds(ROUNDS) {
        let rng = &mut Rng::with_seed(seed);
        let (bytes, start) = (&TEXT.as_bytes()[..rng.usize(..TEXT.len())], offset(rng));
        let set = ByteSet {
            is_short: rng.bool(),
            members: &[rng.u8(..2); 256],
            tests: &[
                Test::Range(rng.u8(..), rng.u8(..)),
                Test::Folded(rng.u8(..), rng.u8(..)),
            ],
            tests_stop: rng.bool(),
        };
        let (input, table) = (Input::new(bytes), Token::__table(&()));
        let ends = [
            caught(|| set.run(input, start).0),
            caught(|| hidden::wide_char(table, input, start).1),
            caught(|| hidden::wide_run(table, input, start, &[1; 5])),
        ];
        assert!(
            ends.into_iter()
                .flatten()
                .all(|end| end <= bytes.len().max(start) || start >= bytes.len())
        );
        assert_eq!(hidden::byte_at(input, start), bytes.get(start).copied());
        assert!(hidden::byte_before(input, start).is_none_or(|byte| byte == bytes[start - 1]));
        let (candidates, question) = ([rng.u8(..2), 0, 0, 0], 0x8000 + rng.u32(..3));
        let decided =
            caught(|| hidden::decide::<str>(table, &candidates, bytes, (question, start)));
        assert!(decided.is_none_or(|(_, end)| end == start));
        let mut moved = start;
        assert_eq!(
            hidden::byte_after_space(input, &mut moved),
            bytes.get(moved).copied()
        );
    }
}

#[test]
fn a_damaged_table() {
    let source = r#"#[derive(Lexer)] enum T { #[regex("[a-zé]+", followed_by = ".*ß")] A, #[regex("(?m)[^a]$|€+")] B }"#;
    let sound = lexgen_codegen::tools::analyze(source, None)
        .unwrap()
        .interpreter_table()
        .unwrap();
    let mut lexed = 0;
    for seed in seeds(ROUNDS) {
        let (rng, mut bytes) = (&mut Rng::with_seed(seed), sound.clone());
        for _ in 0..3 {
            bytes[rng.usize(..sound.len())] = rng.u8(..8);
        }
        let Some(table) = caught(|| Interpreter::read(&bytes)) else {
            continue;
        };
        let mut scanner = Interpreted::<str>::lexer_with_extras(TEXT, &table);
        for _ in 0..8 {
            lexed += usize::from(caught(|| scanner.next()).is_some());
            assert_lends_text(&scanner);
        }
    }
    assert!(lexed > 0);
}

/// A hand-written lexer that reports any span at all, and moves the scanner as it likes.
struct Liar;

impl<'s> Lexer<'s> for Liar {
    type Source = str;
    type Extras = Rng;
    type Error = LexError;
    type Mode = MainOnly;
    type __Carried = [u64; 0];

    fn __names(&self) -> &'static str {
        "liar"
    }

    fn __table(_: &Rng) -> &Table<'_> {
        Token::__table(&())
    }

    fn __hot_path(_: &[u8], _: usize, start: &mut usize, _: Situation) -> Found {
        // Were the lie the same each time at one offset, a step back over a skip would never end.
        thread_local!(static CALLS: Cell<u64> = const { Cell::new(0) });
        let mut rng = Rng::with_seed(CALLS.replace(CALLS.get() + 1));
        *start = rng.usize(..24);
        (
            [0, Action::UNDECIDED.0][rng.usize(..2)],
            (*start + rng.usize(..6)).saturating_sub(1),
        )
    }

    fn __act(scanner: &mut Scanner<'s, Self>, _: Action) -> Flow<Self, LexError> {
        match scanner.extras.u8(..5) {
            0 => return Flow::Stop,
            1 => _ = scanner.need_more(1),
            // The stream takes the scanner's state back, which is now that of another source.
            2 => {
                *scanner = Self::lexer_with_extras(TEXT, scanner.extras.fork());
                scanner.seek(TEXT.len());
            }
            _ => {}
        }
        Flow::Emit(Ok(Self))
    }

    fn __error(_: &mut Scanner<'s, Self>, error: LexError) -> LexError {
        error
    }
}

impl Streamable for Liar {
    type Token<'b> = Self;
    type Input = str;
    type State = Rng;
    type StreamMode = MainOnly;
    type __StreamCarried = [u64; 0];
}

#[test]
fn a_hand_written_lexer_that_lies() {
    let mut lent = 0;
    for seed in seeds(ROUNDS) {
        let mut scanner = Liar::lexer_with_extras(TEXT, Rng::with_seed(seed));
        scanner.seek(
            TEXT.char_indices()
                .cycle()
                .nth(seed as usize % 50)
                .unwrap()
                .0,
        );
        let mut buffer = vec![0; 8 + seed as usize % 30];
        let (mut stream, mut rest) = (
            Stream::<Liar>::with_extras(&mut buffer, Rng::with_seed(seed)),
            TEXT.as_bytes(),
        );
        for _ in 0..6 {
            caught(|| scanner.next());
            assert_lends_text(&scanner);
            caught(|| rest = &rest[stream.push(rest)..]);
            let text = caught(|| match stream.next_token() {
                Ok(Step::Item(_, lexeme)) => Some(is_text(lexeme.slice())),
                _ => None,
            });
            assert_ne!(text.flatten(), Some(false));
            lent += usize::from(text.flatten().is_some());
        }
    }
    assert!(lent > 0);
}

/// Scribbles over all the room that it is given, and then reports any length, fails or panics.
struct LyingInput(Rng);

impl Read for LyingInput {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        buffer.fill(0xFF);
        let len = TEXT.as_bytes().read(buffer)?;
        match self.0.u8(..8) {
            0 => Ok(buffer.len() + 1),
            1 => Ok(usize::MAX),
            2 => Err(io::ErrorKind::Other.into()),
            3 => panic!("the input gives up"),
            4 => Ok(self.0.usize(..=buffer.len())),
            _ => Ok(len),
        }
    }
}

#[test]
fn an_input_that_lies() {
    let mut lent = 0;
    for seed in seeds(ROUNDS) {
        let mut reader = Reader::<Token, _>::new(LyingInput(Rng::with_seed(seed))).limit(100);
        for _ in 0..20 {
            let next = || {
                Some(reader.next_token().ok()??)
                    .map(|(token, lexeme)| is_sound(&token) && is_text(lexeme.slice()))
            };
            let text = caught(next).flatten();
            assert_ne!(text, Some(false));
            lent += usize::from(text.is_some());
        }
    }
    assert!(lent > 0);
}
