//! What every engine is measured through: the same input, and the same consumers.

use std::borrow::Cow;
use std::ops::Range;

/// The kind of an error item. `c/harness.h` repeats it.
pub const ERROR: u32 = 1023;

/// What made an engine.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Tool {
    /// lexgen as users get it.
    Lexgen,
    /// Logos.
    Logos,
    /// re2c.
    Re2c,
    /// flex, with full tables.
    Flex,
    /// lexgen with `backend = table`.
    Table,
    /// lexgen through `Reader`.
    Stream,
    /// No lexer, only a sum of the bytes.
    ByteSum,
}

/// One grammar under one tool, with each consumer compiled in.
///
/// flex keeps its state in globals, so its engines are for one thread at a time.
#[derive(Clone, Copy)]
pub struct Engine {
    /// What made it.
    pub tool: Tool,
    /// The name of the example.
    pub grammar: &'static str,
    /// Runs [`Sum`].
    pub sum: fn(&mut Text) -> u64,
    /// Runs [`Branch`].
    pub branch: fn(&mut Text) -> u64,
    /// Runs [`Branch`] in a parser that takes a token a call.
    pub parser: Option<fn(&mut Text) -> u64>,
    /// The same, through an adapter that maps each item.
    pub adapter: Option<fn(&mut Text) -> u64>,
    /// Runs [`Fill`].
    pub fill: Option<fn(&str, &mut Fill)>,
    /// Runs [`List`].
    pub list: fn(&mut Text) -> List,
}

/// The [`Engine`] over a module's `drive(text, consumer)`, and its parsers if it has any. Its functions aren't generic, so they are
/// compiled in the crate that uses this macro, beside the lexer.
#[macro_export]
macro_rules! rust_engine {
    ($tool:ident, $grammar:literal, $module:ident, parsers) => {
        $crate::harness::Engine {
            fill: Some(|text, arrays| {
                // In a local, the lengths can stay in registers.
                let mut own = std::mem::take(arrays);
                $module::drive(text, &mut own);
                *arrays = own;
            }),
            parser: Some(|text| $module::parse(text.as_str())),
            adapter: Some(|text| $module::parse_adapted(text.as_str())),
            ..$crate::rust_engine!($tool, $grammar, $module)
        }
    };
    ($tool:ident, $grammar:literal, $module:ident) => {{
        use $crate::harness::{Branch, Engine, List, Sum, Text, Tool};

        #[inline(never)]
        fn sum(text: &mut Text) -> u64 {
            let mut consumer = Sum::default();
            $module::drive(text.as_str(), &mut consumer);
            consumer.0
        }
        #[inline(never)]
        fn branch(text: &mut Text) -> u64 {
            let mut consumer = Branch::default();
            $module::drive(text.as_str(), &mut consumer);
            consumer.result()
        }
        #[inline(never)]
        fn list(text: &mut Text) -> List {
            let mut consumer = List::default();
            $module::drive(text.as_str(), &mut consumer);
            consumer
        }
        Engine {
            tool: Tool::$tool,
            grammar: $grammar,
            sum,
            branch,
            parser: None,
            adapter: None,
            fill: None,
            list,
        }
    }};
}

/// An input, in the form that each kind of engine likes best.
pub struct Text {
    text: String,
    /// flex writes to its input, and both C tools want NULs after it.
    terminated: Vec<u8>,
}

impl Text {
    /// Makes both forms, so that no engine is timed copying.
    pub fn new(text: &str) -> Self {
        Self {
            text: text.into(),
            terminated: [text.as_bytes(), b"\0\0"].concat(),
        }
    }

    /// The input.
    #[inline]
    pub fn as_str(&self) -> &str {
        &self.text
    }

    #[allow(dead_code, reason = "re2c and flex may be missing")]
    pub(crate) fn terminated(&mut self) -> *mut u8 {
        self.terminated.as_mut_ptr()
    }
}

/// A token enum.
pub trait Observe {
    /// The variant's position, and the digest of its payload.
    fn observe(self) -> (u32, u64);
}

/// A token that has been observed already.
impl Observe for (u32, u64) {
    #[inline(always)]
    fn observe(self) -> Self {
        self
    }
}

/// An adapter's error.
pub struct Unexpected(pub Range<usize>);

/// What a Rust lexer or its adapter yields.
pub trait Item {
    /// The kind, the digest of the payload, and the span.
    fn parts(self) -> (u32, u64, Range<usize>);
}

