//! Telling, by a type, an enum that borrows from its source. A mistake of lifetimes has no good message.

use crate::carried::words::Words;
use crate::core::table::memory::{Carried, NothingCarried};
use crate::layered::Layered;
use core::marker::PhantomData;

/// What the generated code of such an enum names in place of `C`.
pub struct Borrowing<C>(PhantomData<C>);

impl<C: Carried> Carried for Borrowing<C> {
    type Memory = C::Memory;
    type Layer = C::Layer;
}

/// All others.
#[diagnostic::on_unimplemented(
    message = "the tokens of a document cannot borrow from the source",
    label = "this enum has the source's lifetime",
    note = "a document outlives its text: drop the lifetime, and use `String` for `&str`, or no payload and the span"
)]
pub trait Owning {}

impl Owning for NothingCarried {}
impl<C, W, const DEPTHS: usize> Owning for Layered<C, W, DEPTHS> {}
#[diagnostic::do_not_recommend]
impl<W: Words> Owning for W {}
