//! An option has three names: a Rust field, a JavaScript property and a flag. Messages use the caller's.
//!
//! The crate's own code names an option as JavaScript does, such as `ignoreChildren`.

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Spelling {
    Rust,
    JavaScript,
    Flag,
}

impl Spelling {
    pub const ALL: [Spelling; 3] = [Spelling::Rust, Spelling::JavaScript, Spelling::Flag];

    /// That of the program that calls this build.
    pub const CALLER: Spelling =
        if cfg!(all(target_arch = "wasm32", feature = "js")) { Spelling::JavaScript } else { Spelling::Rust };

    pub fn name(self, option: &str) -> String {
        let (start, separator) = match self {
            Spelling::JavaScript => return option.into(),
            Spelling::Rust => ("", '_'),
            Spelling::Flag => ("--", '-'),
        };
        let mut name = String::from(start);
        for letter in option.chars() {
            name.extend(letter.is_ascii_uppercase().then_some(separator));
            name.push(letter.to_ascii_lowercase());
        }
        name
    }
}

/// An option's name, for an error's message.
pub fn option_name(option: &str) -> String {
    Spelling::CALLER.name(option)
}
