//! The encodings of the Encoding Standard that a host's `TextDecoder` may lack.

use std::sync::LazyLock;

use crate::base::host;

/// The labels of the "replacement" encoding, which nothing decodes.
const NEVER_DECODED: &str = "csiso2022kr hz-gb-2312 iso-2022-cn iso-2022-cn-ext iso-2022-kr replacement";

/// With the numbered ones in `host_has_all`, the encodings that are left to the host.
const LEFT_TO_HOST: &str = "big5 euc-jp euc-kr gb18030 gbk ibm866 iso-2022-jp iso-8859-8-i koi8-r koi8-u macintosh shift_jis windows-874 x-mac-cyrillic";

/// Whether a label that we cannot read may be one that browsers know. They pass over any other.
pub fn may_be_standard(label: &str) -> bool {
    NEVER_DECODED.split(' ').any(|it| it.eq_ignore_ascii_case(label.trim_ascii())) || !*HOST_HAS_ALL
}

static HOST_HAS_ALL: LazyLock<bool> = LazyLock::new(host_has_all);

fn host_has_all() -> bool {
    let has = |name: &str| host::encoding_name(name).is_some();
    let has_numbered = |family: &str, numbers: &str| numbers.split(' ').all(|it| has(&[family, it].concat()));
    has_numbered("", LEFT_TO_HOST)
        && has_numbered("iso-8859-", "2 3 4 5 6 7 8 10 13 14 15")
        && has_numbered("windows-125", "0 1 3 4 5 6 7 8")
}

/// Outside the table it is Latin-1.
#[rustfmt::skip]
pub fn iso_8859_16(byte: u8) -> char {
    const FROM_A1: [u16; 94] = [
        0x104, 0x105, 0x141, 0x20AC, 0x201E, 0x160, 0x0A7, 0x161, 0x0A9, 0x218, 0x0AB, 0x179, 0x0AD, 0x17A,
        0x17B, 0x0B0, 0x0B1, 0x10C, 0x142, 0x17D, 0x201D, 0x0B6, 0x0B7, 0x17E, 0x10D, 0x219, 0x0BB, 0x152,
        0x153, 0x178, 0x17C, 0x0C0, 0x0C1, 0x0C2, 0x102, 0x0C4, 0x106, 0x0C6, 0x0C7, 0x0C8, 0x0C9, 0x0CA,
        0x0CB, 0x0CC, 0x0CD, 0x0CE, 0x0CF, 0x110, 0x143, 0x0D2, 0x0D3, 0x0D4, 0x150, 0x0D6, 0x15A, 0x170,
        0x0D9, 0x0DA, 0x0DB, 0x0DC, 0x118, 0x21A, 0x0DF, 0x0E0, 0x0E1, 0x0E2, 0x103, 0x0E4, 0x107, 0x0E6,
        0x0E7, 0x0E8, 0x0E9, 0x0EA, 0x0EB, 0x0EC, 0x0ED, 0x0EE, 0x0EF, 0x111, 0x144, 0x0F2, 0x0F3, 0x0F4,
        0x151, 0x0F6, 0x15B, 0x171, 0x0F9, 0x0FA, 0x0FB, 0x0FC, 0x119, 0x21B,
    ];
    let code = FROM_A1.get(usize::from(byte.wrapping_sub(0xA1)));
    code.and_then(|&code| char::from_u32(code.into())).unwrap_or(byte.into())
}

pub fn x_user_defined(byte: u8) -> char {
    char::from_u32(0xF700 + u32::from(byte)).filter(|_| !byte.is_ascii()).unwrap_or(byte.into())
}
