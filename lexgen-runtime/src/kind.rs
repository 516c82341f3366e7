//! The fieldless twin of a token enum.

use core::fmt::Debug;
use core::hash::Hash;

/// A token enum with `#[lexer(kind = Name)]`. The derive implements it, for code that is generic over
/// lexers. The enum has a method `kind` of its own too, so other code need not import this.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no kinds",
    note = "declare them with `#[lexer(kind = TokenKind)]` on the enum"
)]
pub trait HasKind {
    /// The enum that the setting declares: the same variants, without their payloads.
    type Kind: Copy + Ord + Hash + Debug + 'static;

    /// Which variant this is.
    fn kind(&self) -> Self::Kind;

    /// The kind of the variant with this index.
    #[doc(hidden)]
    fn __kind_at(index: u16) -> Option<Self::Kind>;
}
