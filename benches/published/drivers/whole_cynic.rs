// Added to the root of cynic-parser.

pub mod measured {
    pub fn parse(text: &str) -> u64 {
        let document = std::hint::black_box(crate::parse_type_system_document(text));
        document.map_or(0, |document| document.definitions().len() as u64)
    }

    pub fn describe(text: &str) -> Vec<Result<String, String>> {
        match crate::parse_type_system_document(text) {
            Ok(document) => (document.definitions())
                .map(|definition| Ok(format!("a definition at {:?}", definition.span())))
                .collect(),
            Err(error) => vec![Err(error.to_string())],
        }
    }
}
