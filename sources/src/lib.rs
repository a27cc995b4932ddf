//! Reads keys from what people have: git repositories, folders, tables and documents.
//!
//! Every reader streams, in bounded memory, into the sinks of a [`Destination`], and knows nothing
//! of indexes. Input that can be read in two ways is an error that names the flag which settles
//! it, and whatever is changed or left out on the way ends up in the report's notices.
//!
//! This crate is a part of the `rscas` command, and changes from one version to the next.

mod destination;
mod document;
mod encoding;
mod file_facts;
mod files;
mod folder;
mod git;
mod input;
mod json;
mod keep;
mod kind;
mod labels;
mod list;
mod metered;
mod options;
mod read;
mod refusal;
mod remark;
mod report;
mod stop;
mod table;
mod values;
mod worker;

pub use destination::{Destination, KeySink};
pub use encoding::TextEncoding;
pub use options::{
    DateOrder, DecimalMark, EpochUnit, FolderValue, Keep, SourceKind, SourceOptions,
};
pub use read::read_sources;
pub use report::{SourceContext, SourceReport};
pub use stop::Stop;
