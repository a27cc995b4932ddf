//! Opens the index's writer, and refuses options that do not fit the index.

use super::options::{IngestMode, IngestOptions};
use crate::inspect::{Takedowns, UNLISTED_NOTE, read_notes};
use crate::levels::Writer;
use crate::{Column, Error, ErrorCode, Index, Result, ValueType};
use rscas_core::column::listed;
use rscas_core::internal::ErrorExt;
use rscas_core::message::shown;
use rscas_reader::internal::{IndexExt, ensure_local};
use rscas_sources::{Keep, SourceOptions};
use std::path::Path;

/// Locks the index. Returns its writer, and the source options with what the index settles filled in.
pub(super) fn open_writer(options: &IngestOptions) -> Result<(Writer, SourceOptions)> {
    match &options.mode {
        IngestMode::Build { default_keep } => open_new(options, default_keep),
        _ => open_existing(options),
    }
}

fn open_new(options: &IngestOptions, default_keep: &Keep) -> Result<(Writer, SourceOptions)> {
    let writer = Writer::create(&options.folder, ValueType::Int, &options.write_options)?;
    let layout = options.write_options.layout;
    let mut source_options = options.source_options.clone();
    layout.check_keeps(source_options.keep != Keep::Nothing)?;
    if source_options.keep == Keep::Nothing && layout.version > 1 {
        source_options.keep = default_keep.clone();
    }
    Ok((writer, source_options))
}

fn open_existing(options: &IngestOptions) -> Result<(Writer, SourceOptions)> {
    let mut writer = Writer::open(&options.folder, &options.write_options)?;
    let mut source_options = options.source_options.clone();
    let in_folder = |error: Error| error.within(shown(&options.folder));
    check_value_type(writer.fixed_type(), source_options.value_type).map_err(in_folder)?;
    check_kept_columns(writer.columns(), &source_options.keep).map_err(in_folder)?;
    if options.mode.is_sync() && !options.restores && has_unlisted_removals(&writer)? {
        let cause = "more keys were removed than format 1 could remember, so --sync would bring some back; \
                     pass --restore to allow that, with --exclude for those that must stay out";
        return Err(in_folder(Error::new(ErrorCode::BadInput, cause)));
    }
    source_options.value_type = writer.fixed_type().or(source_options.value_type);
    writer.set_value_type(source_options.value_type.unwrap_or(ValueType::Int));
    Ok((writer, source_options))
}

fn check_value_type(own: Option<ValueType>, asked: Option<ValueType>) -> Result<()> {
    if let Some(own) = own
        && let Some(asked) = asked
        && own != asked
    {
        let cause =
            format!("its values are of type {}, and --value-type is {}", own.name(), asked.name());
        return Err(Error::new(ErrorCode::BadArgument, cause));
    }
    Ok(())
}

/// Accepts `--keep` for columns that the index has, since a script may pass the same flags to
/// `build` and `add`.
fn check_kept_columns(columns: &[Column], keep: &Keep) -> Result<()> {
    let Keep::Named(names) = keep else { return Ok(()) };
    let is_kept = |name: &String| match name.as_str() {
        "all" => !columns.is_empty(),
        _ => columns.iter().any(|column| column.name == *name),
    };
    if names.iter().all(is_kept) {
        return Ok(());
    }
    let cause = format!(
        "its columns are {}, and only `rscas build --keep` gives an index others",
        listed(columns)
    );
    Err(Error::new(ErrorCode::BadArgument, cause))
}

fn has_unlisted_removals(writer: &Writer) -> Result<bool> {
    let notes = read_notes(&writer.index.snapshot())?;
    Ok(notes.contains_key(UNLISTED_NOTE))
}

/// How many removed keys the index in `folder` remembers, if there is one that can be read.
pub(crate) fn removed_keys_in(folder: &Path) -> Option<u64> {
    ensure_local(folder).ok()?;
    let snapshot = Index::open(folder).ok()?.snapshot();
    let takedowns = Takedowns::read(&snapshot).ok()?;
    Some(takedowns.count())
}
