//! A batch of rows as one string and typed arrays, from which `web/src/rows.ts` cuts the rows.

use crate::js::{self, MAX_SAFE_INTEGER};
use rscas_core::internal::Ordinal;
use rscas_core::search::Batch;
use rscas_core::{Column, Value, ValueType};
use wasm_bindgen::JsValue;

pub fn columns(batch: Batch, value_type: ValueType, shown: &[Column]) -> JsValue {
    let (mut names, mut cells) = (JsValue::UNDEFINED, JsValue::UNDEFINED);
    if !shown.is_empty() {
        names = js::array(shown.iter().map(|column| column.name.as_str().into()));
        cells = js::array(batch.rows.iter().flat_map(|row| batch.shown(row, shown)).map(js::cell));
    }
    let mut spans = Vec::with_capacity(4 * batch.rows.len());
    for row in &batch.rows {
        spans.extend([row.path.start, row.path.end, row.reference.start, row.reference.end]);
    }
    let values = batch.rows.iter().map(|row| Value::from_ordinal(value_type, row.value));
    let floats: Vec<f64> = values.clone().map(js::nearest_float).collect();
    let loses_digits = value_type != ValueType::Float
        && floats.iter().any(|float| float.abs() > MAX_SAFE_INTEGER as f64);
    let exact = loses_digits.then(|| js::array(values.map(js::value)));
    let text = match str::from_utf8(&batch.text) {
        Ok(text) if text.is_ascii() || count_in_utf16(text, &mut spans) => text.into(),
        _ => batch.text.into(),
    };
    let values = exact.unwrap_or_else(|| floats.into());
    js::object(&[
        ("text", text),
        ("spans", spans.into()),
        ("values", values),
        ("names", names),
        ("cells", cells),
    ])
}

/// Turns byte offsets into a JavaScript string's, unless one lies inside a character. That
/// happens where two fields that are not UTF-8 meet to make one.
fn count_in_utf16(text: &str, offsets: &mut [u32]) -> bool {
    if !offsets.iter().all(|&offset| text.is_char_boundary(offset as usize)) {
        return false;
    }
    let (mut units_before, mut units) = (vec![0; text.len() + 1], 0);
    for (offset, character) in text.char_indices() {
        units += character.len_utf16() as u32;
        units_before[offset + character.len_utf8()] = units;
    }
    offsets.iter_mut().for_each(|offset| *offset = units_before[*offset as usize]);
    true
}
