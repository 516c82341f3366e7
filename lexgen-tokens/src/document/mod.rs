//! Tokens that are kept up to date with a text, after Wagner and Graham ("General Incremental Lexical
//! Analysis", 1997).
//!
//! The items lie in *chunks* of some hundred bytes of text, in a balanced tree. A chunk has lengths and no
//! offsets, so an edit moves nothing after it. It keeps the scanner's state at its start, and its *reach*:
//! how far any of its scans has read. After an edit, each chunk that reaches the edit is lexed again, and so
//! are those after it, until one ends where an old one did, in the same state.

mod changed;
mod chunk;
mod draft;
mod edit;
mod error;
mod items;
mod lexing;
mod reading;
mod relex;
mod sizes;
mod stretch;
mod text;
mod tree;
mod watch;
mod window;

pub use error::DocumentError;
pub use items::Items;
pub use sizes::Sizes;
pub use text::Text;

use core::fmt;
use edit::Edit;
use lexgen_runtime::__private::documents::Owning;
use lexgen_runtime::{Lexer, Span};
use reading::Reading;
use text::Piece;
use tree::Tree;

/// A token enum that a [`Document`] can hold: one that does not borrow from the source, and whose extras
/// are `Clone + PartialEq`. Every such lexer implements it.
pub trait Owned:
    for<'s> Lexer<
        's,
        Source = Self::Text,
        Extras = Self::State,
        Error = Self::Failure,
        Mode = Self::__Mode,
        __Carried = Self::__Memory,
    >
{
    /// Its [`Lexer::Source`].
    type Text: Piece + ?Sized;
    /// Its [`Lexer::Extras`].
    type State: Clone + PartialEq;
    /// Its [`Lexer::Error`].
    type Failure: 'static;
    #[doc(hidden)]
    type __Mode: lexgen_runtime::Mode;
    #[doc(hidden)]
    type __Memory: lexgen_runtime::__private::Carried + Owning;
}

impl<T, S, X, E, M, C> Owned for T
where
    T: for<'s> Lexer<'s, Source = S, Extras = X, Error = E, Mode = M, __Carried = C>,
    S: Piece + ?Sized,
    X: Clone + PartialEq,
    E: 'static,
    M: lexgen_runtime::Mode,
    C: lexgen_runtime::__private::Carried + Owning,
{
    type Text = S;
    type State = X;
    type Failure = E;
    type __Mode = M;
    type __Memory = C;
}

/// The items of a text that is being edited: always those of a fresh `T::lexer(text).spanned()`. It holds
/// the tokens, and not the text.
pub struct Document<T: Owned> {
    tree: Tree<T>,
    sizes: Sizes,
}

/// [`Document::with_extras`], cut up by other lengths.
pub fn document_by<T: Owned>(
    text: &dyn Text<T::Text>,
    extras: T::State,
    sizes: Sizes,
) -> Result<Document<T>, DocumentError> {
    let tree = Tree::new(relex::lex_all(&Reading::new(text), sizes, extras)?);
    Ok(Document { tree, sizes })
}

impl<T: Owned> Document<T> {
    /// Lexes all of `text`.
    ///
    /// # Errors
    ///
    /// If the text hands out chunks that do not fit together.
    pub fn new(text: &(impl Text<T::Text> + ?Sized)) -> Result<Self, DocumentError>
    where
        T::State: Default,
    {
        Self::with_extras(text, T::State::default())
    }

    /// [`new`](Self::new), with the extras that the callbacks start from.
    ///
    /// # Errors
    ///
    /// As for `new`.
    pub fn with_extras(
        text: &(impl Text<T::Text> + ?Sized),
        extras: T::State,
    ) -> Result<Self, DocumentError> {
        document_by(&text, extras, Sizes::TUNED)
    }

    /// Takes an edit: the bytes `replaced` of the old text have become `new_len` bytes of `text`, which is all of
    /// the new one. It returns a range of that, which covers the new bytes. The items outside it are the old
    /// ones, moved.
    ///
    /// # Errors
    ///
    /// If the edit does not fit the lengths of the two texts, or begins or ends inside a character. The
    /// document is as it was then, and so it is if a callback panics.
    pub fn edit(
        &mut self,
        text: &(impl Text<T::Text> + ?Sized),
        replaced: Span,
        new_len: usize,
    ) -> Result<Span, DocumentError> {
        let text = Reading::new(&text);
        let edit = Edit::new(&text, self.text_len(), replaced, new_len)?;
        relex::apply(&mut self.tree, &text, self.sizes, &edit)
    }

    /// How many bytes the text has.
    pub fn text_len(&self) -> usize {
        self.tree.summary().len
    }

    /// All items, with their spans.
    pub fn iter(&self) -> Items<'_, T> {
        self.tokens_in(0..usize::MAX)
    }

    /// The items that overlap `range`, and the empty ones inside it or at its ends.
    pub fn tokens_in(&self, range: Span) -> Items<'_, T> {
        Items::new(&self.tree, range)
    }
}

impl<T: Owned<Failure: Clone> + Clone> Clone for Document<T> {
    fn clone(&self) -> Self {
        Self {
            tree: Tree::new(
                self.tree
                    .chunks_from(0)
                    .map(|(_, chunk)| chunk.clone())
                    .collect(),
            ),
            sizes: self.sizes,
        }
    }
}

impl<'d, T: Owned<Failure: Clone> + Clone> IntoIterator for &'d Document<T> {
    type Item = (Result<T, T::Failure>, Span);
    type IntoIter = Items<'d, T>;

    fn into_iter(self) -> Items<'d, T> {
        self.iter()
    }
}

impl<T: Owned<Failure: Clone + fmt::Debug> + Clone + fmt::Debug> fmt::Debug for Document<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}
