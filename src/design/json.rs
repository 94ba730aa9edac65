//! The document as JSON text.

mod shapes;
mod tree;

pub(crate) use shapes::coded;
pub use shapes::{flat, with_code, without_code};

use super::inherit::Link;
use super::{Design, FORMAT, limits};
use serde::de::{DeserializeOwned, Error as _};
use serde::{Deserialize, Deserializer, Serialize};
use tree::{Misfit, Tree};

/// Why some text is not a document.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum JsonError {
    #[error("the file is larger than the limit of {} MB", limits::FILE_BYTES / 1_000_000)]
    TooLarge,
    #[error("the JSON is nested deeper than the limit of {}", limits::JSON_DEPTH)]
    TooDeep,
    #[error("the JSON stops short at line {line}: the file is incomplete")]
    Incomplete { line: usize },
    #[error("not valid JSON at line {line}, column {column}: {detail}")]
    Syntax { line: usize, column: usize, detail: String },
    #[error("not a Gradeline design: expected a JSON object with \"format\": {FORMAT}")]
    NotADesign,
    #[error("format: this file is format {0}, newer than the format {FORMAT} that this release reads")]
    Newer(u32),
    #[error("{path}: unknown key")]
    UnknownKey { path: String },
    #[error("{path}: is needed")]
    MissingKey { path: String },
    #[error("{path}: {detail}")]
    BadValue { path: String, detail: String },
}

impl Design {
    /// Reads a document. Its values are not judged here.
    pub(crate) fn from_json(text: &str) -> Result<Self, JsonError> {
        check_format(text)?;
        let design: Self = parse(text)?;
        match Link::ALL.into_iter().find(|link| link.is_followed(&design) && !link.may_come(&design)) {
            Some(link) => Err(JsonError::MissingKey { path: link.path(&design) }),
            None => Ok(design),
        }
    }

    /// The design as a file's text.
    pub fn to_json(&self) -> String {
        // By way of a tree, since a second writer for every type would add to the download.
        let tree = serde_json::from_str::<Tree>(&compact(self));
        tree.and_then(|tree| serde_json::to_string_pretty(&tree)).unwrap_or_default() + "\n"
    }
}

/// JSON on one line.
pub fn compact(value: &impl Serialize) -> String {
    let mut sink = Sink::default();
    // Serialising fails only for a map with keys that are not text, and the app has none.
    let written = serde_json::to_writer(&mut sink, value).map_or(0, |()| sink.filled);
    sink.bytes.truncate(written);
    String::from_utf8(sink.bytes).unwrap_or_default()
}

/// JSON is written a few bytes at a time. A `Vec` would copy each piece with `memory.copy`, which browsers are slow to start.
#[derive(Default)]
struct Sink {
    bytes: Vec<u8>,
    filled: usize,
}

impl std::io::Write for Sink {
    fn write(&mut self, piece: &[u8]) -> std::io::Result<usize> {
        self.write_all(piece).map(|()| piece.len())
    }

    fn write_all(&mut self, piece: &[u8]) -> std::io::Result<()> {
        let (mut at, end) = (self.filled, self.filled + piece.len());
        if self.bytes.len() < end {
            let mut longer = vec![0; 2 * end];
            longer[..at].copy_from_slice(&self.bytes[..at]);
            self.bytes = longer;
        }
        let bytes = &mut self.bytes[..];
        for &byte in piece {
            bytes[at] = byte;
            at += 1;
        }
        self.filled = end;
        Ok(())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

/// Refuses text past the limits or of another format, before anything else in it is looked at.
pub fn check_format(text: &str) -> Result<(), JsonError> {
    #[derive(Deserialize)]
    struct Header {
        #[serde(default, deserialize_with = "whole")]
        format: u32,
    }
    if text.len() > limits::FILE_BYTES {
        return Err(JsonError::TooLarge);
    }
    if depth(text) > limits::JSON_DEPTH {
        return Err(JsonError::TooDeep);
    }
    if !text.trim_start().starts_with('{') {
        return Err(JsonError::NotADesign);
    }
    match parse::<Header>(text)?.format {
        0 => Err(JsonError::NotADesign),
        1..=FORMAT => Ok(()),
        newer => Err(JsonError::Newer(newer)),
    }
}

/// Deserialises with errors that name the key.
pub fn parse<T: DeserializeOwned>(text: &str) -> Result<T, JsonError> {
    tree_of(text)?.read().map_err(misfit)
}

/// Deserialises what the app itself wrote.
pub fn decode<T: DeserializeOwned>(text: &str) -> Option<T> {
    serde_json::from_str::<Tree>(text).ok()?.read().ok()
}

fn tree_of(text: &str) -> Result<Tree, JsonError> {
    let mut reader = serde_json::Deserializer::from_str(text);
    let tree = serde_path_to_error::deserialize(&mut reader)
        .map_err(|error| unreadable(error.path().to_string(), error.inner()))?;
    reader.end().map_err(|error| unreadable(String::new(), &error))?;
    Ok(tree)
}

fn unreadable(path: String, error: &serde_json::Error) -> JsonError {
    let (line, column) = (error.line(), error.column());
    let message = error.to_string();
    let detail = message.trim_end_matches(&format!(" at line {line} column {column}")).to_owned();
    if error.is_eof() {
        JsonError::Incomplete { line }
    } else if detail == "number out of range" {
        JsonError::BadValue { path, detail }
    } else {
        JsonError::Syntax { line, column, detail }
    }
}

fn misfit(Misfit(found): Misfit) -> JsonError {
    let whole = |path: &str| path.trim_start_matches('.').to_owned();
    if found.detail.starts_with("unknown field") {
        JsonError::UnknownKey { path: whole(&found.path) }
    } else if let Some(key) = found.detail.strip_prefix("missing field `") {
        JsonError::MissingKey { path: whole(&format!("{}.{}", found.path, key.trim_end_matches('`'))) }
    } else if let Some(key) = found.detail.strip_prefix("duplicate field `") {
        let path = whole(&format!("{}.{}", found.path, key.trim_end_matches('`')));
        JsonError::BadValue { path, detail: "is given twice".to_owned() }
    } else {
        JsonError::BadValue { path: whole(&found.path), detail: found.detail }
    }
}

/// The deepest nesting of brackets outside strings.
fn depth(text: &str) -> usize {
    let (mut open, mut deepest, mut in_string, mut escaped) = (0_usize, 0, false, false);
    for byte in text.bytes() {
        match byte {
            _ if escaped => escaped = false,
            b'\\' if in_string => escaped = true,
            b'"' => in_string = !in_string,
            b'{' | b'[' if !in_string => open += 1,
            b'}' | b']' if !in_string => open = open.saturating_sub(1),
            _ => {}
        }
        deepest = deepest.max(open);
    }
    deepest
}

/// A count, also where it is written `15.0`. One too large to hold becomes the largest, for validation to refuse.
pub fn whole<'de, D: Deserializer<'de>>(deserializer: D) -> Result<u32, D::Error> {
    let number = f64::deserialize(deserializer)?;
    if number >= 0.0 && number.fract() == 0.0 {
        Ok(number as u32)
    } else {
        Err(D::Error::custom(format!("{number} is not a whole number of zero or more")))
    }
}

/// An optional count.
pub fn some_whole<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<u32>, D::Error> {
    whole(deserializer).map(Some)
}

/// Values at their default are left out of files and links.
pub fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
