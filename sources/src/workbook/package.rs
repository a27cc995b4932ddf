//! Tells a workbook from any other zip archive, and bounds what it unpacks to.

use std::fs::File;
use std::io::{self, BufReader, Read};

use rscas_core::internal::ErrorExt;
use rscas_core::{Error, ErrorCode, Result};
use zip::ZipArchive;

use crate::refusal::{damaged, expansion_limit};

pub(super) type Zip = ZipArchive<BufReader<File>>;

/// Any workbook may expand to this much.
const FREE_BYTES: u64 = 32 << 20;
/// Sheets are streamed. The shared strings and the styles are held in memory.
const MAX_HELD_BYTES: u64 = 512 << 20;

/// What a zip archive holds.
#[derive(PartialEq)]
pub(crate) enum Package {
    Xlsx,
    Xlsb,
    Ods,
    Files,
}

impl Package {
    pub(crate) fn of(zip: &mut Zip) -> Self {
        let mut media_type = Vec::new();
        if let Ok(member) = zip.by_name("mimetype") {
            _ = member.take(100).read_to_end(&mut media_type);
        }
        let has = |name| zip.index_for_name(name).is_some();
        match () {
            _ if media_type.starts_with(b"application/vnd.oasis.opendocument.spreadsheet") => {
                Self::Ods
            }
            _ if has("xl/workbook.xml") => Self::Xlsx,
            _ if has("xl/workbook.bin") => Self::Xlsb,
            _ => Self::Files,
        }
    }
}

/// Unpacks every part to nowhere, since its stated size may lie and a parser may stop before its
/// checksum.
pub(crate) fn check_expansion(zip: &mut Zip, stored_bytes: u64) -> Result<()> {
    let (mut total, mut held) = (0u64, 0u64);
    for at in 0..zip.len() {
        let member = zip.by_index(at).map_err(|error| damaged("workbook", error))?;
        let (size, name) = (member.size(), member.name_raw().to_ascii_lowercase());
        let is_streamed = name.starts_with(b"xl/worksheets/")
            || name.starts_with(b"xl/media/")
            || !name.starts_with(b"xl/");
        total = total.saturating_add(size);
        held = held.saturating_add(if is_streamed { 0 } else { size });
        if total > expansion_limit(stored_bytes, FREE_BYTES) || held > MAX_HELD_BYTES {
            let limit = if held > MAX_HELD_BYTES {
                "512 MiB of shared texts and styles"
            } else {
                "32 MiB and 200 times its size"
            };
            return Err(Error::new(
                ErrorCode::Io,
                format!("it expands past the limit of {limit}; save the sheet as CSV"),
            ));
        }
        match io::copy(&mut member.take(size + 1), &mut io::sink()) {
            Ok(found) if found == size => {}
            Ok(_) => return Err(damaged("workbook", "a part is not of its stated size")),
            Err(error) => return Err(damaged("workbook", error)),
        }
    }
    Ok(())
}
