//! Names in options: `local`, `Q{uri}local`, or `prefix:local` through the `namespaces` option.

use foldhash::HashMap;

use crate::{
    base::{
        error::{Error, Result},
        text::{chars, visible::quoted},
    },
    dom::{Cx, Name, ns},
};

/// What an option says of elements or of attributes, by expanded name.
pub struct NameTable<T>(HashMap<u32, T>);

impl<T> Default for NameTable<T> {
    fn default() -> Self {
        NameTable(HashMap::default())
    }
}

impl<T: Copy> NameTable<T> {
    pub fn insert(&mut self, ids: Vec<u32>, value: T) {
        self.0.extend(ids.into_iter().map(|id| (id, value)));
    }

    #[inline]
    pub fn get(&self, name: &Name) -> Option<T> {
        if self.0.is_empty() { None } else { self.0.get(&name.expanded).copied() }
    }
}

pub fn namespace_of<'n>(prefix: &str, namespaces: &'n [(String, String)]) -> Option<&'n str> {
    let given = namespaces.iter().find(|(known, _)| known == prefix).map(|(_, uri)| uri.as_str());
    given.or([("xml", ns::XML), ("xs", ns::XS), ("xsi", ns::XSI)].iter().find(|it| it.0 == prefix).map(|it| it.1))
}

/// The expanded names that a spelling stands for. An element's name with no prefix is also an HTML element's.
pub fn expand<'a>(cx: Cx<'a>, written: &str, is_element: bool, namespaces: &[(String, String)]) -> Result<Vec<u32>> {
    let id = |uri: &str, local| cx.expanded_id(Some(cx.copy(uri)).filter(|uri| !uri.is_empty()), cx.copy(local));
    if let Some((uri, local)) = written.strip_prefix("Q{").and_then(|rest| rest.split_once('}'))
        && chars::is_ncname(local)
    {
        return Ok(vec![id(uri, local)]);
    }
    match chars::split_qname(written) {
        Some((None, local)) if is_element => {
            Ok(vec![id(namespace_of("", namespaces).unwrap_or(""), local), id(ns::HTML, local)])
        }
        Some((None, local)) => Ok(vec![id("", local)]),
        Some((Some(prefix), local)) => match namespace_of(prefix, namespaces) {
            Some(uri) => Ok(vec![id(uri, local)]),
            None => Err(Error::usage(format!("the prefix of {} is not in the namespaces option", quoted(written)))),
        },
        None => {
            Err(Error::usage(format!("{} is not a name: write local, prefix:local or Q{{uri}}local", quoted(written))))
        }
    }
}
