// Follows every lexer's driver, which defines `Measured<'s>`, `Tokens<'s>` and `tokens(text)`.

consumers::parser_consumers!(Measured<'s>);

pub fn describe(text: &str) -> Vec<Result<String, String>> {
    tokens(text).map(describe_item).collect()
}

fn describe_item<E>((item, span): (Result<Measured<'_>, E>, logos::Span)) -> Result<String, String> {
    match item {
        Ok(token) => Ok(format!("{token:?} at {span:?}")),
        Err(_) => Err(format!("an error at {span:?}")),
    }
}
