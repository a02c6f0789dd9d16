//! Lines and columns, worked out from byte offsets on demand.

use super::visible::printable;

/// A line and a column.
type Position = (u32, u32);

fn advance((line, column): Position, bytes: &[u8]) -> Position {
    let characters = |bytes: &[u8]| bytes.iter().filter(|&&byte| byte & 0xC0 != 0x80).count() as u32;
    match memchr::memrchr(b'\n', bytes) {
        Some(last) => (line + memchr::memchr_iter(b'\n', bytes).count() as u32, 1 + characters(&bytes[last + 1..])),
        None => (line, column + characters(bytes)),
    }
}

/// The line and column, both from 1, of one offset. The text's line ends need not be unified yet.
pub fn position(text: &str, offset: usize) -> Position {
    let before = &text.as_bytes()[..offset.min(text.len())];
    let lone_returns = memchr::memchr_iter(b'\r', before).filter(|&at| text.as_bytes().get(at + 1) != Some(&b'\n'));
    let (position, from) =
        lone_returns.fold(((1, 1), 0), |(start, from), at| ((advance(start, &before[from..at]).0 + 1, 1), at + 1));
    advance(position, &before[from..])
}

/// Finds the line and column of any offset in one text, in constant time.
pub struct LineIndex<'a> {
    text: &'a [u8],
    block_starts: Vec<Position>,
}

impl<'a> LineIndex<'a> {
    /// The most bytes that one look-up scans. The index takes eight bytes for each block.
    const BLOCK: usize = 512;

    pub fn new(text: &'a str) -> Self {
        let mut block_starts = vec![(1, 1)];
        for block in text.as_bytes().chunks_exact(Self::BLOCK) {
            block_starts.push(advance(block_starts[block_starts.len() - 1], block));
        }
        LineIndex { text: text.as_bytes(), block_starts }
    }

    pub fn position(&self, offset: usize) -> Position {
        let offset = offset.min(self.text.len());
        let block = offset / Self::BLOCK;
        advance(self.block_starts[block], &self.text[block * Self::BLOCK..offset])
    }
}

/// The line around an offset, and under it a caret.
pub fn excerpt(text: &str, offset: usize) -> String {
    /// Characters shown on each side. Minified markup is one long line.
    const RADIUS: usize = 50;
    let offset = (0..=offset.min(text.len())).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0);
    let (before, after) = text.split_at(offset);
    let mut before: Vec<char> = before.chars().rev().take_while(|&c| c != '\n' && c != '\r').take(RADIUS + 1).collect();
    let mut after: Vec<char> = after.chars().take_while(|&c| c != '\n' && c != '\r').take(RADIUS + 1).collect();
    for side in [&mut before, &mut after] {
        if let Some(last) = side.get_mut(RADIUS) {
            *last = '…';
        }
    }
    before.reverse();
    let [before, after] = [before, after].map(|side| printable(&String::from_iter(side).replace('\t', " ")));
    format!("  {before}{after}\n  {}^", " ".repeat(before.chars().count()))
}
