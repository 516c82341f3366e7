//! Grammars that hold the worst cases. Each has many rules, since an enum takes a while to compile.

use crate::support::compiled::Backends;
use lexgen_runtime::Lexer;

/// Declares the enum, and a function that gives its engine and that of a twin with only a table.
macro_rules! written {
    ($name:ident, $function:ident, $(#[$setting:meta])* { $($variants:tt)* }) => {
        #[derive(Lexer, Clone)]
        $(#[$setting])*
        pub enum $name { $($variants)* }

        pub fn $function() -> Backends {
            #[derive(Lexer, Clone)]
            #[lexer(backend = table)]
            $(#[$setting])*
            enum Plain { $($variants)* }
            backends!($name, Plain)
        }
    };
}

written!(Closers, closers, {
    #[token("1", until = "x(.*y)?")] ReadsOn,
    #[token("2", until = "x|a.*y")] StartsEarlier,
    #[token("3", until = "a+b")] Run,
    #[regex("4(?<k>#*)<", until = r">\k<k>")] Fence,
    #[regex("5(?<k>[a-z]+)\n", until = r"(?m)^ *\k<k>;?$")] Heredoc,
    #[regex("6(?<k>[a-z])", until = r"x|xa\k<k>.*y")] ReadsOnPastReference,
    #[regex("7(?<k>[a-z]+) ", until = r"x|a\k<k>.*y")] EndsInsideReference,
    #[token("(", nested_until = r"\)")] Nested,
    #[regex(r"\[(.*y)?", nested_until = r"\](.*z)?")] NestedReadsOn,
    #[regex("8(?<a>(a|aa)*)(?<b>a*b?);", capture = [a, b], |_, _, _| ())] Groups,
    #[regex("9(?<k>a*)a*<", until = r">\k<k>")] LongOpener,
    #[regex("[a-z\n]")] Other,
});

written!(Template, template, {
    #[regex("a+b")] Run,
    #[regex(r"\{\{[^}]*\}\}")] Tag,
    #[token("c", followed_by = "c*d")] Context,
    #[regex("e+f", after = Text)] AfterText,
    #[lexer(unmatched)] Text,
});

written!(Lines, lines, #[lexer(skip " ", skip r"\t+", skip("<", until = ">"))] {
    #[regex("[a-z]+")] Name,
    #[regex("-+>")] Arrow,
    #[token("-")] Minus,
    #[token("#", until = "(?m)$")] #[lexer(trivia)] Comment,
    #[token("(")] #[lexer(opens)] Open,
    #[token(")")] #[lexer(closes)] Close,
    #[token("\n")] #[lexer(newline)] Newline,
    #[lexer(indent)] Indent,
    #[lexer(dedent)] Dedent,
    #[lexer(end)] End,
});
