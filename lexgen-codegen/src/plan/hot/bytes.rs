//! A set of bytes, which prints as its ranges.

use std::fmt;
use std::ops::{Deref, DerefMut};

/// For each byte, whether it is in the set.
#[derive(Clone, PartialEq)]
pub struct Bytes(Box<[bool; 256]>);

impl Bytes {
    pub fn from_fn(is_member: impl FnMut(usize) -> bool) -> Self {
        Self(Box::new(std::array::from_fn(is_member)))
    }

    /// The inclusive ranges of the members.
    pub fn ranges(&self) -> Vec<(u8, u8)> {
        let mut ranges: Vec<(u8, u8)> = Vec::new();
        for byte in (0..=u8::MAX).filter(|&byte| self[usize::from(byte)]) {
            match ranges.last_mut() {
                Some((_, last)) if *last + 1 == byte => *last = byte,
                _ => ranges.push((byte, byte)),
            }
        }
        ranges
    }
}

impl From<&[u8]> for Bytes {
    fn from(members: &[u8]) -> Self {
        Self::from_fn(|byte| members.contains(&(byte as u8)))
    }
}

impl Deref for Bytes {
    type Target = [bool; 256];

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl DerefMut for Bytes {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}

/// As a class in a regex: `[0-9_a-z]`.
impl fmt::Debug for Bytes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let shown = |byte: u8| match byte {
            b'-' | b'[' | b']' | b'^' => format!("\\{}", char::from(byte)),
            b' ' => r"\x20".to_owned(),
            _ => byte.escape_ascii().to_string(),
        };
        f.write_str("[")?;
        for (first, last) in self.ranges() {
            f.write_str(&shown(first))?;
            if last > first {
                write!(f, "-{}", shown(last))?;
            }
        }
        f.write_str("]")
    }
}
