//! Finding the bytes at which a closer may start.

use crate::core::hot::run::pass_ranges;
use crate::count::{Event, count_many};
use core::ops::ControlFlow;

/// The first offset from `offset` on that has one of two bytes, or else the end. It may pass those that
/// are not followed by `second`, unless that is zero.
#[inline(always)]
pub fn find_either(bytes: &[u8], offset: usize, [a, b]: [u8; 2], second: u8) -> usize {
    // Two ranges that wrap: from after each byte to before the other. One that is empty repeats the other.
    let between = |from: u8, to: u8| [from.wrapping_add(1), to.wrapping_sub(from).wrapping_sub(2)];
    let [[p, q], [r, s]] = match b.wrapping_sub(a) {
        1 => [between(b, a); 2],
        0xFF => [between(a, b); 2],
        _ => [between(a, b), between(b, a)],
    };

    match pass_ranges(&[p, r, p, r, q, s, q, s, second], bytes, offset) {
        ControlFlow::Break(found) => found,
        ControlFlow::Continue(offset) => {
            let rest = bytes.get(offset..).unwrap_or_default();
            let len = rest
                .iter()
                .take_while(|&&byte| byte != a && byte != b)
                .count();
            count_many(Event::RunByte, len);
            offset + len
        }
    }
}
