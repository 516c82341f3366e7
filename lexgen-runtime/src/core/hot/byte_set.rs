//! The bytes of a run, as lexgen-codegen's `plan::hot::byte_set` describes them to a hot path.

/// One term of a vector test.
#[derive(Clone, Copy, Debug)]
pub enum Test {
    /// This byte.
    Byte(u8),
    /// This inclusive range.
    Range(u8, u8),
    /// This inclusive range, once bit 5 is set: `a-z` then takes in `A-Z`.
    Folded(u8, u8),
}

/// The bytes that continue a run.
pub struct Run<'t> {
    /// For each byte, a bit for each of eight sets that it may be in.
    pub sets: &'t [u8; 256],
    /// The bit of this one.
    pub bit: u8,
    /// The same set as a few terms, or none if that would take too many.
    pub tests: &'t [Test],
    /// Whether `tests` match the bytes that stop the run, and not its members.
    pub tests_stop: bool,
    /// Unless it is zero, the run may also pass any byte that this one does not follow.
    pub closing_byte: u8,
}
