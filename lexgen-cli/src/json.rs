//! JSON that is also safe to print on a terminal.

use crate::terminal::is_control;
use serde_json::Value;

/// The value on one line. JSON itself would let DEL, the C1 controls and those of direction through.
pub fn text(value: &Value) -> String {
    let text = value.to_string();
    if !text.contains(is_control) {
        return text;
    }
    let escape = |c| {
        if is_control(c) {
            format!("\\u{:04x}", u32::from(c))
        } else {
            String::from(c)
        }
    };
    text.chars().map(escape).collect()
}

/// The same for a `script` element: it can neither end that, nor open a comment in it.
pub fn in_html(value: &Value) -> String {
    text(value).replace('<', "\\u003c")
}
