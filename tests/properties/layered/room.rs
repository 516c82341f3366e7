//! No allocation, a small stack, and a small buffer.

use super::written::{Closers, Lines, Template, lines};
use crate::support::allocator;
use lexgen_runtime::{Lexer, Step, Stream, Streamable};

/// Lexes in memory and from a stream, on a thread with a stack of 64 KiB.
fn assert_takes_no_room<T>(input: &str, items: usize)
where
    T: for<'s> Lexer<'s, Source = str, Extras = ()> + Streamable<State = ()>,
{
    let buffer = &mut vec![0; input.len() + 8];
    let lex = || {
        assert_eq!(T::lexer(input).count(), items);
        let (mut stream, mut chunks, mut count) =
            (Stream::<T>::new(buffer), input.as_bytes().chunks(1000), 0);
        loop {
            match stream.next_token().unwrap() {
                Step::Item(..) => {
                    count += 1;
                    continue;
                }
                Step::NeedMore => {}
                _ => return assert_eq!(count, items),
            }
            match chunks.next() {
                Some(chunk) => assert_eq!(stream.push(chunk), chunk.len()),
                None => stream.finish(),
            }
        }
    };
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(64 << 10);
        let peak = thread.spawn_scoped(scope, || allocator::peak(lex));
        assert_eq!(peak.unwrap().join().unwrap(), 0);
    });
}

#[test]
fn nothing_is_allocated_and_the_stack_stays_flat() {
    let many = |unit: &str| unit.repeat(10_000);
    let nested = many("(") + &many(")") + &many("[") + &many("]");
    assert_takes_no_room::<Closers>(&format!("8{0}b;5end\n{0}\nend\n{nested}", many("a")), 5);
    assert_takes_no_room::<Template>(&many("{a"), 1);
    assert_takes_no_room::<Lines>(&(many(" \n") + &many("<>") + "a\n b"), 7);
}

#[test]
fn the_random_grammars_fit_a_small_stack() {
    let lex = || {
        for (_, engine) in super::GENERATED.iter().flat_map(|(_, _, lexers)| lexers()) {
            let input = b"ab <a\n (b) #<>#\n  <<>> %a\nc";
            let read = engine.read(&mut &input[..], 200);
            assert_eq!(engine.scanner(input).count(), read.items.len());
        }
    };
    let thread = std::thread::Builder::new().stack_size(64 << 10);
    thread.spawn(lex).unwrap().join().unwrap();
}

#[test]
fn indentation_may_be_longer_than_a_streams_buffer() {
    let input = format!("a\n{0} b\n{0} c\n{0}d", " ".repeat(500));
    for (name, engine) in lines() {
        let found = engine.stream(&[input.as_bytes()], 16);
        let items = found.items.into_iter().map(|(item, _)| item);
        assert!(items.eq(engine.scanner(input.as_bytes())), "{name}");
    }
}
