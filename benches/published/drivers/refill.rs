// Refills one `Tokens`. It follows `extras()`, and is only for lexgen.

type TokenArrays = lexgen_tokens::Tokens<'static, Measured<'static>>;

thread_local!(static REFILLED: std::cell::RefCell<TokenArrays> = Default::default());

#[inline(never)]
pub fn refill(text: &'static str) -> u64 {
    REFILLED.with_borrow_mut(|arrays| {
        let refilled = arrays.refill_with_extras(text, extras());
        refilled.expect("no input has 4 GiB");
        arrays.len() as u64
    })
}

pub fn describe_refilled(text: &'static str) -> Vec<Result<String, String>> {
    refill(text);
    REFILLED.with_borrow(|arrays| arrays.iter().map(describe_item).collect())
}
