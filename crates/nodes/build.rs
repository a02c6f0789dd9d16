//! Packs HTML's named character references into one sorted string, a fraction of the size of html5ever's hash table.

use std::{env, fs, path::Path};

fn main() {
    let mut entities: Vec<_> = web_atoms::NAMED_ENTITIES.entries().filter(|(_, value)| value.0 != 0).collect();
    entities.sort();
    let mut table = String::new();
    for (name, &(first, second)) in entities {
        table.push_str(name);
        table.push('\u{1}');
        table.extend([first, second].into_iter().filter(|&code| code != 0).filter_map(char::from_u32));
        table.push('\0');
    }
    let out = env::var("OUT_DIR").expect("cargo sets OUT_DIR");
    fs::write(Path::new(&out).join("entities.txt"), table).expect("OUT_DIR is writable");
    println!("cargo::rerun-if-changed=build.rs");
}
