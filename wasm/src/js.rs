//! Makes JavaScript values. A serialisation library would double the size of the module.

use rscas_core::column::CellRef;
use rscas_core::fetch::may_be_gone;
use rscas_core::{Error, Sum, Value};
use std::cell::RefCell;
use wasm_bindgen::prelude::*;

/// Whole numbers up to this size are exact in JavaScript.
pub const MAX_SAFE_INTEGER: u64 = (1 << 53) - 1;

#[wasm_bindgen]
extern "C" {
    type Object;
    #[wasm_bindgen(constructor)]
    fn new() -> Object;
    #[wasm_bindgen(method, indexing_setter)]
    fn set(this: &Object, name: &JsValue, value: &JsValue);

    type Array;
    #[wasm_bindgen(constructor)]
    fn new() -> Array;
    #[wasm_bindgen(method)]
    fn push(this: &Array, item: JsValue);

    /// An array of `Uint8Array`s.
    pub type ByteStrings;
    #[wasm_bindgen(method, indexing_getter)]
    pub fn get(this: &ByteStrings, position: u32) -> Option<Vec<u8>>;
}

/// One of the module's own words. To decode a string takes a browser many times longer than to
/// find it here, and a listing has seven for each of its entries.
pub fn word(text: &'static str) -> JsValue {
    thread_local! {
        static WORDS: RefCell<Vec<(&'static str, JsValue)>> = const { RefCell::new(Vec::new()) };
    }
    WORDS.with_borrow_mut(|words| {
        let at = words.iter().position(|&(known, _)| std::ptr::eq(known, text));
        let at = at.unwrap_or_else(|| {
            words.push((text, text.into()));
            words.len() - 1
        });
        words[at].1.clone()
    })
}

/// An object of the fields that are not `undefined`.
pub fn object(fields: &[(&'static str, JsValue)]) -> JsValue {
    let object = Object::new();
    for (name, value) in fields.iter().filter(|(_, value)| !value.is_undefined()) {
        object.set(&word(name), value);
    }
    object.into()
}

pub fn array(items: impl Iterator<Item = JsValue>) -> JsValue {
    let array = Array::new();
    items.for_each(|item| array.push(item));
    array.into()
}

/// A count or an offset. The format keeps offsets small enough to be exact.
pub fn number(number: u64) -> JsValue {
    (number as f64).into()
}

/// A number, or a bigint where a number would lose digits.
pub fn value(value: Value) -> JsValue {
    match value {
        Value::Int(whole) | Value::Time(whole) if whole.unsigned_abs() > MAX_SAFE_INTEGER => {
            whole.into()
        }
        _ => nearest_float(value).into(),
    }
}

/// The same of a sum.
pub fn sum(sum: Sum) -> JsValue {
    match sum {
        Sum::Int(whole) if whole.unsigned_abs() > MAX_SAFE_INTEGER.into() => whole.into(),
        Sum::Int(whole) => (whole as i64 as f64).into(),
        Sum::Float(float) => float.into(),
        _ => JsValue::UNDEFINED,
    }
}

pub fn cell(cell: CellRef) -> JsValue {
    match cell {
        CellRef::Missing => JsValue::NULL,
        CellRef::Text(bytes) => text(bytes),
        CellRef::Value(own) => value(own),
    }
}

pub fn nearest_float(value: Value) -> f64 {
    match value {
        Value::Int(whole) | Value::Time(whole) => whole as f64,
        Value::Float(float) => float,
        _ => f64::NAN,
    }
}

/// A string, or the bytes themselves if they are not UTF-8.
pub fn text(bytes: &[u8]) -> JsValue {
    str::from_utf8(bytes).map_or_else(|_| bytes.to_vec().into(), JsValue::from_str)
}

pub fn error(error: Error) -> JsValue {
    object(&[
        ("code", error.code().name().into()),
        ("message", error.to_string().into()),
        ("mayBeGone", may_be_gone(error.code()).into()),
        ("position", error.position().map(|position| position as f64).into()),
    ])
}
