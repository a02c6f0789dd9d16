//! Reads style sheets and `style` attributes, and keeps the declarations that bear on white space.

use cssparser::{
    AtRuleParser, CowRcStr, DeclarationParser, ParseError, Parser, ParserState, QualifiedRuleParser,
    RuleBodyItemParser, RuleBodyParser, StyleSheetParser,
};

use super::{
    layers::{Layer, Layers},
    properties::{self, Declaration, Style},
};
use crate::{
    dom::NodeId,
    rules::{
        selector::{RuleSelectors, SheetSelector, Target},
        style::MOST_NESTED_BLOCKS,
    },
};

/// One declaration with one of the selectors of its rule.
pub struct Rule {
    pub selector: SheetSelector,
    pub declaration: Declaration,
    pub layer: Layer,
    /// The rule applies in this node alone: the root, or the content of a template.
    pub root: NodeId,
}

/// The rules of some sheets, in order.
#[derive(Default)]
pub struct Sheets {
    pub rules: Vec<Rule>,
    pub layers: Layers,
}

impl Sheets {
    pub fn add(&mut self, text: &str, root: NodeId, is_sure: bool) {
        let place = Place { selectors: None, layer: Layers::NONE, root, is_sure, depth: 0 };
        StyleSheetParser::new(&mut Parser::new(text), &mut Block { sheets: self, place }).for_each(drop);
    }
}

/// The declarations of a `style` attribute, in order.
pub fn declarations(text: &str) -> Vec<Declaration> {
    let (mut parser, mut found) = (Parser::new(text), Vec::new());
    while !parser.is_exhausted() {
        let _ = parser.parse_until_after(cssparser::Delimiter::Semicolon, |input| {
            let name = input.expect_ident_cloned()?;
            input.expect_colon()?;
            // Browsers differ on where they go on after a block, so anything may follow it.
            found.extend(properties::parse(&name, input).unwrap_or(Some(UNKNOWN)));
            Ok::<_, ParseError<()>>(())
        });
    }
    found
}

/// Stands for declarations that were not read.
const UNKNOWN: Declaration = Declaration { style: Style::ANY, is_important: true };

/// Where in a sheet a block is.
#[derive(Clone, Copy)]
struct Place<'p> {
    /// Those of the nearest style rule around it.
    selectors: Option<&'p RuleSelectors<'p>>,
    layer: Layer,
    root: NodeId,
    /// False under a condition, such as `@media`.
    is_sure: bool,
    depth: u8,
}

struct Block<'s, 'p> {
    sheets: &'s mut Sheets,
    place: Place<'p>,
}

impl Block<'_, '_> {
    fn declare(&mut self, selectors: &[SheetSelector], declaration: Declaration) {
        let Place { layer, root, is_sure, .. } = self.place;
        for mut selector in selectors.iter().filter(|it| it.target != Target::Other).cloned() {
            selector.is_sure &= is_sure;
            self.sheets.rules.push(Rule { selector, declaration, layer, root });
        }
    }

    fn read_nested(&mut self, place: Place, input: &mut Parser) {
        if place.depth == MOST_NESTED_BLOCKS {
            self.declare(&SheetSelector::ANYTHING, UNKNOWN);
        } else {
            let mut block = Block { sheets: self.sheets, place: Place { depth: place.depth + 1, ..place } };
            RuleBodyParser::new(input, &mut block).for_each(drop);
        }
        rest_of(input);
    }
}

fn rest_of<'i>(input: &mut Parser<'i>) -> &'i str {
    let start = input.position();
    while input.next().is_ok() {}
    input.slice_from(start)
}

impl<'i> DeclarationParser<'i> for Block<'_, '_> {
    type Declaration = ();
    type Error = ();

    fn parse_value(&mut self, name: CowRcStr<'i>, input: &mut Parser<'i>, _: &ParserState) -> Parsed<()> {
        let declaration = properties::parse(&name, input).map_err(|_| ParseError::custom(()))?;
        if let Some((declaration, selectors)) = declaration.zip(self.place.selectors) {
            self.declare(selectors.parsed(), declaration);
        }
        Ok(())
    }
}

type Parsed<T> = Result<T, ParseError<()>>;

impl<'i> QualifiedRuleParser<'i> for Block<'_, '_> {
    type Prelude = &'i str;
    type QualifiedRule = ();
    type Error = ();

    fn parse_prelude(&mut self, input: &mut Parser<'i>) -> Parsed<&'i str> {
        Ok(rest_of(input))
    }

    fn parse_block(&mut self, prelude: &'i str, _: &ParserState, input: &mut Parser<'i>) -> Parsed<()> {
        let selectors = RuleSelectors::new(prelude, self.place.selectors);
        self.read_nested(Place { selectors: Some(&selectors), ..self.place }, input);
        Ok(())
    }
}

impl<'i> AtRuleParser<'i> for Block<'_, '_> {
    /// The name in lower case, and the text after it.
    type Prelude = (String, &'i str);
    type AtRule = ();
    type Error = ();

    fn parse_prelude(&mut self, name: CowRcStr<'i>, input: &mut Parser<'i>) -> Parsed<Self::Prelude> {
        Ok((name.to_ascii_lowercase(), rest_of(input)))
    }

    fn rule_without_block(&mut self, (name, text): Self::Prelude, _: &ParserState) -> Result<(), ()> {
        let names = match &*name {
            "layer" => text,
            "import" => text.split_once("layer(").and_then(|it| it.1.split(')').next()).unwrap_or(""),
            // Selectors are read without namespaces, so those that follow may match too much.
            "namespace" => {
                self.place.is_sure = false;
                ""
            }
            _ => "",
        };
        names.split(',').for_each(|name| _ = self.sheets.layers.declare(self.place.layer, name));
        Ok(())
    }

    fn parse_block(&mut self, (name, text): Self::Prelude, _: &ParserState, input: &mut Parser<'i>) -> Parsed<()> {
        let unsure = Place { is_sure: false, ..self.place };
        match &*name {
            "layer" if !text.contains(',') => {
                let layer = self.sheets.layers.declare(self.place.layer, text);
                self.read_nested(Place { layer, ..self.place }, input);
            }
            "scope" => {
                let root = RuleSelectors::of_scope(text, self.place.selectors);
                self.read_nested(Place { selectors: Some(&root), ..unsure }, input);
            }
            _ if name.ends_with("keyframes") => _ = rest_of(input),
            _ => self.read_nested(unsure, input),
        }
        Ok(())
    }
}

impl RuleBodyItemParser<'_, (), ()> for Block<'_, '_> {
    fn parse_declarations(&self) -> bool {
        self.place.selectors.is_some()
    }

    fn parse_qualified(&self) -> bool {
        true
    }
}
