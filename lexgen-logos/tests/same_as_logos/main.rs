//! Each program is compiled twice, against Logos and against this crate, and must observe the same.

#![forbid(unsafe_code)]
#![deny(warnings)]

/// Every text of up to `most` pieces.
fn texts(pieces: &[&str], most: usize) -> Vec<String> {
    let (mut all, mut longest) = (vec![String::new()], 0..1);
    for _ in 0..most {
        for index in longest.clone() {
            all.extend_from_slice(&Vec::from_iter(
                pieces.iter().map(|piece| all[index].clone() + piece),
            ));
        }
        longest = longest.end..all.len();
    }
    all
}

/// One line for each input: all that a lexer gives, and its extras at the end.
macro_rules! items {
    ($lexer:expr, $inputs:expr) => {
        Vec::from_iter($inputs.iter().map(|input| {
            let mut lexer = $lexer(input.as_ref()).spanned();
            let items = Vec::from_iter(&mut lexer);
            format!(
                "{input:?}: {items:?}, {:?}, {:?}",
                lexer.span(),
                lexer.extras
            )
        }))
    };
}

macro_rules! programs {
    ($($name:ident),*) => {$(
        mod $name {
            mod theirs {
                use real_logos as logos;
                include!(concat!("programs/", stringify!($name), ".rs"));
            }

            mod ours {
                use lexgen_logos as logos;
                include!(concat!("programs/", stringify!($name), ".rs"));
            }

            #[test]
            fn observes_the_same() {
                let (ours, theirs) = (ours::observe(), theirs::observe());
                assert!(!ours.is_empty() && ours.len() == theirs.len());
                for (ours, theirs) in ours.iter().zip(&theirs) {
                    assert_eq!(ours, theirs);
                }
            }
        }
    )*};
}

programs!(
    callbacks,
    error_spans,
    generic,
    in_closures,
    methods,
    oddities,
    own_names,
    partial,
    signatures
);
