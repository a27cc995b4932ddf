//! Builds paths from labels that were not written with `/` between them.

use std::borrow::Cow;

use memchr::memmem;

use crate::remark::Remark;

/// Appends one label. A `/` in it would add a level that the source does not have.
pub(super) fn append_label(path: &mut Vec<u8>, label: &[u8]) {
    path.push(b'/');
    for &byte in label {
        match byte {
            b'/' => path.extend_from_slice(b"%2F"),
            _ => path.push(byte),
        }
    }
}

/// Appends the labels of `text`, which `separator` or else `/` sets apart. Empty ones are dropped.
pub(super) fn append_path(
    path: &mut Vec<u8>,
    text: &[u8],
    separator: Option<&str>,
    remarks: &mut Vec<Remark>,
) {
    let has_dots = matches!(separator, None | Some("/" | "\\"));
    let mut append = |label: &[u8]| {
        if !(label.is_empty() || label == b"." && has_dots) {
            remarks.extend(label.contains(&b'/').then_some(Remark::SlashInLabel));
            append_label(path, label);
        }
    };
    match separator {
        None | Some("/") => text.split(|&byte| byte == b'/').for_each(append),
        // Windows takes either slash.
        Some("\\") => text.split(|byte| matches!(byte, b'/' | b'\\')).for_each(append),
        Some(separator) => {
            let mut start = 0;
            for end in memmem::find_iter(text, separator).chain([text.len()]) {
                append(text[start..end].trim_ascii());
                start = end + separator.len();
            }
        }
    }
}

/// A file's path without the labels `.` and the slashes at its end. A URL stays as it is.
pub(super) fn tidied(path: &[u8]) -> Cow<'_, [u8]> {
    let labels = || path.split(|&byte| byte == b'/');
    if !path.ends_with(b"/") && labels().all(|label| label != b".")
        || memmem::find(path, b"://").is_some()
    {
        return path.into();
    }
    let mut labels: Vec<&[u8]> = labels().filter(|label| !matches!(label, [] | [b'.'])).collect();
    if path.starts_with(b"/") {
        labels.insert(0, b"");
    }
    labels.join(&b'/').into()
}

/// A notice for a table whose paths look as if they had another separator.
pub(super) fn separator_advice(paths: &[&[u8]]) -> Option<String> {
    let separator = ["\\", " > "].into_iter().find(|separator| {
        let uses = |path: &&&[u8]| {
            !path.starts_with(b"/") && memmem::find(path, separator.as_bytes()).is_some()
        };
        paths.iter().filter(uses).count() * 2 > paths.len()
    })?;
    Some(format!(
        "kept '{separator}' as part of the names; if it separates labels, pass \
         --label-separator '{separator}'"
    ))
}
