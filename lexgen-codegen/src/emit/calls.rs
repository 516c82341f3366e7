//! Calling the user's callbacks, and the locals that they must not see.

use super::mistakes::callback_path;
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::Expr;
use syn::spanned::Spanned;

/// A local that a callback cannot see, and that keeps its identity under another span.
pub fn local(name: &str) -> Ident {
    Ident::new(name, Span::mixed_site())
}

/// The same local, for errors to be reported at `span`.
pub fn located(local: &Ident, span: Span) -> Ident {
    let mut local = local.clone();
    local.set_span(local.span().located_at(span));
    local
}

/// A callback's call on `scanner` and its groups. `module` has the function `call` for that kind of scanner.
pub fn call(callback: &Expr, module: &str, scanner: &TokenStream, groups: &[Ident]) -> TokenStream {
    let span = Span::call_site().located_at(callback.span());
    let module = Ident::new(module, span);
    match callback {
        Expr::Closure(_) if !groups.is_empty() => call_closure(callback, scanner, groups),
        Expr::Closure(_) => quote_spanned!(span=> #module::call(#scanner, #callback)),
        // Called directly, it may also take `&Scanner`.
        Expr::Path(path) => {
            let path = callback_path(path);
            quote_spanned!(span=> #path(#scanner #(, #groups)*))
        }
        _ => quote_spanned!(span=> (#callback)(#scanner #(, #groups)*)),
    }
}

/// A call of a closure that takes groups. Through a function, its parameters need no types.
fn call_closure(closure: &Expr, scanner: &TokenStream, arguments: &[Ident]) -> TokenStream {
    let types = Vec::from_iter((0..arguments.len()).map(|index| format_ident!("__G{index}")));
    let indices = (0..arguments.len()).map(Literal::usize_unsuffixed);
    quote!({
        #[inline(always)]
        fn __call<__S, __R, #(#types),*>(__scanner: &mut __S, __groups: (#(#types,)*), __callback: impl ::core::ops::FnOnce(&mut __S, #(#types),*) -> __R) -> __R {
            __callback(__scanner, #(__groups.#indices),*)
        }
        __call(#scanner, (#(#arguments,)*), #closure)
    })
}
