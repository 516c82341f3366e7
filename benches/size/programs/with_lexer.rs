fn checksum(text: &str) -> usize {
    use lexer::Token;

    let mut sum = 0;
    for (item, span) in Token::lexer(text).spanned() {
        sum += match item {
            Ok(token) => token as usize + span.len(),
            Err(_) => span.start,
        };
    }
    sum
}
