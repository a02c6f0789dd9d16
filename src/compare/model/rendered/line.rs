//! The line that is being laid out: which of its spaces collapse, vanish at its edges, or stay.

use super::squeeze::{ZERO_WIDTH, has_line_feed, squeeze};
use crate::{
    base::text::chars,
    compare::model::{Flags, ItemId, Model},
    rules::{
        layout::{Display, Layout, Spaces},
        whitespace::is_break,
    },
};

/// Chromium puts a zero-width space of its own after kept spaces that start a line.
const LIKE_ZERO_WIDTH: [char; 4] = [ZERO_WIDTH, ' ', '\t', '\n'];

/// A run of white space at the start or the end of a text.
struct Run {
    text: ItemId,
    is_leading: bool,
    has_line_feed: bool,
    may_wrap: bool,
    may_not_wrap: bool,
}

/// The white space since the last content. A browser shows its first run, unless it drops that and shows the next.
#[derive(Default)]
struct Gap {
    runs: Vec<Run>,
    /// Whether each run counts, as when the edge of a `Display::Unknown` element is in it.
    is_marked: bool,
    is_after_zero_width: bool,
    /// Whether an element that resizes text starts after its first space.
    opens_resized_text: bool,
}

/// The end of the line that is being laid out.
#[derive(Default)]
pub struct Line {
    pub has_content: bool,
    /// The text whose last space vanishes if the line ends here.
    last_space: Option<ItemId>,
    /// The last content, if that is text.
    last_text: Option<ItemId>,
    /// Optional breaks since the last content. They vanish there too.
    breaks: Vec<ItemId>,
    /// Texts that end a shadow root since the last content. Their last space vanishes there too.
    pub shadow_ends: Vec<ItemId>,
    gap: Gap,
}

pub struct Layouter<'m, 'a> {
    pub model: &'m mut Model<'a>,
    pub line: Line,
}

/// Whether `Model::spacing` is wanted for the side that is being added.
pub fn notes_spacing(model: &Model) -> bool {
    !model.is_adding_expected && model.seen.has(Flags::PATTERN)
}

