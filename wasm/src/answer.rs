//! Answers, in the shapes of `web/src/types.ts`.

use crate::js::{array, cell, number, object, sum, text, value, word};
use rscas_core::column::CellRef;
use rscas_core::format::Entry;
use rscas_core::internal::Ordinal;
use rscas_core::search::{Explanation, Outcome};
use rscas_core::{Bucket, Column, ColumnIndex, FolderEntry, Group, Value};
use wasm_bindgen::JsValue;

pub fn info(entry: &Entry) -> JsValue {
    let end = |ordinal| value(Value::from_ordinal(entry.value_type, ordinal));
    let (min, max) = entry.value_range().map(|(min, max)| (end(min), end(max))).unzip();
    object(&[
        ("keys", number(entry.keys())),
        ("valueType", entry.value_type.name().into()),
        ("columns", array(entry.columns.iter().map(column))),
        ("indexes", array(entry.indexes().iter().map(column_index))),
        ("min", min.unwrap_or_default()),
        ("max", max.unwrap_or_default()),
        ("bytes", number(entry.bytes())),
        ("levels", number(entry.levels.len() as u64)),
        ("compact", entry.is_compact().into()),
        ("formatVersion", entry.version.into()),
        ("abbrev", entry.abbrev().into()),
        ("title", entry.property("title").into()),
        ("linkTemplate", entry.property("link").into()),
        ("valueUnit", entry.property("unit").into()),
    ])
}

pub fn outcome(outcome: Outcome) -> JsValue {
    match outcome {
        Outcome::Rows => JsValue::NULL,
        Outcome::Page(next) => next.map_or(JsValue::NULL, Into::into),
        Outcome::Count(count) => number(count),
        Outcome::Sum(total) => sum(total),
        Outcome::Groups(groups) => array(groups.iter().map(group)),
        Outcome::Histogram(histogram) => object(&[
            ("buckets", array(histogram.buckets.iter().map(bucket))),
            ("exact", histogram.is_exact.into()),
            ("atLeast", number(histogram.at_least)),
            ("atMost", number(histogram.at_most)),
        ]),
        Outcome::Listing(listing) => object(&[
            ("entries", array(listing.entries.iter().map(folder_entry))),
            ("next", listing.next.as_deref().map(text).unwrap_or_default()),
        ]),
        Outcome::Plan(Explanation { plan, .. }) => object(&[
            ("tries", array(plan.tries.iter().map(|&name| name.into()))),
            ("usesGrams", plan.uses_grams.into()),
            ("requests", number(plan.requests)),
            ("bytes", number(plan.bytes)),
            ("blocks", number(plan.blocks)),
            ("keysAtMost", number(plan.keys_at_most)),
            ("exact", plan.is_exact.into()),
        ]),
    }
}

fn column(column: &Column) -> JsValue {
    object(&[("name", column.name.as_str().into()), ("type", column.column_type.name().into())])
}

fn column_index(index: &ColumnIndex) -> JsValue {
    object(&[
        ("column", index.column.as_str().into()),
        ("kind", index.kind.into()),
        ("bytes", number(index.bytes)),
    ])
}

fn group(group: &Group) -> JsValue {
    let total = group.sum.map(sum).unwrap_or_default();
    object(&[
        ("name", cell(CellRef::of(&group.name))),
        ("count", number(group.count)),
        ("sum", total),
    ])
}

fn bucket(bucket: &Bucket) -> JsValue {
    object(&[
        ("min", value(bucket.min)),
        ("max", value(bucket.max)),
        ("count", number(bucket.count)),
    ])
}

fn folder_entry(entry: &FolderEntry) -> JsValue {
    object(&[
        ("name", text(&entry.name)),
        ("kind", word(if entry.is_folder { "folder" } else { "file" })),
        ("count", number(entry.count)),
        ("min", value(entry.min)),
        ("max", value(entry.max)),
        ("sum", entry.sum.map(sum).unwrap_or_default()),
    ])
}
