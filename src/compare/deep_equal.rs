//! XPath's `fn:deep-equal`.

use crate::{
    base::error::Result,
    compare::{
        model::{MarkedDocument, Model},
        variants,
    },
    dom::{Context, Cx, Document, Kind, NodeId, Reading},
    rules::{Options, Rules, Settings},
    xpath::xdm::{Comparing, Group, Sequence, Token},
};

/// XPath's `fn:deep-equal`, under [`Rules::Xpath31`] unless the options say otherwise.
///
/// ```
/// use domeq::{Markup, Options, Sequence, deep_equal};
///
/// let (a, b) = (Markup::xml("<p:a xmlns:p='urn:n'/>")?, Markup::xml("<a xmlns='urn:n'/>")?);
/// let (a, b) = (Sequence::new().value(1).node(&a), Sequence::new().value(1.0).node(&b));
/// assert!(deep_equal(&a, &b, &Options::default())?);
/// # Ok::<(), domeq::Error>(())
/// ```
pub fn deep_equal(a: &Sequence, b: &Sequence, options: &Options) -> Result<bool> {
    let cx = &Context::new();
    let (of_a, of_b) = (read_trees(cx, a)?, read_trees(cx, b)?);
    let settings = Settings::new(cx, options, Rules::Xpath31, &of_a.iter().chain(&of_b).collect::<Vec<_>>())?;
    let count = of_a.len();
    let trees = MarkedDocument::all(of_a.into_iter().chain(of_b).collect(), &settings)?;
    let (trees_a, trees_b) = trees.split_at(count);
    let [roots_a, roots_b] = roots(cx, [(a, trees_a), (b, trees_b)], &settings);
    let build = |variant| {
        let mut model = Model::new(cx, &settings, variant);
        model.add_sequence(a, trees_a.iter().zip(roots_a.iter().copied()))?;
        model.add_sequence(b, trees_b.iter().zip(roots_b.iter().copied()))?;
        model.process_white_space()?;
        model.finish().map(|()| model)
    };
    Ok(variants::are_equal(&build)?.0)
}

fn read_trees<'a>(cx: Cx<'a>, sequence: &Sequence<'a>) -> Result<Vec<Document<'a>>> {
    let nodes =
        sequence.tokens.iter().filter_map(|token| if let Token::Node(node) = token { Some(*node) } else { None });
    nodes.map(|node| Document::read(cx, node, Reading::WHOLE)).collect()
}

/// The node that each tree stands for. Markup stands for its only element when an element is in the same place.
fn roots<'a>(cx: Cx<'a>, sides: [(&Sequence, &[MarkedDocument]); 2], settings: &Settings) -> [Vec<NodeId>; 2] {
    let trees = || sides.iter().flat_map(|side| side.1);
    let (is_markup, kind) =
        (|tree: &MarkedDocument| tree.document.markup().is_some(), |tree: &MarkedDocument| tree.document.kind(0));
    if !trees().any(is_markup) || !trees().any(|tree| kind(tree) == Kind::Element) {
        return sides.map(|side| vec![0; side.1.len()]);
    }
    let places = sides.map(|side| places(cx, side.0, settings.ordered != Some(false)));
    // In any order, items share a place. A document there needs markup to stay one.
    let mut others = vec![None; places.iter().flatten().max().map_or(0, |&last| last as usize + 1)];
    for (tree, &place) in trees().zip(places.iter().flatten()).filter(|it| !is_markup(it.0)) {
        let other = &mut others[place as usize];
        if matches!(kind(tree), Kind::Document | Kind::Fragment) || kind(tree) == Kind::Element && other.is_none() {
            *other = Some(tree);
        }
    }
    let root =
        |(tree, &place): (&MarkedDocument, &u32)| others[place as usize].map_or(0, |it| tree.root_beside(it, settings));
    [0, 1].map(|side| sides[side].1.iter().zip(&places[side]).map(root).collect())
}

/// For each node, a number for the positions and keys that lead to it.
fn places<'a>(cx: Cx<'a>, sequence: &Sequence, is_ordered: bool) -> Vec<u32> {
    struct Holder {
        place: u32,
        end: usize,
        is_map: bool,
        position: usize,
    }
    let as_keys = Comparing { implicit_timezone: None, timezones: false, prefixes: false, binaries_mix: true };
    let mut open = vec![Holder { place: 0, end: usize::MAX, is_map: false, position: 0 }];
    let mut places = Vec::new();
    for (index, token) in sequence.tokens.iter().enumerate() {
        while open.pop_if(|holder| holder.end == index).is_some() {}
        let counts_position = is_ordered || open.len() > 1;
        let Some(holder) = open.last_mut() else { break };
        holder.position += usize::from(counts_position);
        let place = || {
            let step = match &sequence.tokens[index.saturating_sub(1)] {
                Token::Atomic(key) if holder.is_map => key.key(as_keys),
                _ => holder.position.to_string(),
            };
            // Numbered like a name, in a namespace that no input can spell.
            cx.expanded_id(Some("\u{FFFF}place"), cx.keep(format!("{} {step}", holder.place)))
        };
        match token {
            Token::Atomic(_) => {}
            Token::Node(_) => places.push(place()),
            Token::Group(group, _) => {
                let (place, end) = (place(), sequence.end(index));
                open.push(Holder { place, end, is_map: *group == Group::Map, position: 0 });
            }
        }
    }
    places
}
