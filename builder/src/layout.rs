//! The options that shape an index's files. They are kept in its entry file, so that every later
//! write lays its levels out the same way.

use crate::indexing::{self, Indexing};
use crate::{Error, ErrorCode, Result};
use rscas_core::format::{Entry, Extension, FORMAT_VERSION, MAX_BLOCK_KEYS, StructureKind};
use rscas_core::internal::ErrorExt;

const DEFAULT_PART_BYTES: u64 = 24 << 20;
const MIN_PART_BYTES: u64 = 128 << 10;
/// A block may take half as many keys again, to end at a good place.
const MAX_LEAF_SIZE: usize = MAX_BLOCK_KEYS / 2;
const PROPERTIES: [&str; 7] = [
    "compact",
    "leaf-size",
    "partitioning",
    "part-size",
    "part-extension",
    "abbrev",
    indexing::PROPERTY,
];
/// Git allows no fewer, and no id in common use has more.
const ABBREV_DIGITS: std::ops::RangeInclusive<u8> = 4..=64;

/// How the interleaved trie divides its keys.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Partitioning {
    /// Into ranges of discriminative bytes with even key counts.
    #[default]
    Ranges,
    /// As in the paper, but small siblings share a block.
    Alternating,
    /// The paper's trie itself.
    Unpacked,
}

impl Partitioning {
    pub fn name(self) -> &'static str {
        match self {
            Self::Ranges => "ranges",
            Self::Alternating => "alternating",
            Self::Unpacked => "unpacked",
        }
    }

    fn named(name: &str) -> Option<Self> {
        [Self::Ranges, Self::Alternating, Self::Unpacked].into_iter().find(|one| one.name() == name)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Layout {
    pub version: u32,
    /// How many digits of each id to keep, unless all.
    pub abbrev: Option<u8>,
    pub is_compact: bool,
    pub indexing: Indexing,
    /// By default it follows from the number of keys.
    pub leaf_size: Option<usize>,
    pub partitioning: Partitioning,
    pub part_bytes: u64,
    pub extension: Extension,
    /// The most nodes in any page. Only tests set it, to get deep directories from few keys.
    pub page_nodes: Option<usize>,
}

impl Default for Layout {
    fn default() -> Self {
        Self {
            version: FORMAT_VERSION,
            abbrev: None,
            is_compact: false,
            indexing: Indexing::AUTOMATIC,
            leaf_size: None,
            partitioning: Partitioning::default(),
            part_bytes: DEFAULT_PART_BYTES,
            extension: Extension::BIN,
            page_nodes: None,
        }
    }
}

impl Layout {
    pub fn check(self) -> Result<Self> {
        let refuse = |cause: String| Err(Error::new(ErrorCode::BadArgument, cause));
        if self.leaf_size.is_some_and(|size| !(1..=MAX_LEAF_SIZE).contains(&size)) {
            return refuse(format!("the leaf size must be from 1 to {MAX_LEAF_SIZE}"));
        }
        if self.part_bytes < MIN_PART_BYTES {
            return refuse(format!("the part size must be at least {}KiB", MIN_PART_BYTES >> 10));
        }
        if !(1..=FORMAT_VERSION).contains(&self.version) {
            return refuse(format!("the format version must be from 1 to {FORMAT_VERSION}"));
        }
        if self.abbrev.is_some_and(|digits| !ABBREV_DIGITS.contains(&digits)) {
            let (fewest, most) = ABBREV_DIGITS.into_inner();
            return refuse(format!("ids are abbreviated to between {fewest} and {most} digits"));
        }
        if self.abbrev.is_some() && self.version == 1 {
            return refuse(
                "format 1 cannot abbreviate ids, since its writers would add whole ones".into(),
            );
        }
        Ok(self)
    }

    /// Refuses columns in a format that has none.
    pub fn check_keeps(&self, keeps: bool) -> Result<()> {
        let cause = "format 1 has no extra columns; leave out --keep, or --format-version";
        if keeps && self.version == 1 {
            Err(Error::new(ErrorCode::BadArgument, cause))
        } else {
            Ok(())
        }
    }

    /// Whether a level may have a structure of this kind.
    pub fn allows(&self, kind: StructureKind) -> bool {
        kind.since <= self.version && (kind.is_required || !self.is_compact)
    }

    /// Whether a level may have column indexes, if the policy asks for them.
    pub fn allows_indexes(&self) -> bool {
        self.allows(StructureKind::COUNTS)
    }

    /// The most bytes of keys, before any coding, in one block. It keeps a block within a part.
    pub fn block_bytes(&self) -> usize {
        (self.part_bytes - (4 << 10)).min(2 << 20) as usize
    }

    /// The layout that an index was built with.
    pub fn of(entry: &Entry) -> Result<Self> {
        let [compact, leaf_size, partitioning, part_bytes, extension, abbrev, indexing] =
            PROPERTIES.map(|name| entry.property(name));
        let default = Self::default();
        let read = || {
            let layout = Self {
                version: entry.version,
                abbrev: abbrev.map(str::parse).transpose().ok()?,
                is_compact: compact.is_some(),
                indexing: Indexing::parse(indexing.unwrap_or_default())?,
                leaf_size: leaf_size.map(str::parse).transpose().ok()?,
                partitioning: partitioning
                    .map_or(Some(default.partitioning), Partitioning::named)?,
                part_bytes: part_bytes.map_or(Ok(default.part_bytes), str::parse).ok()?,
                extension: extension
                    .map_or(Some(default.extension), |text| Extension::new(text.as_bytes()))?,
                page_nodes: None,
            };
            layout.check().ok()
        };
        let cause =
            "the index was built with options that are unknown here; upgrade rscas to change it";
        read().ok_or_else(|| Error::new(ErrorCode::NewerFormat, cause))
    }

    /// The properties that record it. Defaults are left out.
    pub fn properties(&self) -> Vec<(String, String)> {
        let default = Self::default();
        let texts = [
            self.is_compact.then(String::new),
            self.leaf_size.map(|size| size.to_string()),
            (self.partitioning != default.partitioning)
                .then(|| self.partitioning.name().to_owned()),
            (self.part_bytes != default.part_bytes).then(|| self.part_bytes.to_string()),
            (self.extension != default.extension).then(|| self.extension.as_str().to_owned()),
            self.abbrev.map(|digits| digits.to_string()),
            self.indexing.text().filter(|_| self.allows_indexes()),
        ];
        PROPERTIES
            .into_iter()
            .zip(texts)
            .filter_map(|(name, text)| Some((name.to_owned(), text?)))
            .collect()
    }
}
