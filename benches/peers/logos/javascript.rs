//! Logos cannot give back the dot of `a?.5:1`, so its twin of `benches/grammars/javascript.rs`
//! does without the trailing context. The benchmark's input has no such text.

enum Token {
    #[token("?.")]
    QuestionDot,
}
