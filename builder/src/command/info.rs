//! `rscas info`.

use super::arguments::Place;
use super::output::readable;
use super::terminal::{print, written};
use crate::directory::{self, Directory};
use crate::inspect::{self, Figures, Takedowns};
use crate::levels::Exclusions;
use crate::{Column, ColumnIndex, Index, Info, Result, Value};
use indicatif::{DecimalBytes, HumanCount};
use rscas_core::format::{Level, Structure};
use rscas_core::message::counted;
use rscas_core::message::printable;
use rscas_reader::internal::IndexExt;
use rscas_reader::internal::Snapshot;
use serde_json::json;
use std::io::Write;

/// Describe an index: its keys, values, size, levels and tries
#[derive(clap::Args)]
pub(super) struct Arguments {
    #[command(flatten)]
    place: Place,

    /// Also draw the interleaved trie of each level, a line for each node
    #[arg(long, conflicts_with = "json")]
    tree: bool,

    /// Print one JSON object, with times as Unix seconds
    #[arg(long)]
    json: bool,
}

pub(super) fn run(arguments: Arguments) -> Result<()> {
    arguments.place.read(|index| {
        let snapshot = index.snapshot();
        let files = directory::parts(&snapshot, &snapshot.entry)?.len() as u64 + 1;
        match arguments.json {
            true => print_json(index, &snapshot, files),
            false => print_text(&index.info(), &snapshot, files, arguments.tree),
        }
    })
}

/// The structures of a level, but for its column indexes, which are listed by column.
fn tries_of(level: &Level) -> impl Iterator<Item = &Structure> {
    level.structures.iter().filter(|structure| !structure.kind.is_column_index)
}

fn print_text(info: &Info, snapshot: &Snapshot, files: u64, draws: bool) -> Result<()> {
    let field = |name: &str, text: String| print(&format!("{name:8}{text}"));
    for (name, text) in [("title", &info.title), ("links", &info.link_template)] {
        text.iter().try_for_each(|text| field(name, printable(text.as_bytes())))?;
    }
    field("keys", HumanCount(info.keys).to_string())?;
    let range = info
        .min
        .zip(info.max)
        .map(|(min, max)| format!(", from {} to {}", readable(min), readable(max)));
    field("values", format!("{}{}", info.value_type.name(), range.unwrap_or_default()))?;
    for Column { name, column_type, .. } in &info.columns {
        field("column", format!("{}: {}", printable(name.as_bytes()), column_type.name()))?;
    }
    for ColumnIndex { column, kind, bytes, .. } in &info.indexes {
        let column = printable(column.as_bytes());
        field("index", format!("{column}: {kind}, {}", DecimalBytes(*bytes)))?;
    }
    let density = if info.keys > 0 {
        format!(", {:.2} bytes a key", info.bytes as f64 / info.keys as f64)
    } else {
        String::new()
    };
    field("size", format!("{} in {}{density}", DecimalBytes(info.bytes), counted(files, "file")))?;
    field(
        "entry",
        format!("{}, format {}", DecimalBytes(snapshot.entry.identity.0), info.format_version),
    )?;
    info.abbrev.iter().try_for_each(|digits| field("ids", format!("the first {digits} digits")))?;
    for pattern in Exclusions::of(&snapshot.entry)?.patterns() {
        field("exclude", printable(pattern.as_bytes()))?;
    }
    match Takedowns::read(snapshot)?.count() {
        0 => {}
        keys => field("removed", counted(keys, "key"))?,
    }
    for level in &snapshot.entry.levels {
        field("level", counted(level.keys(), "key"))?;
        for trie in tries_of(level) {
            let (figures, root) =
                (Figures::of(&Directory::read(snapshot, trie)?), trie.root.root());
            print(&format!(
                "  {:12} {}, {}, {}; depth {:.1} (at most {}), fan-out {:.1} (at most {})",
                trie.kind.name,
                DecimalBytes(root.bytes),
                counted(root.blocks, "block"),
                counted(figures.nodes, "node"),
                figures.mean_depth(),
                figures.max_depth,
                figures.mean_fan_out(),
                figures.max_fan_out,
            ))?;
        }
    }
    let mut out = std::io::BufWriter::new(std::io::stdout().lock());
    for level in snapshot.entry.levels.iter().filter(|_| draws) {
        written(writeln!(out))?;
        inspect::draw(snapshot, &Directory::read(snapshot, &level.structures[0])?, &mut |line| {
            written(writeln!(out, "{line}"))
        })?;
    }
    written(out.flush())
}

fn print_json(index: &Index, snapshot: &Snapshot, files: u64) -> Result<()> {
    let trie = |trie: &Structure| {
        let directory = Directory::read(snapshot, trie)?;
        let (figures, root) = (Figures::of(&directory), trie.root.root());
        Ok(json!({
            "kind": trie.kind.name, "bytes": root.bytes, "blocks": root.blocks, "pages": directory.pages.len(),
            "nodes": figures.nodes, "leaves": figures.leaves,
            "meanDepth": figures.mean_depth(), "maxDepth": figures.max_depth,
            "meanFanOut": figures.mean_fan_out(), "maxFanOut": figures.max_fan_out,
        }))
    };
    let mut levels = Vec::new();
    for level in &snapshot.entry.levels {
        let tries = tries_of(level).map(trie).collect::<Result<Vec<_>>>()?;
        levels.push(json!({ "keys": level.keys(), "bytes": level.bytes, "tries": tries }));
    }
    let number = |value| match value {
        Value::Int(number) | Value::Time(number) => json!(number),
        Value::Float(number) => json!(number),
        _ => json!(null),
    };
    let info = index.info();
    let column =
        |column: &Column| json!({ "name": column.name, "type": column.column_type.name() });
    let column_index =
        |own: &ColumnIndex| json!({ "column": own.column, "kind": own.kind, "bytes": own.bytes });
    let text = json!({
        "format": info.format_version, "abbrev": info.abbrev, "keys": info.keys, "valueType": info.value_type.name(),
        "columns": info.columns.iter().map(column).collect::<Vec<_>>(),
        "indexes": info.indexes.iter().map(column_index).collect::<Vec<_>>(),
        "min": info.min.map(number), "max": info.max.map(number),
        "bytes": info.bytes, "entryBytes": snapshot.entry.identity.0, "files": files,
        "compact": snapshot.entry.is_compact(), "title": info.title, "linkTemplate": info.link_template,
        "exclude": Exclusions::of(&snapshot.entry)?.patterns().collect::<Vec<_>>(),
        "removed": Takedowns::read(snapshot)?.count(), "levels": levels,
    });
    // JSON lets the control characters from DEL up stand as they are, and a terminal obeys some.
    let escaped =
        |c: char| if c.is_control() { format!("\\u{:04x}", u32::from(c)) } else { c.to_string() };
    print(&text.to_string().chars().map(escaped).collect::<String>())
}
