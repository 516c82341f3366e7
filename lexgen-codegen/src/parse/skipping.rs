//! Callbacks that can be seen to do nothing but skip. Their rules are planned as skips are, so that
//! blanks are passed over in place.

use syn::{Expr, Path};

/// Whether the callback is `skip` or `|_| Skip`, by a path from the root of `library`. A bare name
/// could be anything.
pub fn only_skips(callback: &Expr, library: &str) -> bool {
    let names = |path: &Path, item: &str| {
        let mut segments = path.segments.iter();
        let mut is_next = |name| {
            (segments.next()).is_some_and(|next| next.ident == name && next.arguments.is_none())
        };
        is_next(library) && is_next(item) && path.segments.len() == 2
    };
    match callback {
        Expr::Path(function) => names(&function.path, "skip"),
        Expr::Closure(closure) => {
            closure.inputs.len() == 1
                && matches!(&*closure.body, Expr::Path(value) if names(&value.path, "Skip"))
        }
        _ => false,
    }
}
