//! A loop that either returns a borrow of its state, or changes the state and tries again. The
//! borrow checker refuses that shape, though it is sound.

/// Something that lends, but may have to be refilled first.
pub(crate) trait Lender {
    type Loan<'b>
    where
        Self: 'b;
    type Error;

    fn attempt(&mut self) -> Option<Self::Loan<'_>>;
    fn refill(&mut self) -> Result<(), Self::Error>;
}

/// Attempts until there is a loan, with a refill in between.
#[inline(always)]
pub(crate) fn retry<'b, L: Lender>(lender: &'b mut L) -> Result<L::Loan<'b>, L::Error> {
    let lender: *mut L = lender;
    loop {
        // SAFETY: the pointer comes from a reference that is ours alone for `'b`. `attempt` works
        // for every lifetime, so its result is the only place where it can keep the borrow. Either
        // that is returned and the lender is not touched again, or it is `None` and holds nothing.
        if let Some(loan) = unsafe { &mut *lender }.attempt() {
            return Ok(loan);
        }
        // SAFETY: as above, the borrow given to `attempt` is over.
        unsafe { &mut *lender }.refill()?;
    }
}
