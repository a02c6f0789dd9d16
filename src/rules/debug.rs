//! `Debug` for [`Options`]. It cannot be derived, since some options are closures. Those show as `Some(..)`.

use std::fmt;

use super::Options;

impl fmt::Debug for Options<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Options")
            .field("rules", &self.rules)
            .field("whitespace", &self.whitespace)
            .field("normalize", &self.normalize)
            .field("collation", &self.collation)
            .field("normalization_form", &self.normalization_form)
            .field("implicit_timezone", &self.implicit_timezone)
            .field("comments", &self.comments)
            .field("processing_instructions", &self.processing_instructions)
            .field("namespace_prefixes", &self.namespace_prefixes)
            .field("in_scope_namespaces", &self.in_scope_namespaces)
            .field("namespaces", &self.namespaces)
            .field("ordered", &self.ordered)
            .field("unordered_elements", &self.unordered_elements)
            .field("timezones", &self.timezones)
            .field("types", &self.types)
            .field("xsi_type", &self.xsi_type)
            .field("type_annotations", &self.type_annotations)
            .field("type_variety", &self.type_variety)
            .field("typed_values", &self.typed_values)
            .field("map_order", &self.map_order)
            .field("ignore_empty_entries", &self.ignore_empty_entries)
            .field("items_equal", &self.items_equal.as_ref().map(|_| ..))
            .field("ignore", &self.ignore)
            .field("ignore_children", &self.ignore_children)
            .field("ignore_attributes", &self.ignore_attributes)
            .field("ignore_attributes_matching", &self.ignore_attributes_matching.as_ref().map(|_| ..))
            .field("unordered", &self.unordered)
            .field("unordered_parents", &self.unordered_parents)
            .field("keys", &self.keys)
            .field("tolerance", &self.tolerance)
            .field("qnames", &self.qnames)
            .field("generated_ids", &self.generated_ids)
            .field("generated_ids_matching", &self.generated_ids_matching.as_ref().map(|_| ..))
            .field("id_attributes", &self.id_attributes)
            .field("id_references", &self.id_references)
            .field("shadow_roots", &self.shadow_roots)
            .field("form_state", &self.form_state)
            .field("partial", &self.partial)
            .field("optional_breaks", &self.optional_breaks)
            .field("adapt_markup", &self.adapt_markup)
            .field("max_differences", &self.max_differences)
            .finish()
    }
}
