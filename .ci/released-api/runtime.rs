//! `lexgen-runtime`, with no feature.

use crate::{Auto, is};
use lexgen_runtime::{
    Filter, FilterResult, LexError, LexErrorKind, Lexeme, Lexer, Location, Lookahead,
    MAX_MODE_DEPTH, MainOnly, Mode, Modes, Scanner, Skip, Source, Span, Spanned, Step, Stream,
    StreamError, StreamErrorKind, StreamItem, Streamable, Triples, skip,
};
use std::error::Error;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::ops::{Deref, DerefMut, Index, Range};

fn iterates<I: Iterator<Item = Item>, Item>() {}

fn derefs<D: Deref<Target = Target>, Target>() {}

fn filter<T>(value: Filter<T>) {
    match value {
        Filter::Skip => {}
        Filter::Emit(a) => is::<T>(a),
        _ => {}
    }
}

fn filter_is_clone<T: Clone>() {
    implements!(Filter<T>: Clone);
}

fn filter_is_copy<T: Copy>() {
    implements!(Filter<T>: Copy);
}

fn filter_is_debug<T: Debug>() {
    implements!(Filter<T>: Debug);
}

fn filter_is_partial_eq<T: PartialEq>() {
    implements!(Filter<T>: PartialEq);
}

fn filter_is_eq<T: Eq>() {
    implements!(Filter<T>: Eq);
}

fn filter_result<T, E>(value: FilterResult<T, E>) {
    match value {
        FilterResult::Skip => {}
        FilterResult::Emit(a) => is::<T>(a),
        FilterResult::Error(a) => is::<E>(a),
        _ => {}
    }
}

fn filter_result_is_clone<T: Clone, E: Clone>() {
    implements!(FilterResult<T, E>: Clone);
}

fn filter_result_is_copy<T: Copy, E: Copy>() {
    implements!(FilterResult<T, E>: Copy);
}

fn filter_result_is_debug<T: Debug, E: Debug>() {
    implements!(FilterResult<T, E>: Debug);
}

fn filter_result_is_partial_eq<T: PartialEq, E: PartialEq>() {
    implements!(FilterResult<T, E>: PartialEq);
}

fn filter_result_is_eq<T: Eq, E: Eq>() {
    implements!(FilterResult<T, E>: Eq);
}

fn skip_marker() {
    implements!(Skip: Auto + Clone + Copy + Debug + Default + PartialEq + Eq);
    is::<Skip>(Skip);
}

fn call_skip<'s, T: Lexer<'s>>(arg: &mut Scanner<'s, T>) -> Skip {
    skip(arg)
}

fn lex_error(value: LexError) {
    implements!(LexError: Auto + Clone + Debug + PartialEq + Eq + Hash + Display + Error);
    let LexError { kind, span, .. } = value;
    is::<LexErrorKind>(kind);
    is::<Range<usize>>(span);
}

const fn lex_error_new(kind: LexErrorKind, span: Range<usize>) -> LexError {
    LexError::new(kind, span)
}

fn lex_error_kind(value: LexErrorKind) {
    implements!(LexErrorKind: Auto + Clone + Copy + Debug + PartialEq + Eq + Hash + Display);
    match value {
        LexErrorKind::NoMatch
        | LexErrorKind::Rejected
        | LexErrorKind::InvalidPayload
        | LexErrorKind::ModeOverflow
        | LexErrorKind::UnclosedMode => {}
        _ => {}
    }
}

fn lookahead<'s, T: Lexer<'s>>() {
    iterates::<Lookahead<'s, T>, (Result<T, T::Error>, Range<usize>)>();
    derefs::<Lookahead<'s, T>, Scanner<'s, T>>();
    let _: for<'x> fn(&'x mut Lookahead<'s, T>) -> Option<&'x (Result<T, T::Error>, Span)> =
        Lookahead::<'s, T>::peek;
    let _: for<'x> fn(&'x mut Lookahead<'s, T>) -> &'x mut T::Extras =
        Lookahead::<'s, T>::extras_mut;
}

