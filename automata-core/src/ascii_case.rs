//! Folding the case of A to Z alone, for which regex-syntax has no flag.
//!
//! It is done on the syntax tree, since a class has to be folded before it is negated: `[^a]` leaves
//! out `A` too. Once every leaf holds both cases of its letters, so does all that is made of leaves.

use regex_syntax::ast::{self, Ast, ClassAsciiKind, ClassSet, ClassSetItem, Span};
use regex_syntax::hir::{self, HirKind, translate::Translator};

/// Makes a pattern match both cases of its ASCII letters, except where it sets or clears `i` itself.
pub(crate) fn fold(text: &str, ast: &mut Ast) {
    fold_in(text, ast, &mut Scope::Folded);
}

/// A flag lasts to the end of its group.
#[derive(Clone, Copy, PartialEq)]
enum Scope {
    Folded,
    OwnFlag,
}

impl Scope {
    fn under(self, flags: &ast::Flags) -> Self {
        (flags.flag_state(ast::Flag::CaseInsensitive)).map_or(self, |_| Self::OwnFlag)
    }
}

fn fold_in(text: &str, ast: &mut Ast, scope: &mut Scope) {
    let mut leaf = match ast {
        _ if *scope == Scope::OwnFlag => return,
        Ast::Flags(set) => return *scope = scope.under(&set.flags),
        Ast::Group(group) => {
            let mut inside = group.flags().map_or(*scope, |flags| scope.under(flags));
            return fold_in(text, &mut group.ast, &mut inside);
        }
        Ast::Repetition(repeat) => return fold_in(text, &mut repeat.ast, scope),
        Ast::Concat(concat) => return fold_all(text, &mut concat.asts, scope),
        Ast::Alternation(choice) => return fold_all(text, &mut choice.asts, scope),
        Ast::ClassBracketed(class) => return fold_set(text, &mut class.kind),
        Ast::Literal(literal) if literal.c.is_ascii_alphabetic() => {
            ClassSetItem::Literal((**literal).clone())
        }
        Ast::ClassUnicode(class) => ClassSetItem::Unicode((**class).clone()),
        _ => return,
    };
    fold_item(text, &mut leaf);
    *ast = Ast::class_bracketed(class_of(leaf));
}

fn fold_all(text: &str, parts: &mut [Ast], scope: &mut Scope) {
    for part in parts {
        fold_in(text, part, scope);
    }
}

fn fold_set(text: &str, set: &mut ClassSet) {
    match set {
        ClassSet::Item(item) => fold_item(text, item),
        ClassSet::BinaryOp(operation) => {
            fold_set(text, &mut operation.lhs);
            fold_set(text, &mut operation.rhs);
        }
    }
}

fn fold_item(text: &str, item: &mut ClassSetItem) {
    match item {
        ClassSetItem::Bracketed(class) => fold_set(text, &mut class.kind),
        ClassSetItem::Union(union) => union.items.iter_mut().for_each(|i| fold_item(text, i)),
        ClassSetItem::Ascii(class) => {
            if matches!(class.kind, ClassAsciiKind::Lower | ClassAsciiKind::Upper) {
                class.kind = ClassAsciiKind::Alpha;
            }
        }
        &mut ClassSetItem::Literal(ast::Literal { c, .. }) => add_other_case(item, &[(c, c)]),
        ClassSetItem::Range(range) => {
            let ends = (range.start.c, range.end.c);
            add_other_case(item, &[ends]);
        }
        ClassSetItem::Unicode(class) if class.is_negated() => {
            negate(item);
            add_other_case(item, &members(text, item));
            negate(item);
        }
        ClassSetItem::Unicode(_) => add_other_case(item, &members(text, item)),
        ClassSetItem::Empty(_) | ClassSetItem::Perl(_) => {}
    }
}

/// Adds to an item the other case of each ASCII letter among its `members`.
fn add_other_case(item: &mut ClassSetItem, members: &[(char, char)]) {
    let span = *item.span();
    let mut items = vec![item.clone()];
    for &(first, last) in members {
        for (a, z) in [('A', 'Z'), ('a', 'z')] {
            let (first, last) = (first.max(a), last.min(z));
            if first <= last {
                let (start, end) = (other_case(first, span), other_case(last, span));
                items.push(ClassSetItem::Range(ast::ClassSetRange { span, start, end }));
            }
        }
    }
    *item = ClassSetItem::Union(ast::ClassSetUnion { span, items });
}

fn other_case(letter: char, span: Span) -> ast::Literal {
    ast::Literal {
        span,
        kind: ast::LiteralKind::Verbatim,
        c: char::from(letter as u8 ^ 0x20),
    }
}

/// What an item matches. An unknown property has nothing, and is reported with the whole pattern.
fn members(text: &str, item: &ClassSetItem) -> Vec<(char, char)> {
    let class = Ast::class_bracketed(class_of(item.clone()));
    let translated = Translator::new().translate(text, &class);
    match translated.as_ref().map(hir::Hir::kind) {
        Ok(HirKind::Class(hir::Class::Unicode(class))) => {
            class.iter().map(|r| (r.start(), r.end())).collect()
        }
        _ => Vec::new(),
    }
}

fn negate(item: &mut ClassSetItem) {
    let mut class = class_of(item.clone());
    class.negated = true;
    *item = ClassSetItem::Bracketed(Box::new(class));
}

fn class_of(item: ClassSetItem) -> ast::ClassBracketed {
    ast::ClassBracketed {
        span: *item.span(),
        negated: false,
        kind: ClassSet::Item(item),
    }
}
