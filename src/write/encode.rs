//! From text to bytes. Hosts can only decode legacy encodings, so a table is made by decoding every sequence.

use std::{cell::OnceCell, ops::RangeInclusive};

use foldhash::HashMap;

use crate::{base::host, parse::encoding::decode_as};

/// The escape sequences of ISO-2022-JP.
const TO_JIS: &[u8] = b"\x1B$B";
const TO_ASCII: &[u8] = b"\x1B(B";

pub struct Encoder {
    /// As [`canonical_name`](crate::parse::encoding::canonical_name) gives it.
    name: String,
    is_unicode: bool,
    table: OnceCell<HashMap<char, Vec<u8>>>,
}

impl Encoder {
    pub fn new(name: String) -> Self {
        Encoder { is_unicode: name.starts_with("utf-"), name, table: OnceCell::new() }
    }

    /// The encoding's name in an XML declaration or a `<meta>`.
    pub fn label(&self) -> String {
        match self.name.as_str() {
            "utf-16le" | "utf-16be" => "UTF-16".into(),
            "shift_jis" => "Shift_JIS".into(),
            name if name.starts_with("windows-") => name.into(),
            name => name.to_ascii_uppercase(),
        }
    }

    pub fn has(&self, c: char) -> bool {
        self.is_unicode || is_invariant_ascii(c) || self.supplementary(c).is_some() || self.table().contains_key(&c)
    }

    /// Leaves out characters that it does not have. UTF-16 starts with a byte-order mark.
    pub fn encode(&self, text: &str) -> Vec<u8> {
        let units = || [0xFEFF].into_iter().chain(text.encode_utf16());
        match self.name.as_str() {
            "utf-8" => text.into(),
            "utf-16le" => units().flat_map(u16::to_le_bytes).collect(),
            "utf-16be" => units().flat_map(u16::to_be_bytes).collect(),
            _ => {
                let mut bytes = Vec::with_capacity(text.len());
                text.chars().for_each(|c| self.push(c, &mut bytes));
                bytes
            }
        }
    }

    fn push(&self, c: char, bytes: &mut Vec<u8>) {
        if is_invariant_ascii(c) {
            bytes.push(c as u8);
        } else if let Some(sequence) = self.table().get(&c) {
            // Two escape sequences in a row are an error.
            match sequence.strip_prefix(TO_JIS).filter(|_| bytes.ends_with(TO_ASCII)) {
                Some(rest) => _ = bytes.splice(bytes.len() - TO_ASCII.len().., rest.iter().copied()),
                None => bytes.extend(sequence),
            }
        } else {
            bytes.extend(self.supplementary(c).into_iter().flatten());
        }
    }

    /// GB18030 numbers the characters past U+FFFF in order.
    fn supplementary(&self, c: char) -> Option<[u8; 4]> {
        let at = u32::from(c).checked_sub(0x10000).filter(|_| self.name == "gb18030")?;
        Some([0x90 + at / 12600, 0x30 + at / 1260 % 10, 0x81 + at / 10 % 126, 0x30 + at % 10].map(|byte| byte as u8))
    }

    fn table(&self) -> &HashMap<char, Vec<u8>> {
        self.table.get_or_init(|| {
            let mut table = HashMap::default();
            let mut add = |decoded: &str, sequence: Vec<u8>| {
                let mut chars = decoded.chars();
                if let (Some(only), None) = (chars.next().filter(|&c| c != char::REPLACEMENT_CHARACTER), chars.next()) {
                    table.entry(only).or_insert(sequence);
                }
            };
            for byte in 0x7F..=0xFF {
                add(&decode_as(&self.name, vec![byte].into()).unwrap_or_default(), vec![byte]);
            }
            // One call decodes them all. A line feed ends even an invalid sequence.
            let sequences = multibyte_sequences(&self.name);
            let decoded = host::decode_lossy(&self.name, &sequences.join(&b'\n'));
            decoded.split('\n').zip(sequences).for_each(|(decoded, sequence)| add(decoded, sequence));
            table
        })
    }
}

/// Whether it is its ASCII byte in every legacy encoding.
fn is_invariant_ascii(c: char) -> bool {
    matches!(c, ' '..='~' | '\t' | '\n')
}

/// All byte sequences that could be a character of more than one byte. Where two are the same character, the usual one
/// is first.
fn multibyte_sequences(encoding: &str) -> Vec<Vec<u8>> {
    const LEAD: RangeInclusive<u8> = 0x81..=0xFE;
    const TRAIL: RangeInclusive<u8> = 0x40..=0xFE;
    const HIGH: RangeInclusive<u8> = 0xA1..=0xFE;
    const DIGIT: RangeInclusive<u8> = b'0'..=b'9';
    let patterns: &[&[RangeInclusive<u8>]] = match encoding {
        "shift_jis" => &[&[0x81..=0x9F, TRAIL], &[0xE0..=0xEA, TRAIL], &[0xFA..=0xFC, TRAIL]],
        "euc-jp" => &[&[HIGH, HIGH], &[0x8E..=0x8E, HIGH], &[0x8F..=0x8F, HIGH, HIGH]],
        "big5" => &[&[HIGH, TRAIL], &[0x81..=0xA0, TRAIL]],
        "euc-kr" | "gbk" => &[&[LEAD, TRAIL]],
        "gb18030" => &[&[LEAD, TRAIL], &[0x81..=0x84, DIGIT, LEAD, DIGIT]],
        "iso-2022-jp" => {
            let pairs = byte_sequences(&[0x21..=0x7E, 0x21..=0x7E]);
            return pairs.iter().map(|pair| [TO_JIS, pair, TO_ASCII].concat()).collect();
        }
        _ => &[],
    };
    patterns.iter().flat_map(|pattern| byte_sequences(pattern)).collect()
}

/// Every sequence with one byte from each range.
fn byte_sequences(pattern: &[RangeInclusive<u8>]) -> Vec<Vec<u8>> {
    pattern.iter().fold(vec![Vec::new()], |starts, range| {
        starts.iter().flat_map(|start| range.clone().map(move |byte| [start, &[byte][..]].concat())).collect()
    })
}
