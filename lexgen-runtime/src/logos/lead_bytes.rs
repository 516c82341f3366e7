//! For lexgen-logos: error items that end where those of a lexer which reads bytes do.
//!
//! `check/lead_bytes.rs` in lexgen-codegen has an example, and chooses the stand-ins.

use crate::core::driver::ShapeOf;
use crate::core::lexer::Lexer;
use crate::core::source::Window;
use crate::core::table::parts::StateId;
use crate::core::table::walker::{Entry, Place, Walker};

/// After no rule matched from `start` to `end`: the end of the next character, if a rule could have gone
/// on with one of the `stand_ins` that has the same first byte. Otherwise `end`.
pub fn take_begun_character<'s, T: Lexer<'s>>(
    extras: &T::Extras,
    window: Window<'_>,
    mode: u8,
    (start, end): (usize, usize),
    stand_ins: &str,
) -> usize {
    let Some(&lead @ 0x80..) = window.bytes.get(end) else {
        return end;
    };
    let over = |bytes| Walker::<ShapeOf<'s, T>> {
        holder: extras,
        window: Window { bytes, ..window },
    };
    let (walker, others) = (over(window.bytes), over(stand_ins.as_bytes()));
    let state = walker.start(Entry(mode.into()), walker.behind(start));
    let last = walker.advance(
        Place {
            state,
            offset: start,
        },
        end,
    );
    let alike = stand_ins
        .bytes()
        .enumerate()
        .filter(|&(_, byte)| byte == lead && last.offset == end);
    let mut symbols = alike.filter_map(|(at, _)| others.symbol(at));
    let begun = symbols.find(|&(class, _)| walker.next(last.state, class) != StateId::DEAD);
    end + begun.map_or(0, |(_, len)| len)
}
