//! Writes a three-key index whose blocks lie before, across and past the 4 GiB mark of one sparse
//! part, for the test that WebAssembly keeps all 64 bits of an offset. Usage: `far_offsets FOLDER`.

use rscas_core::format::{
    CHECKSUM_BYTES, Compress, ENTRY_FILE, Entry, Extension, Level, Location, Outline, OutlineBody,
    Part, Split, Structure, StructureKind, checksum, digest, encode_block, encode_page,
};
use rscas_core::internal::Ordinal;
use rscas_core::key::{Key, pack_reference};
use rscas_core::{Value, ValueType};
use std::fs::{self, File};
use std::io::{Seek, SeekFrom, Write};
use std::path::PathBuf;

/// The last is the first again in its low 32 bits.
const OFFSETS: [u64; 3] = [1000, (1 << 32) - 10, (1 << 33) + 1000];

struct Stored;

impl Compress for Stored {
    fn deflate(&mut self, _: &[u8]) -> Option<&[u8]> {
        None
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let folder = PathBuf::from(std::env::args_os().nth(1).ok_or("usage: far_offsets FOLDER")?);
    let part = Part { id: [7; 16], length: 9 << 30, extension: Extension::BIN };
    let mut file = File::create(folder.join(part.to_string()))?;
    file.set_len(part.length)?;

    let mut outlines = Vec::new();
    for offset in OFFSETS {
        let (value, mut reference) = (Value::Int(offset as i64).ordinal(), Vec::new());
        pack_reference(format!("at {offset}").as_bytes(), &mut reference)?;
        let key = Key { path: b"/far", value, tail: &reference };
        let block = encode_block(&[key], &mut Stored);
        file.seek(SeekFrom::Start(offset))?;
        file.write_all(&block)?;
        file.write_all(&checksum(&part, offset, digest(&block)))?;
        let length = (block.len() + CHECKSUM_BYTES) as u32;
        let body = OutlineBody::Block(Location { part, offset, length });
        let (low, high, bytes) = (b"/far".to_vec(), b"/fas".to_vec(), length.into());
        outlines.push(Outline {
            sum: None,
            keys: 1,
            blocks: 1,
            bytes,
            min: value,
            max: value,
            low,
            high,
            body,
        });
    }
    let body = OutlineBody::Inner { split: Split::Value, is_group: false, children: vec![0, 1, 2] };
    let (bytes, max) = (outlines.iter().map(|block| block.bytes).sum(), outlines[2].max);
    outlines.push(Outline {
        sum: None,
        keys: 3,
        blocks: 3,
        bytes,
        max,
        body,
        ..outlines[0].clone()
    });

    let trie = Structure::new(StructureKind::INTERLEAVED, &encode_page(&outlines, 3, &mut Stored))?;
    let levels = vec![Level { bytes: part.length, structures: vec![trie] }];
    let entry = Entry { levels, ..Entry::new(ValueType::Int) };
    Ok(fs::write(folder.join(ENTRY_FILE), entry.encode())?)
}