impl<T: Observe, E> Item for (Result<T, E>, Range<usize>) {
    #[inline(always)]
    fn parts(self) -> (u32, u64, Range<usize>) {
        let (kind, payload) = match self.0 {
            Ok(token) => token.observe(),
            Err(_) => (ERROR, 0),
        };
        (kind, payload, self.1)
    }
}

impl<T: Observe> Item for Result<(usize, T, usize), Unexpected> {
    #[inline(always)]
    fn parts(self) -> (u32, u64, Range<usize>) {
        match self {
            Ok((start, token, end)) => (Ok::<T, ()>(token), start..end).parts(),
            Err(Unexpected(span)) => (ERROR, 0, span),
        }
    }
}

/// A value in a token.
pub trait Payload {
    /// A cheap number that cannot be had without building the value.
    fn digest(self) -> u64;
}

macro_rules! payloads {
    ($($type:ty => $digest:expr),*) => {$(
        impl Payload for $type {
            #[inline(always)]
            fn digest(self) -> u64 {
                $digest(self)
            }
        }
    )*};
}

payloads! {
    bool => u64::from,
    i64 => i64::cast_unsigned,
    f64 => f64::to_bits,
    Cow<'_, str> => |text: Self| text.len() as u64 + text.bytes().last().map_or(0, u64::from)
}

/// The loop body of a lexer's user.
pub trait Consumer {
    /// Takes the next token.
    fn token(&mut self, kind: u32, payload: u64, span: Range<usize>);

    /// Takes the next item of a Rust lexer.
    #[inline(always)]
    fn item<E>(&mut self, item: Result<impl Observe, E>, span: Range<usize>) {
        let (kind, payload, span) = (item, span).parts();
        self.token(kind, payload, span);
    }
}

/// Adds up kinds and lengths, without a branch.
#[derive(Default)]
pub struct Sum(pub u64);

impl Consumer for Sum {
    #[inline(always)]
    fn token(&mut self, kind: u32, payload: u64, span: Range<usize>) {
        let token = u64::from(kind) + (span.end - span.start) as u64;
        self.0 = self.0.wrapping_add(token).wrapping_add(payload);
    }
}

/// Goes one of eight ways by the token's kind, as a parser does. The arms all differ, so that
/// a compiler cannot merge them.
#[derive(Default)]
pub struct Branch {
    a: u64,
    b: u64,
    c: u64,
}

impl Branch {
    /// A number that depends on every arm taken.
    #[inline]
    pub fn result(&self) -> u64 {
        self.a ^ self.b ^ self.c
    }
}

impl Consumer for Branch {
    #[inline(always)]
    fn token(&mut self, kind: u32, payload: u64, span: Range<usize>) {
        let (start, end) = (span.start as u64, span.end as u64);
        self.a = self.a.wrapping_add(payload);
        match kind % 8 {
            0 => self.a = self.a.wrapping_add(end - start),
            1 => self.b ^= start,
            2 => self.c = self.c.wrapping_mul(31).wrapping_add(kind.into()),
            3 => self.a ^= end,
            4 => self.b = self.b.wrapping_add(kind.into()),
            5 => self.c = self.c.wrapping_add(end - start),
            6 => self.a = self.a.wrapping_mul(5).wrapping_add(1),
            _ => self.b = self.b.wrapping_mul(3).wrapping_add(end),
        }
    }
}

/// Fills the arrays that lexgen-tokens has. Of a payload it keeps only the digest.
#[derive(Default)]
pub struct Fill {
    /// The kind of each token.
    pub kinds: Vec<u16>,
    /// Its start and its end.
    pub spans: Vec<[u32; 2]>,
    /// The digests that are not zero.
    pub payloads: Vec<u64>,
}

impl Fill {
    /// Empties the arrays, and keeps their memory.
    pub fn clear(&mut self) {
        self.kinds.clear();
        self.spans.clear();
        self.payloads.clear();
    }
}

impl Consumer for Fill {
    #[inline(always)]
    fn token(&mut self, kind: u32, payload: u64, span: Range<usize>) {
        self.kinds.push(kind as u16);
        self.spans.push([span.start as u32, span.end as u32]);
        if payload != 0 {
            self.payloads.push(payload);
        }
    }
}

/// Keeps each token's kind, payload and span, to compare engines.
#[derive(Default)]
pub struct List(pub Vec<(u32, u64, Range<usize>)>);

impl Consumer for List {
    fn token(&mut self, kind: u32, payload: u64, span: Range<usize>) {
        self.0.push((kind, payload, span));
    }
}
