//! Reads keys from what people have: git repositories, folders, archives, tables and documents.
//!
//! Every reader streams, in bounded memory, into the sinks of a [`Destination`], and knows nothing
//! of indexes. Input that can be read in two ways is an error that names the flag which settles
//! it, and whatever is changed or left out on the way ends up in the report's notices.
//!
//! This crate is a part of the `rscas` command, and changes from one version to the next.

mod address;
mod dataset;
mod document;
mod encoding;
mod field;
mod files;
mod git;
mod input;
mod inventory;
mod json;
mod keep;
mod kind;
mod labels;
mod ledger;
mod list;
mod metered;
mod open;
mod options;
mod parquet;
mod read;
mod records;
mod refusal;
mod remark;
mod report;
mod stop;
mod table;
mod unused_flags;
mod values;
mod workbook;
mod worker;

pub use encoding::TextEncoding;
pub use options::{
    DateOrder, DecimalMark, EpochUnit, FolderValue, Keep, SourceKind, SourceOptions,
};
pub use read::read_sources;
pub use report::{SourceContext, SourceReport};
pub use rscas_core::destination::{Destination, KeySink};
pub use stop::Stop;
