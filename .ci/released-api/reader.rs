//! What the feature `std` adds to `lexgen-runtime`.

use crate::is;
use lexgen_runtime::{Lexeme, Modes, ReadError, Reader, StreamError, StreamItem, Streamable};
use std::error::Error;
use std::fmt::{Debug, Display};
use std::io;
use std::io::Read;

fn read_error(value: ReadError) {
    implements!(ReadError: Send + Sync + Unpin + Debug + Display + Error);
    match value {
        ReadError::Io { error, offset, .. } => {
            is::<io::Error>(error);
            is::<u64>(offset)
        }
        ReadError::Stream(a) => is::<StreamError>(a),
        _ => {}
    }
    let _: fn(&ReadError) -> u64 = ReadError::offset;
}

fn read_error_is_from() {
    implements!(io::Error: From<ReadError>);
}

fn reader_new<T: Streamable, R: Read>(input: R) -> Reader<T, R>
where
    T::State: Default,
{
    Reader::<T, R>::new(input)
}

fn reader_methods<T: Streamable, R: Read>() {
    let _: usize = Reader::<T, R>::DEFAULT_LIMIT;
    let _: fn(R, T::State) -> Reader<T, R> = Reader::<T, R>::with_extras;
    let _: fn(Reader<T, R>, usize) -> Reader<T, R> = Reader::<T, R>::limit;
    let _: fn(
        &mut Reader<T, R>,
    ) -> Result<Option<(StreamItem<'_, T>, Lexeme<'_, T::Input>)>, ReadError> =
        Reader::<T, R>::next_token;
    let _: fn(&mut Reader<T, R>) -> &mut T::State = Reader::<T, R>::extras;
    let _: fn(&Reader<T, R>) -> &Modes<T::StreamMode> = Reader::<T, R>::modes;
}
