//! What opens and closes the generated rules. The build script shares this with the inputs.

/// The numbers of rules that the generated grammars have.
pub const RULE_COUNTS: [usize; 2] = [60, 200];

/// All have one length, so that none begins with another.
pub fn opener(rule: usize) -> String {
    format!("<k{rule:03}")
}

pub fn closer(rule: usize) -> String {
    format!(">k{rule:03}")
}
