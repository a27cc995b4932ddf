//! Makes a row's path of its cells.
//!
//! A lone cell that starts with `/` is taken as it stands, since that is what a query prints.

use std::borrow::Cow;

use memchr::memmem::{self, Finder};
use percent_encoding::percent_decode;

use crate::field::{Field, items};
use crate::labels::{append_label, append_path, separator_advice, tidied};
use crate::options::SourceOptions;
use crate::remark::Remark;

pub(crate) struct PathMaker<'a> {
    separator: Option<&'a str>,
    decodes: bool,
    /// The columns that are joined, as a message shows them.
    columns: Vec<String>,
    /// Whether the table is known not to be a query's output.
    pub(super) tidies_all: bool,
    dot_label: Finder<'static>,
}

impl<'a> PathMaker<'a> {
    pub(crate) fn new(options: &'a SourceOptions, columns: Vec<String>) -> Self {
        let (separator, decodes) = (options.label_separator.as_deref(), options.decode_paths);
        Self { separator, decodes, columns, tidies_all: false, dot_label: Finder::new("/./") }
    }

    /// Notices on what the first paths suggest.
    pub(crate) fn advice(&self, paths: &[impl AsRef<[u8]>]) -> Vec<String> {
        let paths: Vec<&[u8]> = paths.iter().map(AsRef::as_ref).collect();
        let encoded = paths.iter().find(|path| is_encoded(path)).filter(|_| !self.decodes);
        let encoded = encoded.map(|path| {
            let path = crate::refusal::shown(path);
            format!(
                "kept {path} as it is written; if the paths are URL-encoded, pass --decode-paths"
            )
        });
        separator_advice(&paths)
            .filter(|_| self.separator.is_none())
            .into_iter()
            .chain(encoded)
            .collect()
    }

    /// Whether this cell is the whole path, with nothing to change.
    #[inline]
    pub(crate) fn is_plain(&self, text: &[u8]) -> bool {
        let is_tidy = match text {
            [b'/', ..] if !self.tidies_all => true,
            [b'.'] | [b'.', b'/', ..] | [.., b'/'] | [.., b'/', b'.'] => false,
            _ => self.dot_label.find(text).is_none(),
        };
        is_tidy && self.columns.len() == 1 && self.separator.is_none() && !self.decodes
    }

    /// Adds the cell of the path's column `at`. Gives false if the row is for the folder `.`.
    pub(crate) fn append(
        &self,
        at: usize,
        field: Field,
        path: &mut Vec<u8>,
        remarks: &mut Vec<Remark>,
    ) -> bool {
        if let Field::List(list) = field {
            items(list).for_each(|label| append_label(path, &self.decoded(label)));
            return true;
        }
        let text = field.text();
        let text = self.decoded(&text);
        if self.columns.len() > 1 && text.trim_ascii().is_empty() {
            remarks.push(Remark::EmptyPathCell(self.columns[at].clone()));
        }
        if self.columns.len() > 1 || self.separator.is_some() {
            append_path(path, &text, self.separator, remarks);
        } else if text.starts_with(b"/") && (!self.tidies_all || text.len() == 1) {
            path.extend_from_slice(&text);
        } else {
            let tidy = tidied(&text);
            remarks.extend((tidy.len() < text.len() && !tidy.is_empty()).then_some(Remark::Tidied));
            path.extend_from_slice(&tidy);
        }
        let is_folder = path.is_empty() && text.starts_with(b".") && self.columns.len() == 1;
        remarks.extend(is_folder.then_some(Remark::FolderItself));
        !is_folder
    }

    fn decoded<'t>(&self, text: &'t [u8]) -> Cow<'t, [u8]> {
        if !self.decodes {
            return text.into();
        }
        let spaced: Vec<u8> =
            text.iter().map(|&byte| if byte == b'+' { b' ' } else { byte }).collect();
        percent_decode(&spaced).collect()
    }
}

/// A URL is meant to be encoded, and so is the `%2F` that a query prints.
fn is_encoded(path: &[u8]) -> bool {
    let is_escape = |three: &[u8]| {
        three[0] == b'%'
            && three[1..].iter().all(u8::is_ascii_hexdigit)
            && !(three == b"%2F" && path.starts_with(b"/"))
    };
    path.contains(&b'%') && path.windows(3).any(is_escape) && memmem::find(path, b"://").is_none()
}
