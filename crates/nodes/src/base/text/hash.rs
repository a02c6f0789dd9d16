//! A quick hash. It may find candidates or prove a difference; it never proves equality.

/// Odd, and with its bits well spread: 2^64 divided by the golden ratio.
const MULTIPLIER: u64 = 0x9E37_79B9_7F4A_7C15;

#[inline(always)]
pub fn mix(hash: u64, more: u64) -> u64 {
    (hash.rotate_left(29) ^ more).wrapping_mul(MULTIPLIER)
}

pub fn text(seed: u64, text: &str) -> u64 {
    let (bytes, hash) = (text.as_bytes(), mix(seed.wrapping_mul(MULTIPLIER), text.len() as u64));
    match bytes.last_chunk() {
        Some(last) => {
            bytes.as_chunks().0.iter().chain([last]).fold(hash, |hash, &word| mix(hash, u64::from_le_bytes(word)))
        }
        None => mix(hash, bytes.iter().fold(0, |word, &byte| word << 8 | u64::from(byte))),
    }
}

#[inline(always)]
pub fn finish(hash: u64) -> u32 {
    let spread = (hash ^ hash >> 32).wrapping_mul(MULTIPLIER);
    ((spread ^ spread >> 29).wrapping_mul(MULTIPLIER) >> 32) as u32
}
