// Added to the root of lelwel.

pub mod measured {
    use crate::frontend::parser::Parser;

    pub fn parse(text: &str) -> u64 {
        let mut errors = Vec::new();
        std::hint::black_box(Parser::new(text, &mut errors).parse(&mut errors));
        errors.len() as u64
    }

    pub fn describe(text: &str) -> Vec<Result<String, String>> {
        let mut errors = Vec::new();
        let tree = Parser::new(text, &mut errors)
            .parse(&mut errors)
            .to_string();
        let errors = errors.into_iter().map(|error| Err(error.message));
        tree.lines()
            .map(|line| Ok(line.into()))
            .chain(errors)
            .collect()
    }
}
