//! A loop that either returns a borrow of its state, or changes the state and tries again. The
//! borrow checker refuses that shape, though it is sound.

/// A type that may borrow for `'b`.
pub(crate) trait Lend {
    type Of<'b>;
}

/// Calls `attempt` until it gives something, with `refill` in between.
#[inline(always)]
pub(crate) fn retry<'b, S, L: Lend, E>(
    state: &'b mut S,
    mut attempt: impl for<'a> FnMut(&'a mut S) -> Option<L::Of<'a>>,
    mut refill: impl FnMut(&mut S) -> Result<(), E>,
) -> Result<L::Of<'b>, E> {
    let state: *mut S = state;
    loop {
        // SAFETY: the pointer comes from a reference that is ours alone for `'b`. `attempt` works
        // for every lifetime, so its result is the only place where it can keep the borrow. Either
        // that is returned and the state is not touched again, or it is `None` and holds nothing.
        if let Some(lent) = attempt(unsafe { &mut *state }) {
            return Ok(lent);
        }
        // SAFETY: as above, the borrow given to `attempt` is over.
        refill(unsafe { &mut *state })?;
    }
}
