//! The members of a zip archive, from its directory. Nothing is unpacked.

use std::fs::File;
use std::io::BufReader;

use jiff::civil::DateTime;
use rscas_core::Result;
use zip::read::ZipFile;
use zip::{ExtraField, System, ZipArchive};

use super::facts::{FileFacts, FileRows};
use crate::encoding::TextEncoding;
use crate::options::SourceOptions;
use crate::refusal::{damaged, shown};
use crate::values::{from_filetime, unix_seconds};
use crate::worker::Worker;

type Member<'a> = ZipFile<'a, BufReader<File>>;

pub(crate) fn read(
    rows: &mut FileRows,
    mut archive: ZipArchive<BufReader<File>>,
    options: &SourceOptions,
    worker: &mut Worker,
) -> Result<()> {
    let count = archive.len();
    for at in 0..count {
        let member = archive.by_index_raw(at).map_err(|error| damaged("archive", error))?;
        if member.is_symlink() {
            rows.pass_over();
        } else if member.is_file() {
            let (path, modified) = (path_of(&member, options), modified(&member, options));
            let is_table = [".csv", ".tsv", ".json", ".jsonl", ".xml"]
                .iter()
                .any(|end| path.ends_with(end.as_bytes()));
            if count == 1 && is_table {
                let notice = format!(
                    "indexed its one member, {}; for the rows in that, pipe it in from unzip -p",
                    shown(&path)
                );
                worker.ledger.note(rows.source, notice);
            }
            rows.push_member(&path, &FileFacts { size: member.size(), modified }, 0, worker)?;
        }
    }
    Ok(())
}

/// Unix stores the bytes of a name, and old Windows its code page without saying which.
fn path_of(member: &Member, options: &SourceOptions) -> Vec<u8> {
    let (raw, is_unix) = (member.name_raw(), member.system() == System::Unix);
    let mut path = match options.encoding {
        _ if str::from_utf8(raw).is_ok() => raw.to_vec(),
        Some(TextEncoding::Text(encoding)) => {
            let text = encoding.decode_without_bom_handling_and_without_replacement(raw);
            text.map_or(raw.to_vec(), |text| text.as_bytes().to_vec())
        }
        None if !is_unix => member.name().map_or(raw.to_vec(), |name| name.as_bytes().to_vec()),
        _ => raw.to_vec(),
    };
    path.iter_mut().filter(|byte| **byte == b'\\' && !is_unix).for_each(|byte| *byte = b'/');
    path
}

/// The plain field has no zone and only even seconds, so it is the last resort.
fn modified(member: &Member, options: &SourceOptions) -> Option<(i64, bool)> {
    let plain = member.last_modified();
    let exact = member.extra_data_fields().find_map(|field| match field {
        ExtraField::ExtendedTimestamp(times) => {
            // It is signed for times before 1970, and unsigned for those after 2038.
            let is_late = plain.is_some_and(|time| time.year() >= 2038);
            times
                .mod_time()
                .map(|own| (if is_late { own.into() } else { (own as i32).into() }, false))
        }
        ExtraField::Ntfs(times) => {
            Some((from_filetime(times.mtime()), times.mtime() % 10_000_000 != 0))
        }
        _ => None,
    });
    exact.or_else(|| {
        let time = plain?;
        let [month, day, hour, minute, second] =
            [time.month(), time.day(), time.hour(), time.minute(), time.second()]
                .map(|own| own as i8);
        let local = DateTime::new(time.year() as i16, month, day, hour, minute, second, 0).ok()?;
        Some((unix_seconds(local, None, options.time_zone.as_ref())?, false))
    })
}
