//! A lexer that `build.rs` generates from `settings_token.rs`, with no macro.

use lexgen_runtime::Scanner;

include!(concat!(env!("OUT_DIR"), "/settings_token.rs"));

/// A callback has to be in scope where the generated code is included.
fn trimmed<'s>(scanner: &mut Scanner<'s, Setting<'s>>) -> &'s str {
    scanner.slice().trim_end()
}
