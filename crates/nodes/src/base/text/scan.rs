//! The inner loops of the parsers, sixteen bytes at a time in wasm.
//!
//! Most runs in markup are a few bytes long. These functions inline into their callers, which a call to memchr
//! does not, and they look for more than three bytes at once.

#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod simd {
    use core::arch::wasm32::{u8x16_bitmask, u8x16_eq, u8x16_lt, u8x16_splat, v128, v128_andnot, v128_load, v128_or};

    #[inline(always)]
    fn load(chunk: &[u8; 16]) -> v128 {
        // SAFETY: the reference covers sixteen bytes, and the load needs no alignment.
        unsafe { v128_load(chunk.as_ptr().cast()) }
    }

    /// Unrolled by hand, as the compiler keeps loops when it optimizes for size.
    #[inline(always)]
    fn any<const N: usize>(chunk: v128, needles: [u8; N]) -> v128 {
        const { assert!(0 < N && N <= 8) };
        let mut found = u8x16_eq(chunk, u8x16_splat(needles[0]));
        macro_rules! add_needles {
            ($($index:literal)*) => {$(
                if let Some(&needle) = needles.get($index) {
                    found = v128_or(found, u8x16_eq(chunk, u8x16_splat(needle)));
                }
            )*};
        }
        add_needles!(1 2 3 4 5 6 7);
        found
    }

    #[inline(always)]
    pub fn matching<const N: usize>(chunk: &[u8; 16], needles: [u8; N]) -> u16 {
        u8x16_bitmask(any(load(chunk), needles))
    }

    #[inline(always)]
    pub fn unusual(chunk: &[u8; 16]) -> u16 {
        let chunk = load(chunk);
        let controls = v128_andnot(u8x16_lt(chunk, u8x16_splat(b' ')), any(chunk, *b"\n\t"));
        u8x16_bitmask(v128_or(controls, any(chunk, [0xEF])))
    }

    #[inline(always)]
    pub fn same(a: &[u8; 16], b: &[u8; 16]) -> bool {
        u8x16_bitmask(u8x16_eq(load(a), load(b))) == u16::MAX
    }
}

#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
mod simd {
    fn mask(chunk: &[u8; 16], test: impl Fn(u8) -> bool) -> u16 {
        chunk.iter().enumerate().fold(0, |mask, (lane, &byte)| mask | u16::from(test(byte)) << lane)
    }

    pub fn matching<const N: usize>(chunk: &[u8; 16], needles: [u8; N]) -> u16 {
        mask(chunk, |byte| needles.contains(&byte))
    }

    pub fn unusual(chunk: &[u8; 16]) -> u16 {
        mask(chunk, super::is_unusual)
    }

    pub fn same(a: &[u8; 16], b: &[u8; 16]) -> bool {
        a == b
    }
}

#[inline(always)]
fn find(bytes: &[u8], mut at: usize, in_chunk: impl Fn(&[u8; 16]) -> u16, is_it: impl Fn(u8) -> bool) -> usize {
    while let Some(chunk) = bytes.get(at..).and_then(<[u8]>::first_chunk) {
        match in_chunk(chunk) {
            0 => at += 16,
            found => return at + found.trailing_zeros() as usize,
        }
    }
    while bytes.get(at).is_some_and(|&byte| !is_it(byte)) {
        at += 1;
    }
    at
}

/// The offset of the first of `needles` at or after `from`, or else the length.
#[inline(always)]
#[allow(clippy::manual_contains, reason = "on bytes, `contains` is a call to memchr")]
pub fn find_any<const N: usize>(bytes: &[u8], from: usize, needles: [u8; N]) -> usize {
    find(bytes, from, |chunk| simd::matching(chunk, needles), |byte| needles.iter().any(|&needle| needle == byte))
}

fn is_unusual(byte: u8) -> bool {
    byte == 0xEF || (byte < b' ' && byte != b'\n' && byte != b'\t')
}

/// The offset of the first control character but tab and line feed, or of what may be U+FFFE or U+FFFF.
pub fn find_unusual(bytes: &[u8], from: usize) -> usize {
    find(bytes, from, simd::unusual, is_unusual)
}

/// `a == b`, which in wasm would go a byte at a time.
#[inline(always)]
pub fn same(a: &[u8], b: &[u8]) -> bool {
    if a.len() != b.len() {
        return false;
    }
    if let (Some(last_a), Some(last_b)) = (a.last_chunk(), b.last_chunk()) {
        let mut chunks = a.as_chunks().0.iter().zip(b.as_chunks().0);
        return simd::same(last_a, last_b) && chunks.all(|(a, b)| simd::same(a, b));
    }
    match a.len() {
        0 => true,
        1..4 => a[0] == b[0] && a[a.len() / 2] == b[a.len() / 2] && a[a.len() - 1] == b[a.len() - 1],
        4..8 => a.first_chunk::<4>() == b.first_chunk() && a.last_chunk::<4>() == b.last_chunk(),
        _ => a.first_chunk::<8>() == b.first_chunk() && a.last_chunk::<8>() == b.last_chunk(),
    }
}

/// As [`same`], for callers that are compiled for size, where an inlined copy would be slow.
pub fn same_text(a: &str, b: &str) -> bool {
    same(a.as_bytes(), b.as_bytes())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_length_and_place() {
        for length in 0..50 {
            let plain = vec![b'a'; length];
            assert!(same(&plain, &plain));
            assert_eq!(find_any(&plain, 0, *b"<&"), length);
            for at in 0..length {
                let mut marked = plain.clone();
                marked[at] = b'&';
                assert!(!same(&plain, &marked));
                assert_eq!(find_any(&marked, 0, *b"<&"), at);
            }
        }
    }
}
