//! The options of `deepEqual` and `diff`. The package has checked them, and made each a flag, a string, a list of
//! strings or a function.

use std::rc::Rc;

use js_sys::Array;
use wasm_bindgen::prelude::*;

use super::{
    failure,
    items_equal::{Items, items_equal},
};
use crate::{
    dom::{Format, Reading},
    js::strings,
    rules::{NormalizationForm, Options, Predicate, Rules, Selection, Whitespace, within::Within},
};

struct Given<'g>(&'g JsValue);

impl Given<'_> {
    fn get(&self, key: &str) -> JsValue {
        js_sys::Reflect::get(self.0, &key.into()).unwrap_or_default()
    }

    fn choice(&self, key: &str) -> Option<bool> {
        self.get(key).as_bool()
    }

    fn flag(&self, key: &str) -> bool {
        self.choice(key) == Some(true)
    }

    fn one_of<T: Copy>(&self, key: &str, names: &str, values: &[T]) -> Option<T> {
        let given = self.get(key).as_string()?;
        names.split(' ').position(|name| name == given).map(|at| values[at])
    }

    fn list(&self, key: &str) -> Vec<String> {
        self.get(key)
            .dyn_ref::<Array>()
            .map_or(Vec::new(), |list| list.iter().filter_map(|it| strings::from_js(&it)).collect())
    }

    fn pairs(&self, key: &str) -> Vec<(String, String)> {
        self.list(key).as_chunks().0.iter().map(|[first, second]| (first.clone(), second.clone())).collect()
    }

    fn selections(&self, key: &str) -> Vec<Selection> {
        let selection = |(language, text): (String, _)| {
            if language == "css" { Selection::Css(text) } else { Selection::Xpath(text) }
        };
        self.pairs(key).into_iter().map(selection).collect()
    }

    fn whitespace(&self) -> Option<Whitespace> {
        use Whitespace::*;
        self.one_of(
            "whitespace",
            "preserve layout rendered strip normalize",
            &[Preserve, Layout, Rendered, Strip, Normalize],
        )
    }

    fn within(&self) -> Vec<Within> {
        let entry = |entry: Given| Within {
            select: entry.selections("select"),
            tolerance: entry.get("tolerance").as_f64(),
            whitespace: entry.whitespace(),
            collation: entry.get("collation").as_string(),
            embedded: entry.one_of("embedded", "xml html", &[Format::Xml, Format::Html]),
        };
        self.get("within")
            .dyn_ref::<Array>()
            .map_or(Vec::new(), |list| list.iter().map(|it| entry(Given(&it))).collect())
    }

    fn predicate(&self, key: &str) -> Option<Predicate<'static>> {
        let test = Some(self.get(key)).filter(JsValue::is_function)?;
        Some(Rc::new(move |text| Ok(failure::call(&test, &text.into(), &JsValue::UNDEFINED)?.is_truthy())))
    }
}

pub fn options<'i>(given: &JsValue, items: Items<'i>) -> Options<'i> {
    use NormalizationForm::*;
    if given.is_undefined() {
        return Options::default();
    }
    let given = Given(given);
    let reading = Reading { form_state: given.flag("formState"), patterns: true, ..Reading::WHOLE };
    Options {
        rules: given.get("rules").as_string().and_then(|name| Rules::ALL.into_iter().find(|it| it.name() == name)),
        whitespace: given.whitespace(),
        normalize: given.flag("normalize"),
        collation: given.get("collation").as_string(),
        normalization_form: given.one_of("normalizationForm", "NFC NFD NFKC NFKD", &[Nfc, Nfd, Nfkc, Nfkd]),
        implicit_timezone: given.get("implicitTimezone").as_f64().unwrap_or(0.0) as i32,
        comments: given.choice("comments"),
        processing_instructions: given.choice("processingInstructions"),
        namespace_prefixes: given.flag("namespacePrefixes"),
        in_scope_namespaces: given.flag("inScopeNamespaces"),
        namespaces: given.pairs("namespaces"),
        ordered: given.choice("ordered"),
        unordered_elements: given.list("unorderedElements"),
        timezones: given.flag("timezones"),
        types: given.pairs("types"),
        xsi_type: given.flag("xsiType"),
        type_annotations: given.flag("typeAnnotations"),
        type_variety: given.choice("typeVariety"),
        typed_values: given.choice("typedValues"),
        base_uri: given.flag("baseUri"),
        id_property: given.flag("idProperty"),
        idrefs_property: given.flag("idrefsProperty"),
        nilled_property: given.flag("nilledProperty"),
        map_order: given.flag("mapOrder"),
        ignore_empty_entries: given.flag("ignoreEmptyEntries"),
        items_equal: Some(given.get("itemsEqual"))
            .filter(JsValue::is_function)
            .map(|callback| items_equal(callback, items, reading)),
        ignore: given.selections("ignore"),
        ignore_children: given.selections("ignoreChildren"),
        ignore_attributes: given.list("ignoreAttributes"),
        ignore_attributes_matching: given.predicate("ignoreAttributesMatching"),
        ignore_classes: given.list("ignoreClasses"),
        ignore_classes_matching: given.predicate("ignoreClassesMatching"),
        unordered: given.flag("unordered"),
        unordered_parents: given.selections("unordered"),
        unordered_pairs: given.selections("unorderedPairs"),
        ignore_namespaces: given.flag("ignoreNamespaces"),
        ignored_namespaces: given.list("ignoreNamespaces"),
        within: given.within(),
        keys: given.list("keys"),
        tolerance: given.get("tolerance").as_f64(),
        qnames: given.selections("qnames"),
        generated_ids: given.flag("generatedIds"),
        generated_ids_matching: given.predicate("generatedIds"),
        id_attributes: given.list("idAttributes"),
        id_references: given.list("idReferences"),
        shadow_roots: given.flag("shadowRoots"),
        form_state: given.flag("formState"),
        partial: given.flag("partial"),
        optional_breaks: given.flag("optionalBreaks"),
        style_sheets: given.list("styleSheets"),
        ignore_own_styles: given.choice("styleSheets") == Some(false),
        adapt_markup: given.flag("adaptMarkup"),
        max_differences: given.get("maxDifferences").as_f64().map(|count| count as usize),
    }
}
