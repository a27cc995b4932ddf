//! A source that is a URL, which is never fetched.

use std::path::Path;

use rscas_core::internal::ErrorExt;
use rscas_core::{Error, ErrorCode};

/// An address may hold a token, which a log should not.
pub(crate) fn without_credentials(path: &[u8]) -> Vec<u8> {
    let Some(start) = memchr::memmem::find(path, b"://").map(|at| at + 3) else {
        return path.to_vec();
    };
    let authority = path[start..].split(|&byte| byte == b'/').next().unwrap_or_default();
    [&path[..start], &path[start + memchr::memrchr(b'@', authority).map_or(0, |at| at + 1)..]]
        .concat()
}

/// The refusal of a source that is an address.
pub(crate) fn as_remote(path: &Path) -> Option<Error> {
    let text = path.to_str()?;
    let is_ssh =
        text.split_once(':').is_some_and(|(host, _)| host.contains('@') && !host.contains('/'));
    (is_ssh || text.contains("://")).then(|| {
        Error::new(
            ErrorCode::NotFound,
            "sources are read from this machine; clone a repository first, with `git clone --bare \
             --filter=blob:none`, or download a file",
        )
    })
}
