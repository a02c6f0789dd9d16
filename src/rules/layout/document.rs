//! The layout of a document's elements, worked out for those that are asked about and their ancestors.

use foldhash::HashMap;

use super::{Layout, Resolved, resolve::resolve, slots::Slots};
use crate::{
    base::error::Result,
    dom::{Document, Kind, NodeId},
    rules::cascade::{
        self, Cascade, Styles, is_style_element,
        properties::{INHERIT, Property, REVERT},
    },
};

/// Which styles are read, beyond the browser's defaults and `style` attributes.
#[derive(Clone, Copy)]
pub struct SheetOptions<'a> {
    /// Sheets that apply to every document.
    pub given: &'a [String],
    /// `<style>` elements, and a browser's computed styles.
    pub reads_own: bool,
}

pub struct Layouts<'d, 'a> {
    source: &'d Document<'a>,
    /// The source with its ancestors, if they are known or a sheet could ask for them.
    surrounded: Option<Document<'a>>,
    /// Where the source starts in that. The ids in the fields below count from there.
    offset: NodeId,
    /// Whether a browser is asked. The cascade then only adds the given sheets.
    is_computed: bool,
    has_given_sheets: bool,
    cascade: Option<Cascade<'d>>,
    pub(super) slots: Slots,
    known: HashMap<NodeId, Resolved>,
}

impl<'d, 'a> Layouts<'d, 'a> {
    pub fn new(source: &'d Document<'a>, sheets: SheetOptions<'d>) -> Result<Self> {
        let is_computed = sheets.reads_own && source.page().map_or(Ok(false), |page| page.has_computed_styles())?;
        let (reads_own, has_given_sheets) = (sheets.reads_own && !is_computed, !sheets.given.is_empty());
        let has_sheets = |document: &Document| {
            has_given_sheets || reads_own && (0..document.len()).any(|id| is_style_element(document, id))
        };
        let ancestors = source.page().map_or(Ok(None), |page| page.surroundings(source.cx, reads_own))?;
        let has_sheets = ancestors.iter().chain([source]).any(has_sheets);
        let ancestors = ancestors.or_else(|| has_sheets.then(|| Document::page_for(source)).flatten());
        let offset = ancestors.as_ref().map_or(0, |it| it.len() - 1);
        let surrounded = ancestors.map(|ancestors| ancestors.with_last_replaced(source)).transpose()?;
        let document = surrounded.as_ref().unwrap_or(source);
        let cascade = has_sheets.then(|| Cascade::new(document, offset, sheets.given, reads_own));
        let (slots, known) = (Slots::new(document), HashMap::default());
        Ok(Layouts { source, surrounded, offset, is_computed, has_given_sheets, cascade, slots, known })
    }

    pub(super) fn document(&self) -> &Document<'a> {
        self.surrounded.as_ref().unwrap_or(self.source)
    }

    /// The layout of a container, and of the text in it.
    pub fn of(&mut self, id: NodeId) -> Result<Layout> {
        let layout = self.resolved(id + self.offset)?.layout;
        self.adjust_for_slots(id + self.offset, layout)
    }

    /// The layout of the text beside a node.
    pub fn around(&mut self, id: NodeId) -> Result<Layout> {
        let (document, id) = (self.document(), id + self.offset);
        let parent = document.parent(id).map(|parent| self.slots.slot_for(parent, "").unwrap_or(parent));
        let Layout { spaces, may_wrap, may_not_wrap, .. } =
            parent.map_or(Ok(Resolved::ROOT), |it| self.resolved(it))?.layout;
        Ok(Layout { spaces, may_wrap, may_not_wrap, ..Layout::ROOT })
    }

    pub(super) fn resolved(&mut self, id: NodeId) -> Result<Resolved> {
        let (mut unknown, mut next, mut resolved) = (Vec::new(), Some(id), Resolved::ROOT);
        while let Some(id) = next {
            if let Some(&known) = self.known.get(&id) {
                resolved = known;
                break;
            }
            unknown.push(id);
            next = self.slots.flat_parent(self.document(), id);
        }
        for id in unknown.into_iter().rev() {
            if self.document().kind(id) == Kind::Element {
                let styles = self.styles(id)?;
                resolved = resolve(self.document(), id, styles, &resolved);
            } else {
                resolved.layout = Layout { has_extra_content: [false; 2], holds_only_boxes: false, ..resolved.layout };
            }
            self.known.insert(id, resolved);
        }
        Ok(resolved)
    }

    fn styles(&mut self, id: NodeId) -> Result<Styles> {
        let document = self.surrounded.as_ref().unwrap_or(self.source);
        let declared = cascade::declared(self.cascade.as_mut(), document, id);
        let page = self.source.page().filter(|_| self.is_computed);
        let Some(texts) = page.map_or(Ok(None), |page| page.computed_style(document.origin(id), id < self.offset))?
        else {
            return Ok(declared);
        };
        // Only the browser knows whether its page's sheets would beat the given ones, so either may hold.
        let mut styles = cascade::computed(&texts);
        for (style, declared) in styles.iter_mut().zip(declared).filter(|_| self.has_given_sheets) {
            for property in Property::ALL {
                let inherits = property.is_inherited() && declared[property] & REVERT != 0;
                style[property] |= declared[property] & !REVERT | if inherits { INHERIT } else { 0 };
            }
        }
        Ok(styles)
    }
}