fn lookahead_next_if<'s, T: Lexer<'s>>(
    this: &mut Lookahead<'s, T>,
    wanted: impl FnOnce(&T) -> bool,
) -> Option<(T, Span)> {
    Lookahead::<'s, T>::next_if(this, wanted)
}

fn lookahead_is_clone<'s, T: Lexer<'s, Extras: Clone, Error: Clone> + Clone>() {
    implements!(Lookahead<'s, T>: Clone);
}

fn spanned<'s, T: Lexer<'s>>() {
    implements!(Spanned<'s, T>: DerefMut);
    iterates::<Spanned<'s, T>, (Result<T, T::Error>, Range<usize>)>();
    derefs::<Spanned<'s, T>, Scanner<'s, T>>();
}

fn spanned_is_clone<'s, T: Lexer<'s, Extras: Clone>>() {
    implements!(Spanned<'s, T>: Clone);
}

fn triples<'s, T: Lexer<'s>>() {
    iterates::<Triples<'s, T>, Result<(usize, T, usize), T::Error>>();
}

fn triples_is_clone<'s, T: Lexer<'s, Extras: Clone>>() {
    implements!(Triples<'s, T>: Clone);
}

fn location<N>(value: Location<N>) {
    let Location {
        line,
        column,
        column_utf16,
        ..
    } = value;
    is::<N>(line);
    is::<N>(column);
    is::<N>(column_utf16);
}

fn location_is_clone<N: Clone>() {
    implements!(Location<N>: Clone);
}

fn location_is_copy<N: Copy>() {
    implements!(Location<N>: Copy);
}

fn location_is_debug<N: Debug>() {
    implements!(Location<N>: Debug);
}

fn location_is_partial_eq<N: PartialEq>() {
    implements!(Location<N>: PartialEq);
}

fn location_is_eq<N: Eq>() {
    implements!(Location<N>: Eq);
}

fn location_is_partial_ord<N: PartialOrd>() {
    implements!(Location<N>: PartialOrd);
}

fn location_is_ord<N: Ord>() {
    implements!(Location<N>: Ord);
}

fn location_is_hash<N: Hash>() {
    implements!(Location<N>: Hash);
}

fn location_is_display<N: Display>() {
    implements!(Location<N>: Display);
}

const _: usize = MAX_MODE_DEPTH;

fn main_only(value: MainOnly) {
    implements!(MainOnly: Auto + Clone + Copy + Debug + PartialEq + Eq + Hash + Mode);
    match value {
        MainOnly::Main => {}
        _ => {}
    }
}

fn modes<M: Mode>() {
    implements!(Modes<M>: Default + PartialEq + Eq + Hash + Debug);
    let _: fn(&Modes<M>) -> M = Modes::<M>::current;
    let _: fn(&Modes<M>) -> usize = Modes::<M>::depth;
}

fn modes_saved<M: Mode>(
    this: &Modes<M>,
) -> impl DoubleEndedIterator<Item = M> + ExactSizeIterator + '_ {
    Modes::<M>::saved(this)
}

fn modes_is_clone<M: Mode>() {
    implements!(Modes<M>: Clone);
}

fn scanner<'s, T: Lexer<'s>>(value: Scanner<'s, T>) {
    iterates::<Scanner<'s, T>, Result<T, T::Error>>();
    let Scanner { extras, .. } = value;
    is::<T::Extras>(extras);
    let _: fn(&'s T::Source, T::Extras) -> Scanner<'s, T> = Scanner::<'s, T>::with_extras;
    let _: fn(&Scanner<'s, T>) -> Span = Scanner::<'s, T>::span;
    let _: fn(&Scanner<'s, T>) -> &'s T::Source = Scanner::<'s, T>::slice;
    let _: fn(&Scanner<'s, T>) -> &'s T::Source = Scanner::<'s, T>::source;
    let _: fn(&Scanner<'s, T>) -> &'s T::Source = Scanner::<'s, T>::remainder;
    let _: fn(&mut Scanner<'s, T>, usize) = Scanner::<'s, T>::bump;
    let _: fn(&mut Scanner<'s, T>, usize) = Scanner::<'s, T>::seek;
    let _: fn(&Scanner<'s, T>) -> Location = Scanner::<'s, T>::location;
    let _: fn(&Scanner<'s, T>, usize) -> Location = Scanner::<'s, T>::location_at;
    let _: fn(&mut Scanner<'s, T>, usize) -> bool = Scanner::<'s, T>::need_more;
    let _: fn(&Scanner<'s, T>) -> T::Mode = Scanner::<'s, T>::mode;
    let _: for<'x> fn(&'x Scanner<'s, T>) -> &'x Modes<T::Mode> = Scanner::<'s, T>::modes;
    let _: fn(&mut Scanner<'s, T>, Modes<T::Mode>) = Scanner::<'s, T>::set_modes;
    let _: fn(&mut Scanner<'s, T>, T::Mode) -> Result<(), LexError> = Scanner::<'s, T>::push_mode;
    let _: fn(&mut Scanner<'s, T>) = Scanner::<'s, T>::pop_mode;
    let _: fn(&mut Scanner<'s, T>, T::Mode) = Scanner::<'s, T>::switch_mode;
    let _: fn(Scanner<'s, T>) -> Spanned<'s, T> = Scanner::<'s, T>::spanned;
    let _: fn(Scanner<'s, T>) -> Lookahead<'s, T> = Scanner::<'s, T>::lookahead;
    let _: fn(Scanner<'s, T>) -> Triples<'s, T> = Scanner::<'s, T>::triples;
}

fn scanner_new<'s, T: Lexer<'s>>(source: &'s T::Source) -> Scanner<'s, T>
where
    T::Extras: Default,
{
    Scanner::<'s, T>::new(source)
}

fn scanner_morph<'s, T: Lexer<'s>, U>(this: Scanner<'s, T>) -> Scanner<'s, U>
where
    U: Lexer<'s, Source = T::Source>,
    T::Extras: Into<U::Extras>,
{
    Scanner::<'s, T>::morph(this)
}

fn scanner_morph_map_extras<'s, T: Lexer<'s>, U>(
    this: Scanner<'s, T>,
    map: impl FnOnce(T::Extras) -> U::Extras,
) -> Scanner<'s, U>
where
    U: Lexer<'s, Source = T::Source>,
{
    Scanner::<'s, T>::morph_map_extras(this, map)
}

fn scanner_is_clone<'s, T: Lexer<'s, Extras: Clone>>() {
    implements!(Scanner<'s, T>: Clone);
}

fn scanner_is_debug<'s, T: Lexer<'s, Extras: Debug>>() {
    implements!(Scanner<'s, T>: Debug);
}

fn lexeme<'b, S: Source + ?Sized>() {
    let _: fn(&Lexeme<'b, S>) -> Range<u64> = Lexeme::<'b, S>::span;
    let _: fn(&Lexeme<'b, S>) -> &'b S = Lexeme::<'b, S>::slice;
    let _: fn(&Lexeme<'b, S>) -> Location<u64> = Lexeme::<'b, S>::location;
}

fn lexeme_is_debug<S: Source + ?Sized>() {
    implements!(Lexeme<'_, S>: Debug);
}

fn step<I, L>(value: Step<I, L>) {
    match value {
        Step::NeedMore | Step::End => {}
        Step::Item(a, b) => {
            is::<I>(a);
            is::<L>(b)
        }
        _ => {}
    }
}

fn step_is_debug<I: Debug, L: Debug>() {
    implements!(Step<I, L>: Debug);
}

fn stream<'m, T: Streamable>() {
    let _: usize = Stream::<'m, T>::OVERHEAD;
    let _: fn(&'m mut [u8], T::State) -> Stream<'m, T> = Stream::<'m, T>::with_extras;
    let _: fn(&mut Stream<'m, T>, &[u8]) -> usize = Stream::<'m, T>::push;
    let _: fn(&mut Stream<'m, T>) = Stream::<'m, T>::finish;
    let _: for<'x> fn(
        &'x mut Stream<'m, T>,
    ) -> Result<Step<StreamItem<'x, T>, Lexeme<'x, T::Input>>, StreamError> =
        Stream::<'m, T>::next_token;
    let _: for<'x> fn(&'x mut Stream<'m, T>) -> &'x mut T::State = Stream::<'m, T>::extras;
    let _: for<'x> fn(&'x Stream<'m, T>) -> &'x Modes<T::StreamMode> = Stream::<'m, T>::modes;
}

fn stream_new<'m, T: Streamable>(buffer: &'m mut [u8]) -> Stream<'m, T>
where
    T::State: Default,
{
    Stream::<'m, T>::new(buffer)
}

fn stream_error(value: StreamError) {
    implements!(StreamError: Auto + Clone + Debug + PartialEq + Eq + Display + Error);
    let StreamError { kind, offset, .. } = value;
    is::<StreamErrorKind>(kind);
    is::<u64>(offset);
}

fn stream_error_kind(value: StreamErrorKind) {
    implements!(StreamErrorKind: Auto + Clone + Copy + Debug + PartialEq + Eq);
    match value {
        StreamErrorKind::InvalidUtf8 | StreamErrorKind::TooLong => {}
        _ => {}
    }
}

fn plain_data_has_the_auto_traits<A: Auto, B: Auto>() {
    implements!(Filter<A>: Auto);
    implements!(FilterResult<A, B>: Auto);
    implements!(Location<A>: Auto);
    implements!(Step<A, B>: Auto);
    implements!(Modes<MainOnly>: Auto);
    implements!(Lexeme<'_, str>: Auto);
    implements!(Lexeme<'_, [u8]>: Auto);
}

fn generic_modes_have_the_auto_traits<M: Mode + Send + Sync + Unpin>() {
    implements!(Modes<M>: Send + Sync + Unpin);
}

fn aliases<'b, T: Streamable>(span: Span, location: Location, item: StreamItem<'b, T>) {
    is::<Range<usize>>(span);
    is::<Location<usize>>(location);
    is::<Result<T::Token<'b>, <T::Token<'b> as Lexer<'b>>::Error>>(item);
}

fn lexer<'s, T: Lexer<'s>>() {
    implements!(T::Source: Source);
    implements!(T::Mode: Mode);
    let _: fn(&'s T::Source, T::Extras) -> Scanner<'s, T> = T::lexer_with_extras;
    let _: fn(&T) -> &'static str = T::describe;
    let _: fn(&T) -> Option<&'static str> = T::fixed_text;
}

fn lexer_with_default_extras<'s, T: Lexer<'s, Extras: Default>>() {
    let _: fn(&'s T::Source) -> Scanner<'s, T> = T::lexer;
}

fn mode<M: Mode>() {
    implements!(M: Copy + Eq + Debug + 'static);
}

fn source<S: Source + ?Sized>() {
    implements!(S: Index<Range<usize>> + AsRef<[u8]> + Debug + Eq + 'static);
    is::<fn(&S, Range<usize>) -> &S>(S::index);
    implements!(str: Source);
    implements!([u8]: Source);
}

fn streamable<'b, T: Streamable>() {
    implements!(T::Input: Source);
    implements!(T::StreamMode: Mode);
    is::<fn(Scanner<'b, T::Token<'b>>) -> (&'b T::Input, T::StreamMode, T::State)>(|scanner| {
        (scanner.source(), scanner.mode(), scanner.extras)
    });
}

/// A type that is covariant in a lifetime has to stay so.
fn lexeme_is_covariant<'short>(lexeme: Lexeme<'static, str>) -> Lexeme<'short, str> {
    lexeme
}
