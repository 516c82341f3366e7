//! Every engine that this build has, and the check that they agree.

use anyhow::{Result, bail, ensure};
use lexgen_bench_peers::harness::{Branch, Consumer, List, Sum};
pub use lexgen_bench_peers::harness::{ERROR, Engine, Text, Tool};

#[allow(clippy::all, dead_code, non_snake_case, reason = "generated")]
mod twins {
    include!(concat!(env!("OUT_DIR"), "/twins.rs"));
}

/// Each tool with its name, in the order of the columns.
pub const TOOLS: [(Tool, &str); 7] = [
    (Tool::Lexgen, "lexgen"),
    (Tool::Logos, "Logos"),
    (Tool::Re2c, "re2c"),
    (Tool::Flex, "flex"),
    (Tool::Table, "table"),
    (Tool::Stream, "stream"),
    (Tool::ByteSum, "byte-sum"),
];

/// The limit: it reads every byte of any input, and finds no tokens.
const BYTE_SUM: Engine = Engine {
    tool: Tool::ByteSum,
    grammar: "",
    sum: sum_bytes,
    branch: sum_bytes,
    parser: None,
    adapter: None,
    fill: None,
    list: |_| List::default(),
};

#[inline(never)]
fn sum_bytes(text: &mut Text) -> u64 {
    text.as_str().bytes().fold(0, u8::wrapping_add).into()
}

/// A tool's name.
pub fn name(tool: Tool) -> &'static str {
    TOOLS[tool as usize].1
}

/// Every engine.
pub fn all() -> impl Iterator<Item = Engine> {
    let lexers = twins::ENGINES.iter().chain(lexgen_bench_peers::ENGINES);
    [BYTE_SUM].into_iter().chain(lexers.copied())
}

/// The engines of these tools that can lex a grammar, in the order of the columns.
pub fn of_grammar(grammar: &str, tools: &[Tool]) -> Vec<Engine> {
    let fits = |engine: &Engine| engine.grammar == grammar || engine.tool == Tool::ByteSum;
    let wanted = all().filter(|engine| fits(engine) && tools.contains(&engine.tool));
    let mut engines: Vec<_> = wanted.collect();
    engines.sort_by_key(|engine| engine.tool);
    engines
}

/// The tokens of `text`, once every lexer has given the same kinds, payloads and spans, and each
/// timed consumer the result that those tokens call for.
pub fn agreed_tokens(engines: &[Engine], text: &mut Text) -> Result<List> {
    let mut lexers = engines.iter().filter(|engine| engine.tool != Tool::ByteSum);
    let Some(first) = lexers.next() else {
        return Ok(List::default());
    };
    let expected = (first.list)(text);
    for engine in lexers.clone() {
        let found = (engine.list)(text);
        if found.0 != expected.0 {
            let pairs = expected.0.iter().zip(&found.0);
            let at = pairs.take_while(|(a, b)| a == b).count();
            let (first, other) = (name(first.tool), name(engine.tool));
            let (expected, found) = (describe(&expected, at, text), describe(&found, at, text));
            bail!("token {at} differs: {first} gives {expected}, and {other} gives {found}");
        }
    }
    let (mut sum, mut branch) = (Sum::default(), Branch::default());
    for (kind, payload, span) in &expected.0 {
        sum.token(*kind, *payload, span.clone());
        branch.token(*kind, *payload, span.clone());
    }
    for engine in lexers.chain([first]) {
        let mut branching = [Some(engine.branch), engine.parser, engine.adapter]
            .into_iter()
            .flatten();
        ensure!(
            (engine.sum)(text) == sum.0 && branching.all(|run| run(text) == branch.result()),
            "the consumers of {} do not see the tokens that it lists",
            name(engine.tool)
        );
    }
    Ok(expected)
}

/// A token of a list, for an error message.
pub fn describe(tokens: &List, index: usize, text: &Text) -> String {
    let Some((kind, _, span)) = tokens.0.get(index) else {
        return "no more".into();
    };
    let lexeme = text.as_str().get(span.clone()).unwrap_or_default();
    let lexeme: String = lexeme.chars().take(60).collect();
    format!("kind {kind} at {span:?}, {lexeme:?}")
}