impl<'a> Layouter<'_, 'a> {
    /// The spaces that end an inline host's shadow root. Only the host's line can tell whether they vanish.
    pub fn leave_shadow_ends(&mut self) -> Vec<ItemId> {
        let mut ends = std::mem::take(&mut self.line.shadow_ends);
        ends.append(&mut self.line.breaks);
        ends.extend(self.line.last_space.take());
        ends
    }

    /// Adds content that is no child, such as a quotation mark, at an edge of an element.
    pub fn add_generated(&mut self, layout: &Layout) {
        // In a table, blank text beside it is dropped.
        let is_marked = layout.display != Display::Inline || layout.may_not_wrap;
        self.line.gap.is_marked |= is_marked;
        self.add_content();
        self.line.gap.is_marked = is_marked;
    }

    /// If the line wraps just before this element, blank text in it keeps an empty piece of it on the earlier line.
    pub fn open_resized_text(&mut self) {
        self.line.gap.opens_resized_text |= self.line.last_space.is_some();
    }

    pub fn add_content(&mut self) {
        self.add_edges(false, false);
    }

    /// Adds content, of which it matters only whether each end is a zero-width space.
    pub fn add_edges(&mut self, starts_with_zero_width: bool, ends_with_zero_width: bool) {
        self.settle_gap(starts_with_zero_width);
        self.line.gap.is_after_zero_width = ends_with_zero_width;
        self.fill_line();
    }

    /// Adds what may be content or nothing, so the gap goes on.
    pub fn add_mark(&mut self) {
        if !self.line.has_content {
            self.line.gap.runs.clear();
        }
        self.line.gap.is_marked = true;
        self.fill_line();
    }

    fn fill_line(&mut self) {
        let line = &mut self.line;
        (line.has_content, line.last_space, line.last_text) = (true, None, None);
        line.breaks.clear();
        line.shadow_ends.clear();
    }

    /// Where it is unsure which run of the gap a browser shows, each of them counts.
    fn settle_gap(&mut self, is_before_zero_width: bool) {
        let gap = &mut self.line.gap;
        let keeps_line_feeds =
            (is_before_zero_width || gap.is_after_zero_width) && gap.runs.iter().any(|run| run.has_line_feed);
        // A space that collapses into one where the line cannot break still lets it break.
        let adds_break =
            matches!(&gap.runs[..], [first, rest @ ..] if first.may_not_wrap && rest.iter().any(|run| run.may_wrap));
        let is_unsure = self.line.has_content && (keeps_line_feeds || gap.is_marked || adds_break);
        for run in gap.runs.iter().filter(|_| is_unsure) {
            let space = if keeps_line_feeds && run.has_line_feed { "\n" } else { " " };
            let item = &mut self.model.items[run.text as usize];
            let parts = if run.is_leading {
                [space, item.value.trim_start_matches(' ')]
            } else {
                [item.value.trim_end_matches(' '), space]
            };
            item.value = self.model.cx.keep(parts.concat());
            item.flags.take(Flags::DROPPED);
        }
        gap.runs.clear();
        (gap.is_marked, gap.is_after_zero_width, gap.opens_resized_text) = (false, false, false);
    }

    pub fn end_line(&mut self) {
        self.take_back_spaces();
        while let Some(id) = self.line.shadow_ends.pop() {
            self.set(id, self.model.item(id).value.trim_end_matches(' '));
        }
        self.line.has_content = false;
        self.settle_gap(false);
        if let Some(id) = self.line.last_text.take() {
            self.mark_edge(id, Flags::ENDS_LINE);
        }
    }

    /// Further children may come between text and the edge of its line, and bring a space with them.
    fn mark_edge(&mut self, id: ItemId, edge: Flags) {
        if self.model.is_adding_partial() {
            self.model.flag(id, edge);
        }
        self.note_spacing(id, edge);
    }

    fn note_spacing(&mut self, id: ItemId, spacing: Flags) {
        if notes_spacing(self.model) {
            self.model.items[id as usize].flags |= spacing;
        }
    }

    fn take_back_spaces(&mut self) {
        if let Some(id) = self.line.last_space.take() {
            self.set(id, self.model.item(id).value.trim_end_matches(' '));
        }
        while let Some(id) = self.line.breaks.pop() {
            self.set(id, "");
        }
    }

    fn set(&mut self, id: ItemId, value: &'a str) {
        self.model.items[id as usize].value = value;
        if value.is_empty() {
            self.model.items[id as usize].flags |= Flags::DROPPED;
        }
    }

    pub fn drop_text(&mut self, id: ItemId) {
        self.set(id, "");
    }

    pub fn text(&mut self, id: ItemId, layout: &Layout) {
        let text = self.model.item(id).value;
        match layout.spaces {
            Spaces::Trim => {
                self.set(id, chars::trim(text));
                // A sheet can make code show.
                self.add_mark();
            }
            Spaces::Keep => self.add_edges(text.starts_with(LIKE_ZERO_WIDTH), text.ends_with(LIKE_ZERO_WIDTH)),
            Spaces::Collapse if self.model.settings.optional_breaks && is_break(text) => self.optional_break(id),
            Spaces::Collapse | Spaces::KeepBreaks => self.collapsible(id, layout),
        }
    }

    /// Of two spaces in a row a browser keeps the first. But a break may give way to a later space, on both sides,
    /// since the expected one may stand for nothing.
    fn optional_break(&mut self, id: ItemId) {
        if !self.line.has_content || self.line.last_space.is_some() {
            return self.set(id, "");
        }
        self.set(id, " ");
        if self.model.is_adding_expected {
            self.model.flag(id, Flags::OPTIONAL);
        } else if !self.line.breaks.is_empty() {
            return self.set(id, "");
        }
        self.line.breaks.push(id);
    }

    /// A space follows optional breaks. Unless they give way to it, the first of them is that space.
    fn meet_breaks(&mut self) {
        self.model.has_yielded_breaks = true;
        if self.model.variant.breaks_are_spaces {
            let first = self.line.breaks.remove(0);
            self.take_back_spaces();
            self.model.items[first as usize].flags = Flags::NONE;
            self.line.last_space = Some(first);
        }
    }

    fn collapsible(&mut self, id: ItemId, layout: &Layout) {
        let (written, keeps_breaks) = (self.model.item(id).value, layout.spaces == Spaces::KeepBreaks);
        let (words, mut text) = (chars::trim(written), self.model.cx.keep(squeeze(written, keeps_breaks)));
        let leading = written.bytes().take_while(|&byte| chars::is_space(byte)).count();
        self.note_run(id, true, &written[..leading], layout);
        self.line.gap.is_marked |= words.is_empty() && self.line.gap.opens_resized_text;
        if text.starts_with(' ') && !self.line.breaks.is_empty() {
            self.meet_breaks();
        }
        if text.starts_with(' ') && (!self.line.has_content || self.line.last_space.is_some()) {
            text = &text[1..];
        }
        if text.starts_with('\n') || text.starts_with(' ') {
            self.take_back_spaces();
        }
        self.set(id, text);
        self.note_spacing(id, Flags::COLLAPSED);
        if !words.is_empty() {
            if !self.line.has_content {
                self.mark_edge(id, Flags::STARTS_LINE);
            }
            self.add_edges(words.starts_with(ZERO_WIDTH), words.ends_with(ZERO_WIDTH));
            self.line.last_text = Some(id);
            self.note_run(id, false, &written[leading + words.len()..], layout);
        }
        if !text.is_empty() {
            self.line.has_content = !text.ends_with('\n');
            self.line.last_space = text.ends_with(' ').then_some(id);
        }
    }

    fn note_run(&mut self, text: ItemId, is_leading: bool, run: &str, layout: &Layout) {
        let (has_line_feed, &Layout { may_wrap, may_not_wrap, .. }) = (has_line_feed(run), layout);
        if has_line_feed && layout.spaces == Spaces::KeepBreaks {
            self.line.gap.runs.clear();
        } else if !run.is_empty() {
            self.line.gap.runs.push(Run { text, is_leading, has_line_feed, may_wrap, may_not_wrap });
        }
    }
}
