//! Resolving a URI reference against a base, by RFC 3986, section 5.2. A URL parser would also respell what it reads,
//! and would refuse a base that is itself relative.

/// Each part has its delimiter, so an empty one is absent.
struct Parts<'u> {
    scheme: &'u str,
    authority: &'u str,
    path: &'u str,
    query: &'u str,
    fragment: &'u str,
}

impl<'u> Parts<'u> {
    /// Appendix B.
    fn of(uri: &'u str) -> Self {
        let until = |text: &str, ends: &[u8]| text.bytes().take_while(|byte| !ends.contains(byte)).count();
        let (rest, fragment) = uri.split_at(until(uri, b"#"));
        let (rest, query) = rest.split_at(until(rest, b"?"));
        let colon = until(rest, b":/");
        let (scheme, rest) = rest.split_at(if colon > 0 && rest[colon..].starts_with(':') { colon + 1 } else { 0 });
        let (authority, path) = rest.split_at(rest.strip_prefix("//").map_or(0, |host| 2 + until(host, b"/")));
        Parts { scheme, authority, path, query, fragment }
    }
}

/// Section 5.2.2. An unknown base is the empty string.
pub fn resolve(base: &str, reference: &str) -> String {
    let (base, mut target) = (Parts::of(base), Parts::of(reference));
    let mut folder = "";
    if target.scheme.is_empty() {
        target.scheme = base.scheme;
        if target.authority.is_empty() {
            target.authority = base.authority;
            if target.path.is_empty() {
                target.path = base.path;
                target.query = if target.query.is_empty() { base.query } else { target.query };
            } else if !target.path.starts_with('/') {
                let is_host_alone = !base.authority.is_empty() && base.path.is_empty();
                folder = if is_host_alone { "/" } else { base.path.trim_end_matches(|c| c != '/') };
            }
        }
    }
    let path = without_dot_segments(&[folder, target.path].concat());
    [target.scheme, target.authority, &path, target.query, target.fragment].concat()
}

/// Section 5.2.4. A relative path keeps the `..` that lead out of it, since where they lead is not known.
fn without_dot_segments(path: &str) -> String {
    let root = if path.starts_with('/') { "/" } else { "" };
    let (mut kept, mut ends_in_dots) = (Vec::new(), false);
    for segment in path[root.len()..].split('/') {
        ends_in_dots = matches!(segment, "." | "..");
        let leads_out = segment == ".." && kept.pop_if(|last| *last != "..").is_none() && root.is_empty();
        if leads_out || !ends_in_dots {
            kept.push(segment);
        }
    }
    if ends_in_dots {
        kept.push("");
    }
    // The folder of an unknown document is not that document.
    let start = if root.is_empty() && !path.is_empty() && kept[0].is_empty() { "./" } else { root };
    [start, &kept.join("/")].concat()
}
