//! SVG's path data, lists of numbers and transforms, as pieces that are the same however the value is spelled.
//! Each function gives nothing for a malformed value.
//!
//! The svgtypes crate reads these too. But it adds about 20 kB to the gzipped wasm, rounds each number to a double,
//! and ends a list of points at the first error without saying so, which would make different lists equal.

use super::tolerance::{Piece, numeral_length};

struct Scanner<'t> {
    rest: &'t str,
    pieces: Vec<Piece<'t>>,
}

impl<'t> Scanner<'t> {
    fn new(text: &'t str) -> Self {
        Scanner { rest: text.trim_ascii(), pieces: Vec::new() }
    }

    /// Takes so many bytes, and skips the white space after them.
    fn take(&mut self, length: usize) -> Option<&'t str> {
        let (taken, rest) = self.rest.split_at_checked(length).filter(|_| length > 0)?;
        self.rest = rest.trim_ascii_start();
        Some(taken)
    }

    fn eat(&mut self, byte: u8) -> bool {
        self.rest.as_bytes().first() == Some(&byte) && self.take(1).is_some()
    }

    fn push(&mut self, text: &'t str, number: &'t str) {
        self.pieces.push(Piece::new(text, number));
    }

    fn number(&mut self) -> Option<()> {
        self.take(numeral_length(self.rest)).map(|number| self.push("", number))
    }

    /// `flag ::= "0" | "1"`. It is text, so no tolerance applies.
    fn flag(&mut self) -> Option<()> {
        self.take(1).filter(|&flag| flag == "0" || flag == "1").map(|flag| self.push(flag, ""))
    }

    /// Skips a comma, and tells whether a further argument must follow.
    fn has_argument(&mut self) -> bool {
        self.eat(b',') || numeral_length(self.rest) > 0
    }
}

fn letters(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_alphabetic).count()
}

/// Whether text that could be anything is meant as path data: a move, then only commands and numbers. `M8-1.25` could
/// be a name, so it takes a separator or a second command.
pub fn is_path(text: &str) -> bool {
    let [b'M' | b'm', rest @ ..] = text.trim_ascii().as_bytes() else { return false };
    matches!(rest.trim_ascii_start(), [b'0'..=b'9' | b'+' | b'-' | b'.', ..])
        && rest.iter().all(|byte| byte.is_ascii_whitespace() || b"0123456789MmLlHhVvCcSsQqTtAaZzEe+-.,".contains(byte))
        && !rest.iter().all(u8::is_ascii_alphanumeric)
        && !rest.iter().all(|byte| matches!(byte, b'0'..=b'9' | b'-' | b'.'))
}

/// SVG 2, "The grammar for path data". Each segment gets its command, also where that is implied.
pub fn path(text: &str) -> Option<Vec<Piece<'_>>> {
    let mut scanner = Scanner::new(text);
    while !scanner.rest.is_empty() {
        let mut command = scanner.take(1)?;
        let letter = command.as_bytes()[0].to_ascii_uppercase();
        let arguments = match letter {
            b'M' => 2,
            _ if scanner.pieces.is_empty() => return None,
            b'Z' => 0,
            b'H' | b'V' => 1,
            b'L' | b'T' => 2,
            b'S' | b'Q' => 4,
            b'C' => 6,
            b'A' => 7,
            _ => return None,
        };
        loop {
            // The first move is absolute in either case, and a close has no coordinates.
            let spelled = if letter == b'Z' { "Z" } else { command };
            scanner.push(if scanner.pieces.is_empty() { "M" } else { spelled }, "");
            for at in 0..arguments {
                _ = at > 0 && scanner.eat(b',');
                if letter == b'A' && matches!(at, 3 | 4) { scanner.flag()? } else { scanner.number()? }
            }
            if arguments == 0 || !scanner.has_argument() {
                break;
            }
            // Further points after a move are lines.
            if letter == b'M' {
                command = if matches!(command, "M" | "L") { "L" } else { "l" };
            }
        }
    }
    Some(scanner.pieces)
}

/// `number (comma-wsp? number)*`
pub fn numbers(text: &str) -> Option<Vec<Piece<'_>>> {
    let mut scanner = Scanner::new(text);
    scanner.number()?;
    while scanner.has_argument() {
        scanner.number()?;
    }
    scanner.rest.is_empty().then_some(scanner.pieces)
}

/// How many arguments a transform function has in its short form, and in full.
fn arity(function: &str) -> Option<[usize; 2]> {
    match function {
        "matrix" => Some([6, 6]),
        "translate" | "scale" => Some([1, 2]),
        "rotate" => Some([1, 3]),
        "skewX" | "skewY" => Some([1, 1]),
        _ => None,
    }
}

/// Whether it starts with one of SVG's transform functions.
pub fn is_transform(text: &str) -> bool {
    let text = text.trim_ascii_start();
    arity(&text[..letters(text)]).is_some()
}

/// `transform (comma-wsp? transform)*`. Each function gets the arguments that it may leave out.
pub fn transform(text: &str) -> Option<Vec<Piece<'_>>> {
    let mut scanner = Scanner::new(text);
    loop {
        let function = scanner.take(letters(scanner.rest))?;
        let [short, full] = arity(function).filter(|_| scanner.eat(b'('))?;
        scanner.push(function, "");
        let (mut count, mut last) = (0, ("", ""));
        while count == 0 || scanner.has_argument() {
            // SVG 2 takes the syntax from CSS, where a number may have a unit.
            let length = Some(numeral_length(scanner.rest)).filter(|&length| length > 0)?;
            last = scanner.take(length + letters(&scanner.rest[length..]))?.split_at(length);
            scanner.push(last.1, last.0);
            count += 1;
        }
        if count != short && count != full || !scanner.eat(b')') {
            return None;
        }
        let (number, unit) = if function == "scale" { last } else { ("0", "") };
        (count..full).for_each(|_| scanner.push(unit, number));
        if !scanner.eat(b',') && scanner.rest.is_empty() {
            return Some(scanner.pieces);
        }
    }
}
