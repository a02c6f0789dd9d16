//! Type annotations, as the `types` option and plain trees spell them.

use crate::xpath::xdm::types::{self, Type};

/// How many values of its type a node holds: XPath's occurrence indicators.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Occurrence {
    One,
    ZeroOrOne,
    ZeroOrMore,
    OneOrMore,
}

/// The type of an element or an attribute.
#[derive(Clone, Copy)]
pub enum Annotation {
    Untyped,
    Mixed,
    ElementOnly,
    Empty,
    Simple(&'static Type, Occurrence),
}

impl Annotation {
    pub fn parse(written: &str) -> Option<Annotation> {
        let simple = |name, occurrence| Some(Annotation::Simple(types::named(name)?, occurrence));
        match written {
            "xs:untyped" => Some(Annotation::Untyped),
            "mixed" | "xs:anyType" => Some(Annotation::Mixed),
            "element-only" => Some(Annotation::ElementOnly),
            "empty" => Some(Annotation::Empty),
            "xs:anySimpleType" | "xs:anyAtomicType" => simple("untypedAtomic", Occurrence::One),
            "xs:NMTOKENS" => Self::parse("xs:NMTOKEN+"),
            "xs:IDREFS" => Self::parse("xs:IDREF+"),
            "xs:ENTITIES" => Self::parse("xs:ENTITY+"),
            _ => {
                let name = written.strip_prefix("xs:")?;
                let signs = [
                    ("?", Occurrence::ZeroOrOne),
                    ("*", Occurrence::ZeroOrMore),
                    ("+", Occurrence::OneOrMore),
                    ("", Occurrence::One),
                ];
                signs.into_iter().find_map(|(sign, occurrence)| simple(name.strip_suffix(sign)?, occurrence))
            }
        }
    }

    pub fn variety(self) -> &'static str {
        match self {
            Annotation::Untyped | Annotation::Mixed => "mixed",
            Annotation::ElementOnly => "element-only",
            Annotation::Empty => "empty",
            Annotation::Simple(..) => "simple",
        }
    }
}
