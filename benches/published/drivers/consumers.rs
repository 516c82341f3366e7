// Follows every lexer's driver, which defines `Measured<'s>`, `Tokens<'s>` and `tokens(text)`.

consumers::parser_consumers!(Measured<'s>);

pub fn describe(text: &str) -> Vec<Result<String, String>> {
    let line = |(item, span)| match item {
        Ok(token) => Ok(format!("{token:?} at {span:?}")),
        Err(_) => Err(format!("an error at {span:?}")),
    };
    tokens(text).map(line).collect()
}
