//! Callbacks that can be seen to do nothing that a rule could not do without one. One that skips is
//! planned as a skip, so that blanks are passed over in place. One that gives the slice need not run
//! while token arrays are filled.

use proc_macro2::TokenStream;
use syn::{Expr, Lifetime, Pat, Path, Type};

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

/// Whether the callback is `|s| s.slice()` for a reference to the source, or that with `.to_string()`
/// or `.to_owned()` for a payload that is a bare name, such as `String`.
pub fn only_slices(callback: &Expr, payload: &TokenStream, source: &Lifetime) -> bool {
    let Expr::Closure(closure) = callback else {
        return false;
    };
    let slice = match syn::parse2(payload.clone()) {
        Ok(Type::Reference(reference)) if reference.lifetime.as_ref() == Some(source) => {
            Some(&*closure.body)
        }
        Ok(Type::Path(name)) if name.path.get_ident().is_some() => {
            receiver(&closure.body, &["to_string", "to_owned"])
        }
        _ => None,
    };
    match (
        closure.inputs.first(),
        slice.and_then(|slice| receiver(slice, &["slice"])),
    ) {
        (Some(Pat::Ident(input)), Some(Expr::Path(scanner))) => scanner.path.is_ident(&input.ident),
        _ => false,
    }
}

/// What one of these methods is called on, with no argument.
fn receiver<'e>(call: &'e Expr, methods: &[&str]) -> Option<&'e Expr> {
    match call {
        Expr::MethodCall(call)
            if call.args.is_empty() && methods.iter().any(|name| call.method == name) =>
        {
            Some(&call.receiver)
        }
        _ => None,
    }
}
