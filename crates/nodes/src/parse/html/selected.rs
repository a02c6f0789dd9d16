//! A `<selectedcontent>` holds a copy of what its select's chosen option holds.
//!
//! The standard makes the copy as each option is closed. html5ever tells of that only where there is an end tag, so
//! this makes the last such copy once the tree is whole.

use super::tree::HtmlTree;
use crate::{
    base::text::escape,
    dom::{Kind, NO_ORIGIN},
};

#[derive(Default)]
struct Select {
    /// A list box has no option chosen by default.
    is_list_box: bool,
    option: Option<u32>,
    targets: Vec<u32>,
}

/// The state that a node inherits from its ancestors.
#[derive(Default, Clone, Copy)]
struct Scope {
    /// The select whose options and `<selectedcontent>` can be here.
    select: Option<usize>,
    is_in_select_or_option: bool,
    is_in_group: bool,
    is_disabled: bool,
    is_unlisted: bool,
}

/// Each chosen option with an element that shows it. A select in an option's template comes before that option.
pub fn copies_to_make(tree: &HtmlTree) -> impl Iterator<Item = (u32, u32)> + use<> {
    let mut selects: Vec<Select> = Vec::new();
    let mut pending = vec![(0, Scope::default())];
    while let Some((id, mut scope)) = pending.pop() {
        pending.extend(tree.links.next(id).map(|next| (next, scope)));
        let node = &tree.nodes[id as usize];
        let attribute = |name| tree.attributes_of(id).iter().find(|it| it.0.is_plain(name)).map(|it| it.1);
        match node.name.local.filter(|_| node.name.is_html()) {
            _ if node.kind == Kind::TemplateContent => scope = Scope::default(),
            Some("select") => {
                let is_shown = !scope.is_in_select_or_option && attribute("multiple").is_none();
                scope = Scope { select: is_shown.then_some(selects.len()), ..Scope::default() };
                scope.is_in_select_or_option = true;
                selects.push(Select { is_list_box: attribute("size").is_some_and(is_above_one), ..Select::default() });
            }
            Some(name @ ("option" | "selectedcontent")) => {
                if let Some(select) = scope.select.take().map(|index| &mut selects[index]) {
                    let can_be_default = !(select.is_list_box || scope.is_disabled || attribute("disabled").is_some());
                    let is_chosen = attribute("selected").is_some() || select.option.is_none() && can_be_default;
                    if name == "selectedcontent" {
                        select.targets.push(id);
                    } else if is_chosen && !scope.is_unlisted {
                        select.option = Some(id);
                    }
                }
                scope.is_in_select_or_option = true;
            }
            Some("optgroup") => {
                scope.is_unlisted |= std::mem::replace(&mut scope.is_in_group, true);
                scope.is_disabled = attribute("disabled").is_some();
            }
            Some("datalist") => scope.is_unlisted = true,
            _ => {}
        }
        pending.extend(tree.links.first(id).map(|first| (first, scope)));
    }
    let copies =
        |Select { option, targets, .. }| targets.into_iter().filter_map(move |target| option.zip(Some(target)));
    selects.into_iter().rev().flat_map(copies)
}

fn is_above_one(size: &str) -> bool {
    let number = size.trim_ascii_start().trim_start_matches(['+', '0']);
    !matches!(&number[..number.bytes().take_while(u8::is_ascii_digit).count()], "" | "1")
}

/// Puts the option's content in `target`, and tells how many bytes and attributes the copies stand for.
pub fn copy_children(tree: &mut HtmlTree, option: u32, target: u32) -> usize {
    // A target that comes after the option is filled as it is opened, so what is written in it follows the copy.
    while let Some(child) = tree.links.first(target).filter(|_| target < option) {
        tree.links.detach(child);
    }
    let written = tree.links.first(target);
    let (mut pending, mut size) = (Vec::from_iter(tree.links.first(option).map(|first| (first, target))), 0usize);
    while let Some((id, parent)) = pending.pop() {
        let original = tree.nodes[id as usize].clone();
        let attributes = tree.attributes_of(id).iter().map(|(_, value)| value.len() + 1).sum::<usize>();
        size = size.saturating_add(attributes + original.value.as_deref().map_or(0, str::len));
        let copy = tree.add(original.kind, original.name, None, NO_ORIGIN);
        (tree.node(copy).value, tree.node(copy).attributes) = (original.value, original.attributes);
        tree.links.insert(parent, copy, written.filter(|_| parent == target));
        pending.extend(tree.links.next(id).map(|next| (next, parent)));
        pending.extend(tree.links.first(id).map(|first| (first, copy)));
    }
    if let Some((last_copy, written)) = written.and_then(|written| tree.links.previous(written).zip(Some(written)))
        && [last_copy, written].iter().all(|&id| tree.node(id).kind == Kind::Text)
    {
        let more = tree.node(written).value.take().unwrap_or_default();
        escape::append(tree.node(last_copy).value.get_or_insert_default().to_mut(), &more);
        tree.links.detach(written);
    }
    size
}
