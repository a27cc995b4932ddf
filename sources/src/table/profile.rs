//! What a column's name and its first cells say about it.

use memchr::memmem;

use crate::values::{Likeness, likeness};

/// The usual names, without case, spaces or punctuation.
const WHOLE_PATHS: &str = "path fullpath fullname filepath pathname fullfilename relativepath relpath \
    absolutepath sourcefile objectkey";
const OTHER_PATHS: &str = "key filename file url uri original location object name";
const FOLDERS: &str = "dir directory directoryname dirname folder folderpath parent";
const FILE_NAMES: &str = "name filename file basename";
const AMOUNTS: &str =
    "value size bytes length filesize sizebytes sizeinbytes contentlength price amount";
const SIZES: &str = "size bytes length filesize sizebytes sizeinbytes contentlength";
const MODIFIED: &str = "value modified mtime modtime lastmodified lastmodifieddate datemodified \
    modifiedat lastwritetime lastwritetimeutc filemodifydate updated updatedat";
const TIMES: &str = "time date timestamp datetime created createdat";
const COUNTERS: &str = "id index idx no nr row rownumber line n unnamed0 indexlevel0 inode rowid";

fn rank_in(names: &str, name: &str) -> Option<usize> {
    names.split(' ').position(|usual| usual == name)
}

fn folded(name: &[u8]) -> String {
    String::from_utf8_lossy(name)
        .to_lowercase()
        .chars()
        .filter(|own| own.is_alphanumeric())
        .collect()
}

/// Whether only the path of a file would be called so.
pub(crate) fn names_a_path(name: &[u8]) -> bool {
    rank_in(WHOLE_PATHS, &folded(name)).is_some()
}

pub(crate) fn names_a_size(name: &[u8]) -> bool {
    rank_in(SIZES, &folded(name)).is_some()
}

/// Whether a row has a usual name for paths and one for values.
pub(super) fn has_usual_names(row: &[Vec<u8>]) -> bool {
    let has = |lists: [&str; 2]| {
        row.iter().any(|cell| lists.iter().any(|list| rank_in(list, &folded(cell)).is_some()))
    };
    has([WHOLE_PATHS, OTHER_PATHS]) && has([AMOUNTS, MODIFIED])
}

/// What most cells of a column are.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Content {
    Nothing,
    Text,
    Numbers,
    Dates,
}

pub(super) struct Profile<'a> {
    pub(super) at: usize,
    name: String,
    pub(super) content: Content,
    /// One for each row.
    pub(super) cells: Vec<&'a [u8]>,
    has_header: bool,
}

impl<'a> Profile<'a> {
    pub(super) fn new(at: usize, header: &[Vec<u8>], rows: &[&'a [Vec<u8>]]) -> Self {
        let cells: Vec<&[u8]> =
            rows.iter().map(|row| row.get(at).map_or(&[][..], Vec::as_slice)).collect();
        let kinds: Vec<_> =
            cells.iter().filter(|cell| !cell.is_empty()).map(|cell| likeness(cell)).collect();
        let count = |kind| kinds.iter().filter(|own| **own == kind).count();
        let content = match (count(None), count(Some(Likeness::Date))) {
            _ if kinds.is_empty() => Content::Nothing,
            (texts, _) if texts * 2 > kinds.len() => Content::Text,
            (texts, dates) if dates * 2 > kinds.len() - texts => Content::Dates,
            _ => Content::Numbers,
        };
        let name = header.get(at).map_or_else(String::new, |name| folded(name));
        Self { at, name, content, cells, has_header: !header.is_empty() }
    }

    pub(super) fn has_values(&self) -> bool {
        matches!(self.content, Content::Numbers | Content::Dates)
    }

    fn mostly(&self, test: impl Fn(&[u8]) -> bool) -> bool {
        self.content == Content::Text
            && self.cells.iter().filter(|cell| test(cell)).count() * 2 >= self.cells.len()
    }

    pub(super) fn has_slashes(&self) -> bool {
        let is_media_type = self.name.contains("type") || self.name.contains("mime");
        !is_media_type && self.mostly(|cell| cell.contains(&b'/') || cell.contains(&b'\\'))
    }

    pub(super) fn starts_at_dot(&self) -> bool {
        self.mostly(|cell| cell.starts_with(b"./"))
    }

    pub(super) fn has_file_names(&self) -> bool {
        self.mostly(|cell| {
            let extension = memchr::memrchr(b'.', cell).map_or(&[][..], |at| &cell[at + 1..]);
            matches!(extension, [b'a'..=b'z' | b'A'..=b'Z', rest @ ..] if rest.len() < 4 && rest.iter().all(u8::is_ascii_alphanumeric)) && !cell.contains(&b'@')
        })
    }

    /// As pandas and R write before the data.
    pub(super) fn is_unnamed_index(&self) -> bool {
        self.has_header && self.at == 0 && self.name.is_empty()
    }

    pub(super) fn has_urls(&self) -> bool {
        self.mostly(|cell| memmem::find(cell, b"://").is_some())
    }

    /// Whether each cell is a longer path to the name in `other`.
    pub(super) fn leads_to(&self, other: &Self) -> bool {
        let leads = |(path, name): (&&[u8], &&[u8])| {
            path.strip_suffix(*name).is_some_and(|folder| matches!(folder, [] | [.., b'/' | b'\\']))
        };
        self.has_slashes()
            && self.cells != other.cells
            && self.cells.iter().zip(&other.cells).all(leads)
    }

    /// Whether it numbers the rows, or names them by number.
    pub(super) fn is_counter(&self) -> bool {
        let counts_from = |start: usize| {
            self.cells
                .iter()
                .zip(start..)
                .all(|(cell, number)| *cell == number.to_string().as_bytes())
        };
        let is_sequence =
            self.at == 0 && self.cells.len() > 1 && (counts_from(0) || counts_from(1));
        self.content == Content::Numbers
            && !self.is_named_amount()
            && (is_sequence || self.is_unnamed_index() || rank_in(COUNTERS, &self.name).is_some())
    }

    pub(super) fn is_named_whole_path(&self) -> bool {
        rank_in(WHOLE_PATHS, &self.name).is_some()
    }

    /// The lower, the more its name speaks for paths.
    pub(super) fn path_rank(&self) -> Option<usize> {
        rank_in(WHOLE_PATHS, &self.name)
            .or_else(|| Some(WHOLE_PATHS.len() + rank_in(OTHER_PATHS, &self.name)?))
    }

    pub(super) fn is_named_folder(&self) -> bool {
        rank_in(FOLDERS, &self.name).is_some()
    }

    pub(super) fn is_named_file(&self) -> bool {
        rank_in(FILE_NAMES, &self.name).is_some()
    }

    pub(super) fn is_named_amount(&self) -> bool {
        rank_in(AMOUNTS, &self.name).is_some()
    }

    pub(super) fn is_named_modified(&self) -> bool {
        rank_in(MODIFIED, &self.name).is_some()
    }

    pub(super) fn is_named_time(&self) -> bool {
        self.is_named_modified() || rank_in(TIMES, &self.name).is_some()
    }
}
