//! Shows two strings that differ so that they look different: the changed words marked, long stretches without change
//! cut, and spaces and look-alike characters spelled out where they are the difference.

use super::style::{CHANGE, LONG_CHANGE};
use crate::{
    base::text::{
        chars,
        escape::{self, Piece},
        visible,
    },
    compare::{align::lcs, model::normalize},
    rules::NormalizationForm,
};

/// Characters of unchanged text that are kept on each side of a change.
const CONTEXT: usize = 24;
/// Up to this many characters, a value is shown whole and needs no marks.
pub const SHORT: usize = 48;
/// Characters of one change, and changes in one value, that are shown. More would not fit on a few lines.
const LONGEST_CHANGE: usize = 120;
const MOST_CHANGES: usize = 4;
/// Leaving out no more characters than this is not worth an ellipsis.
const NEEDLESS_CUT: usize = 8;

/// Words, and single characters between them.
fn tokens(text: &[Piece]) -> Vec<&[Piece]> {
    let is_letter = |c: char| c.is_ascii_alphanumeric() || (!c.is_ascii() && !visible::is_invisible(c));
    let is_word = |piece: &Piece| matches!(*piece, Piece::Char(c) if is_letter(c));
    text.chunk_by(|a, b| is_word(a) && is_word(b)).collect()
}

/// What a string looks like, as far as the commonest look-alikes go.
fn skeleton(pieces: &[Piece]) -> String {
    /// Pairs: a character, then the ASCII one that it looks like.
    const ALIKE: &str = "АAВBЕEКKМMНHОOРPСCТTХXаaеeоoрpсcуyхxіiјjѕsІIЈJЅSԁdһhӏlΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΥYΧXοoνvρpɑaɡgıi‐-‑-‒-–-—-−-‘'’'ʼ'′'“\"”\"⁄/∕/×x";
    let mut text = String::new();
    pieces.iter().for_each(|&piece| escape::push(&mut text, piece));
    let latin = |c: char| ALIKE.split_once(c).filter(|_| !c.is_ascii()).and_then(|it| it.1.chars().next()).unwrap_or(c);
    if text.is_ascii() { text } else { normalize(NormalizationForm::Nfkd, &text).chars().map(latin).collect() }
}

/// Whether a reader could take one line for the other.
pub fn look_alike(a: &str, b: &str) -> bool {
    let [a, b] = [a, b].map(|line| skeleton(&escape::pieces(line).collect::<Vec<_>>()));
    a == b
}

/// How many pieces two strings share at the start, and how many more at the end.
pub fn shared_ends<T: PartialEq>(a: &[T], b: &[T]) -> (usize, usize) {
    let start = a.iter().zip(b).take_while(|(a, b)| a == b).count();
    (start, a[start..].iter().rev().zip(b[start..].iter().rev()).take_while(|(a, b)| a == b).count())
}

struct Writer<'w> {
    sides: [String; 2],
    is_long: bool,
    /// Shows a hole of a template.
    hole: &'w dyn Fn(usize) -> String,
}

impl Writer<'_> {
    fn write(&mut self, side: usize, pieces: &[Piece]) {
        for &piece in pieces {
            match piece {
                Piece::Hole(number) => self.sides[side].push_str(&(self.hole)(number)),
                Piece::Char('\\') => self.sides[side].push_str("\\\\"),
                _ => visible::push_piece(&mut self.sides[side], piece),
            }
        }
    }

    /// Keeps `head` pieces at the start and `tail` at the end.
    fn write_cut(&mut self, side: usize, pieces: &[Piece], head: usize, tail: usize) {
        if pieces.len() <= head + tail + NEEDLESS_CUT {
            return self.write(side, pieces);
        }
        self.write(side, &pieces[..head]);
        self.sides[side].push('…');
        self.write(side, &pieces[pieces.len() - tail..]);
    }

    fn unchanged(&mut self, pieces: &[Piece], is_first: bool, is_last: bool) {
        let reach = |is_edge| {
            if !self.is_long {
                SHORT
            } else if is_edge {
                0
            } else {
                CONTEXT
            }
        };
        let (head, tail) = (reach(is_first), reach(is_last));
        (0..2).for_each(|side| self.write_cut(side, pieces, head, tail));
    }

    fn changed(&mut self, parts: [&[Piece]; 2]) {
        let (start, end) = shared_ends(parts[0], parts[1]);
        let cores = parts.map(|part| &part[start..part.len() - end]);
        let is_space =
            |piece: &Piece| matches!(piece, Piece::Char(c) if chars::is_space_char(*c) || visible::is_invisible(*c));
        let is_spacing = cores[0].iter().filter(|it| !is_space(it)).eq(cores[1].iter().filter(|it| !is_space(it)));
        let looks_alike = !is_spacing
            && cores[0].len().max(cores[1].len()) <= LONGEST_CHANGE
            && skeleton(cores[0]) == skeleton(cores[1]);
        let marks = if self.is_long { LONG_CHANGE } else { CHANGE };
        for (side, part) in parts.into_iter().enumerate().filter(|it| !it.1.is_empty()) {
            self.sides[side].push(marks[0]);
            self.write_cut(side, &part[..start], CONTEXT, CONTEXT);
            for &piece in cores[side].iter().take(LONGEST_CHANGE) {
                match piece {
                    Piece::Char(' ') if is_spacing => self.sides[side].push('·'),
                    Piece::Char(c) if !c.is_ascii() && (looks_alike || c == '·') => {
                        visible::push_code(&mut self.sides[side], c.into())
                    }
                    _ => self.write(side, &[piece]),
                }
            }
            self.sides[side].extend((cores[side].len() > LONGEST_CHANGE).then_some('…'));
            self.write_cut(side, &part[part.len() - end..], CONTEXT, CONTEXT);
            self.sides[side].push(marks[1]);
        }
    }
}

/// Both strings as they are shown, with the styles that mark what changed.
pub fn contrast(expected: &str, actual: &str, hole: &dyn Fn(usize) -> String) -> [String; 2] {
    let texts = [expected, actual].map(|text| escape::pieces(text).collect::<Vec<_>>());
    let [a, b] = [tokens(&texts[0]), tokens(&texts[1])];
    let (start, end) = shared_ends(&a, &b);
    let (n, m) = (a.len() - start - end, b.len() - start - end);
    let inner = lcs::common(n, m, &mut |x, y| Ok(a[start + x] == b[start + y])).ok().flatten().unwrap_or_default();
    // A lone space or mark that two changes happen to share only breaks them up.
    let runs =
        inner.chunk_by(|p, q| (p.0 + 1, p.1 + 1) == *q).filter(|run| run.len() > 1 || a[start + run[0].0].len() > 1);
    let runs = runs.map(|run| (start + run[0].0, start + run[0].1, run.len())).chain([(start + n, start + m, end)]);
    let mut writer = Writer { sides: Default::default(), is_long: texts.iter().any(|text| text.len() > SHORT), hole };
    writer.unchanged(&a[..start].concat(), true, false);
    let (mut x, mut y) = (start, start);
    for (count, (to_x, to_y, length)) in runs.enumerate() {
        if count == MOST_CHANGES {
            writer.sides.iter_mut().for_each(|side| side.push('…'));
            break;
        }
        writer.changed([&a[x..to_x].concat(), &b[y..to_y].concat()]);
        (x, y) = (to_x + length, to_y + length);
        writer.unchanged(&a[to_x..x].concat(), false, x == a.len() && y == b.len());
    }
    writer.sides
}
