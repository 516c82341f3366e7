//! The example languages.

use super::editor::{Of, edit_scraps, printed};

#[path = "../../../examples/src/c.rs"]
pub mod c;
#[path = "../../../examples/src/javascript.rs"]
pub mod javascript;
#[path = "../../../examples/src/markup.rs"]
mod markup;
#[path = "../../../examples/src/python.rs"]
pub mod python;
#[path = "../../../examples/src/rust.rs"]
pub mod rust;

#[test]
fn c() {
    let scraps = [
        "int größe = 0x1Fu;\n",
        "x /= a[1] ... b..c;",
        "/* a comment, and * more */",
        "/*",
        "*/",
        "// to the end of the line\n",
        "\"a string that is long enough\\\" to be watched\"",
        "\"",
        "'\\''",
        "\\\n",
        "1e+",
        " \r\n\t",
        "#define while_ unsigned ",
        "\u{FEFF}",
        "a_name_of_more_than_sixteen_bytes",
    ];
    edit_scraps(&mut Of::<c::Token>::new((), printed), &scraps, 64);
}

#[test]
fn python() {
    let scraps = [
        "def f(a,\n      b):\n",
        "    return é\n",
        "        pass\n",
        "\tif x:\r\n",
        "  ",
        "\n",
        "\n\n    ",
        "x = [1,\n",
        "]",
        ")",
        "(",
        "# a comment that goes on and on\n",
        "\"\"\"",
        "'''a string\nof two lines, or more'''",
        "'",
        "\\\n",
        "\x0C",
        "1_0.e5 ",
    ];
    edit_scraps(&mut Of::<python::Token>::new((), printed), &scraps, 64);
}

#[test]
fn rust() {
    let scraps = [
        "fn f<'a>(x: &'a str) {}\n",
        "/* a /* nested */ comment */",
        "/*",
        "*/",
        "/** doc */",
        "r#\"raw \" text\"#",
        "r##\"",
        "\"#",
        "#",
        "\"a string of some length\\\"\"",
        "1..2.0.x ",
        "'é'",
        "// a comment, and a line\n",
        "///",
        "\n",
    ];
    edit_scraps(&mut Of::<rust::Token>::new((), printed), &scraps, 64);
}

#[test]
fn javascript() {
    let scraps = [
        "a = b / c / d;\n",
        "x = /[/]+ and more of it/g;",
        "/",
        "return ",
        ")",
        "`text ${",
        "}",
        "{",
        "`",
        "`a template that is long enough`",
        "/* comment */",
        "/*",
        "#!",
        "// a comment, and a line\n",
        "'string'",
        "\u{2028}",
        "1.e3?.5:",
    ];
    edit_scraps(&mut Of::<javascript::Token>::new((), printed), &scraps, 64);
}

#[test]
fn markup() {
    let scraps = [
        "<a href=\"x &amp; y\">",
        "</a>",
        "<",
        ">",
        "\"",
        "'",
        "some text between the tags",
        "<!-- a comment -->",
        "<!--",
        "&",
        " ",
    ];
    edit_scraps(&mut Of::<markup::Token>::new((), printed), &scraps, 64);
}
