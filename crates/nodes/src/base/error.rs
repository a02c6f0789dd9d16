//! The one error type.

use std::{any::Any, fmt};

use send_wrapper::SendWrapper;

use crate::base::text::{lines, visible};

/// The result of anything that reads a tree.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// The codes that are our own. The others are those of XPath and of the DOM.
pub mod code {
    /// The markup is not well-formed XML.
    pub const MALFORMED_XML: &str = "MALFORMED_XML";
    /// The bytes are not valid in their encoding, or the encoding is unknown.
    pub const INVALID_ENCODING: &str = "INVALID_ENCODING";
    /// A plain tree or a live node is not a DOM tree.
    pub const INVALID_TREE: &str = "INVALID_TREE";
    /// An input is past one of the [`Limits`](super::limits::Limits).
    pub const LIMIT_EXCEEDED: &str = "LIMIT_EXCEEDED";
    /// No markup would read back as this tree.
    pub const UNWRITABLE: &str = "UNWRITABLE";
    /// An edit would put a node where it cannot be.
    pub const HIERARCHY_REQUEST_ERR: &str = "HIERARCHY_REQUEST_ERR";
    /// A node is not the child or the attribute that an edit takes it for.
    pub const NOT_FOUND_ERR: &str = "NOT_FOUND_ERR";
    /// A name holds a character that it must not.
    pub const INVALID_CHARACTER_ERR: &str = "INVALID_CHARACTER_ERR";
    /// A name does not fit its namespace.
    pub const NAMESPACE_ERR: &str = "NAMESPACE_ERR";
    /// A node follows from the DTD and is read-only.
    pub const NO_MODIFICATION_ALLOWED_ERR: &str = "NO_MODIFICATION_ALLOWED_ERR";
    /// An attribute belongs to another element.
    pub const INUSE_ATTRIBUTE_ERR: &str = "INUSE_ATTRIBUTE_ERR";
    /// A document cannot be imported.
    pub const NOT_SUPPORTED_ERR: &str = "NOT_SUPPORTED_ERR";
    /// A `TreeNode` is of another tree.
    pub const WRONG_DOCUMENT_ERR: &str = "WRONG_DOCUMENT_ERR";
    /// A wrong argument or option. JavaScript sees a `TypeError`.
    pub const USAGE: &str = "USAGE";
    /// A callback failed. JavaScript sees the value that it threw.
    pub const CALLBACK: &str = "CALLBACK";
}

/// Where in a piece of markup an error is.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Location {
    /// The name of the markup.
    pub source: String,
    /// The line, from 1.
    pub line: u32,
    /// The column in characters, from 1.
    pub column: u32,
}

/// Why an input could not be read or compared. It is `Send + Sync`, so `?` turns it into any boxed error.
///
/// ```
/// fn encoding(source: &str) -> Result<Option<String>, Box<dyn std::error::Error + Send + Sync>> {
///     Ok(domeq::Markup::xml(source)?.encoding().map(String::from))
/// }
/// assert!(encoding("<a>\u{1}</a>").is_err());
/// ```
#[derive(Debug)]
pub struct Error(Box<Inner>);

#[derive(Debug)]
struct Inner {
    code: &'static str,
    message: String,
    location: Option<Location>,
    cause: Option<Cause>,
}

enum Cause {
    Shared(Box<dyn Any + Send + Sync>),
    Local(ThreadBound),
}

/// A value that only the thread that made it may touch. Elsewhere it is leaked, where a bare `SendWrapper` would panic.
struct ThreadBound(Option<SendWrapper<Box<dyn Any>>>);

impl Drop for ThreadBound {
    fn drop(&mut self) {
        std::mem::forget(self.0.take_if(|value| !value.valid()));
    }
}

impl fmt::Debug for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Any { .. }")
    }
}

impl Error {
    #[cold]
    #[doc(hidden)]
    pub fn new(code: &'static str, message: impl Into<String>) -> Self {
        Error(Box::new(Inner { code, message: message.into(), location: None, cause: None }))
    }

    #[doc(hidden)]
    pub fn usage(message: impl Into<String>) -> Self {
        Error::new(code::USAGE, message)
    }

    /// An error for a callback to return. The caller gets `cause` back from [`Error::into_cause`].
    ///
    /// `cause` need not be `Send`, so it stays with this thread: on another, `into_cause` gives `None`, and dropping the
    /// error leaks it. [`Error::from_send_callback`] has no such limit.
    pub fn from_callback(cause: impl Any) -> Self {
        Error::caused_by(Cause::Local(ThreadBound(Some(SendWrapper::new(Box::new(cause))))))
    }

    /// As [`Error::from_callback`], for a cause that any thread may take or drop.
    ///
    /// ```
    /// let error = std::thread::spawn(|| domeq::Error::from_send_callback(404)).join().unwrap();
    /// assert_eq!(error.into_cause().unwrap().downcast_ref(), Some(&404));
    /// ```
    pub fn from_send_callback(cause: impl Any + Send + Sync) -> Self {
        Error::caused_by(Cause::Shared(Box::new(cause)))
    }

    fn caused_by(cause: Cause) -> Self {
        let mut error = Error::new(code::CALLBACK, "a callback failed");
        error.0.cause = Some(cause);
        error
    }

    /// Places the error at a byte offset of `text` and shows the line, unless it has a place already.
    #[cold]
    #[doc(hidden)]
    pub fn at(mut self, source: &str, text: &str, offset: usize) -> Self {
        if self.0.location.is_none() && self.0.cause.is_none() {
            let (line, column) = lines::position(text, offset);
            let (name, excerpt) = (visible::printable(source), lines::excerpt(text, offset));
            self.0.message = format!("{name}:{line}:{column}: {}\n{excerpt}", self.0.message);
            self.0.location = Some(Location { source: source.into(), line, column });
        }
        self
    }

    /// Names the place of an error that is not in markup.
    #[cold]
    #[doc(hidden)]
    pub fn within(mut self, place: impl fmt::Display) -> Self {
        self.0.message = format!("{place}: {}", self.0.message);
        self
    }

    /// One of [`code`], or the code that XPath or the DOM gives the error.
    pub fn code(&self) -> &'static str {
        self.0.code
    }

    /// The place, for an error in markup.
    pub fn location(&self) -> Option<&Location> {
        self.0.location.as_ref()
    }

    /// What a failing callback gave to [`Error::from_callback`] on this thread, or to [`Error::from_send_callback`].
    pub fn into_cause(self) -> Option<Box<dyn Any>> {
        match self.0.cause? {
            Cause::Shared(cause) => Some(cause),
            Cause::Local(mut cause) => cause.0.take_if(|value| value.valid()).map(SendWrapper::take),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.message)
    }
}

impl std::error::Error for Error {}
