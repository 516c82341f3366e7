//! Python's blocks. Callbacks keep the layout in the extras, and [`Blocks`] turns it into `Indent`
//! and `Dedent` tokens, of which one line may need several.

use std::ops::Range;

use lexgen_runtime::{Filter, LexError, LexErrorKind, Lexer, Scanner};

#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(extras = Layout)]
#[lexer(skip(r"(?mR)^[ \t]+", |scanner| scanner.extras.indent = width(scanner.slice())))]
#[lexer(skip r"[ \t]+|#[^\r\n]*")]
pub enum Token<'s> {
    #[regex(r"\w+")]
    Word(&'s str),
    #[regex("[-+*/=<>,.]")]
    Operator(&'s str),
    #[token(":")]
    Colon,
    #[token("(", |scanner| scanner.extras.brackets += 1)]
    Open,
    #[token(")", |scanner| scanner.extras.brackets = scanner.extras.brackets.saturating_sub(1))]
    Close,
    /// The end of a statement: not of a blank line, nor of a line inside brackets.
    #[regex(r"\r\n?|\n", newline)]
    Newline,
    Indent,
    Dedent,
}

#[derive(Default)]
pub struct Layout {
    /// The current line's.
    indent: usize,
    brackets: usize,
    in_statement: bool,
}

fn width(blanks: &str) -> usize {
    blanks.chars().fold(0, |width, blank| match blank {
        '\t' => (width / 8 + 1) * 8,
        _ => width + 1,
    })
}

fn newline<'s>(scanner: &mut Scanner<'s, Token<'s>>) -> Filter<()> {
    let layout = &mut scanner.extras;
    layout.indent = 0;
    if layout.in_statement && layout.brackets == 0 {
        Filter::Emit(())
    } else {
        Filter::Skip
    }
}

/// The tokens of a source and their spans, with `Indent` and `Dedent` among them. A dedent to a
/// column where no open block starts is an error item.
pub struct Blocks<'s> {
    scanner: Scanner<'s, Token<'s>>,
    /// The indents of the open blocks.
    levels: Vec<usize>,
    /// The items still to give, last first.
    pending: Vec<Item<'s>>,
}

type Item<'s> = (Result<Token<'s>, LexError>, Range<usize>);

impl<'s> Blocks<'s> {
    pub fn new(source: &'s str) -> Self {
        Self {
            scanner: Token::lexer(source),
            levels: Vec::new(),
            pending: Vec::new(),
        }
    }

    /// Opens or closes blocks for a statement that starts at this indent and offset.
    fn move_to(&mut self, indent: usize, offset: usize) {
        let here = offset..offset;
        let closed = self.levels.iter().filter(|&&level| level > indent).count();
        self.levels.truncate(self.levels.len() - closed);
        if indent > self.levels.last().copied().unwrap_or(0) {
            if closed == 0 {
                self.levels.push(indent);
                self.pending.push((Ok(Token::Indent), here.clone()));
            } else {
                let error = LexError::new(LexErrorKind::Rejected, here.clone());
                self.pending.push((Err(error), here.clone()));
            }
        }
        self.pending
            .extend(std::iter::repeat_n((Ok(Token::Dedent), here), closed));
    }
}

impl<'s> Iterator for Blocks<'s> {
    type Item = Item<'s>;

    fn next(&mut self) -> Option<Item<'s>> {
        if self.pending.is_empty() {
            let item = self.scanner.next();
            let layout = &mut self.scanner.extras;
            let (indent, was_in_statement) = (layout.indent, layout.in_statement);
            layout.in_statement = !matches!(item, None | Some(Ok(Token::Newline)));
            if let Some(item) = item {
                self.pending.push((item, self.scanner.span()));
                if !was_in_statement {
                    self.move_to(indent, self.scanner.span().start);
                }
            } else {
                // The end of the input ends the last statement and every block.
                let end = self.scanner.source().len();
                self.move_to(0, end);
                if was_in_statement {
                    self.pending.push((Ok(Token::Newline), end..end));
                }
            }
        }
        self.pending.pop()
    }
}
