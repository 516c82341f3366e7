// As the crate's parser does, this morphs at each tag's start, and back at its end.

#[derive(Debug)]
pub enum Piece {
    Escaped,
    Unescaped,
    Section,
    Inverse,
    Closing,
    OtherTag,
    Name,
    End,
}

pub struct Tokens<'s>(Mode<'s>);

enum Mode<'s> {
    Text(logos::Lexer<'s, Tag>),
    InTag(logos::Lexer<'s, Closing>),
    Morphing,
}

impl Tokens<'_> {
    #[inline(always)]
    fn morph(&mut self) {
        self.0 = match std::mem::replace(&mut self.0, Mode::Morphing) {
            Mode::Text(lexer) => Mode::InTag(lexer.morph()),
            Mode::InTag(mut lexer) => {
                lexer.extras = Braces::Two;
                Mode::Text(lexer.morph())
            }
            Mode::Morphing => unreachable!(),
        };
    }
}

impl Iterator for Tokens<'_> {
    type Item = (Result<Piece, ParseError>, logos::Span);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        match &mut self.0 {
            Mode::Text(lexer) => {
                let piece = lexer.next()?.map(|tag| match tag {
                    Tag::Escaped => Piece::Escaped,
                    Tag::Unescaped => Piece::Unescaped,
                    Tag::Section => Piece::Section,
                    Tag::Inverse => Piece::Inverse,
                    Tag::Closing => Piece::Closing,
                    _ => Piece::OtherTag,
                });
                let span = lexer.span();
                self.morph();
                Some((piece, span))
            }
            Mode::InTag(lexer) => {
                let item = lexer.next()?;
                let span = lexer.span();
                let piece = match item {
                    Ok(Closing::Ident) => Ok(Piece::Name),
                    Ok(Closing::Match) => {
                        self.morph();
                        Ok(Piece::End)
                    }
                    Err(()) => Err(ParseError),
                };
                Some((piece, span))
            }
            Mode::Morphing => unreachable!(),
        }
    }
}

fn tokens(text: &str) -> Tokens<'_> {
    Tokens(Mode::Text(logos::Lexer::new(text)))
}
