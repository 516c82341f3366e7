//! Putting the keywords back, which the table leaves to a hash.
//!
//! A look-up after each word would cost as much as the lanes do, and a larger automaton costs next to
//! nothing. So each prefix of a keyword gets a copy of the node that the table has for it.

use super::frames::Frames;
use super::grammar::Grammar;
use super::nodes::{MOST_NODES, NodeId, Nodes, Step};
use super::symbols::Symbols;
use alloc::collections::VecDeque;
use alloc::vec::Vec;
use lexgen_runtime::__private::Action;
use lexgen_runtime::__private::arrays::Keyword;

/// The keywords that can go on from a node, which has read `len` bytes of each.
struct Prefix {
    node: NodeId,
    len: usize,
    keywords: Vec<Keyword>,
}

pub fn add_keywords(
    grammar: &Grammar<'_>,
    frames: &Frames,
    symbols: &Symbols,
    nodes: &mut Nodes<'_>,
) {
    let mut queue = VecDeque::new();
    for frame in frames.ids() {
        let mut keywords = Vec::from_iter(grammar.facts.keywords_of(frames.mode(frame)));
        keywords.sort_unstable();
        keywords.dedup();
        queue.extend(grammar.automaton.neighbors().map(|behind| Prefix {
            node: nodes.start(frame, behind),
            len: 0,
            keywords: keywords.clone(),
        }));
    }
    while let Some(Prefix {
        node,
        len,
        keywords,
    }) = queue.pop_front()
    {
        let spellings = |keyword: &Keyword| keyword.spellings(len).into_iter().flatten();
        let mut bytes = Vec::from_iter(keywords.iter().flat_map(spellings));
        bytes.sort_unstable();
        bytes.dedup();
        // Both cases of a letter mostly lead to one node.
        let mut children: Vec<(NodeId, Prefix)> = Vec::new();
        for byte in bytes {
            let symbol = usize::from(symbols.of_byte[usize::from(byte)]);
            let Step::To(original) = nodes.all[node.index()].steps[symbol] else {
                continue;
            };
            let fits = |keyword: &Keyword| spellings(keyword).any(|other| other == byte);
            let keywords = Vec::from_iter(keywords.iter().copied().filter(fits));
            let twin =
                (children.iter()).find(|(of, child)| *of == original && child.keywords == keywords);
            nodes.all[node.index()].steps[symbol] = Step::To(match twin {
                Some((_, child)) => child.node,
                None if nodes.all.len() >= MOST_NODES => {
                    nodes.trouble(nodes.all[original.index()].key)
                }
                None => {
                    let (node, len) = (
                        copy(grammar, frames, nodes, original, &keywords, len + 1),
                        len + 1,
                    );
                    children.push((
                        original,
                        Prefix {
                            node,
                            len,
                            keywords,
                        },
                    ));
                    node
                }
            });
        }
        queue.extend(children.into_iter().map(|(_, child)| child));
    }
}

/// A copy of a node for the first `len` bytes of these keywords, with the action of any that ends there.
fn copy(
    grammar: &Grammar<'_>,
    frames: &Frames,
    nodes: &mut Nodes<'_>,
    original: NodeId,
    keywords: &[Keyword],
    len: usize,
) -> NodeId {
    let mut node = nodes.all[original.index()].clone();
    if let Some(keyword) = keywords
        .iter()
        .find(|keyword| keyword.letters().len() == len)
    {
        let (mode, mut last) = (frames.mode(node.key.frame), None);
        let look_up = |action: Action| {
            Action((grammar.keyword)(
                keyword.letters(),
                mode,
                0,
                (action.0, len),
            ))
        };
        for step in &mut node.steps {
            if let Step::Ends(action) = step {
                let known = last.filter(|&(last, _)| last == *action);
                *action = last
                    .insert(known.unwrap_or_else(|| (*action, look_up(*action))))
                    .1;
            }
        }
    }
    nodes.all.push(node);
    NodeId((nodes.all.len() - 1) as u16)
}
