//! The URL of an index, and of each file in it.

use crate::place::is_url;
use percent_encoding::{AsciiSet, CONTROLS, percent_encode};
use rscas_core::format::ENTRY_FILE;
use rscas_core::internal::ErrorExt;
use rscas_core::message::printable;
use rscas_core::{Error, ErrorCode, Result};
use ureq::http::Uri;

/// What a browser escapes in a URL that was typed.
const UNSAFE: &AsciiSet = &CONTROLS.add(b' ').add(b'"').add(b'<').add(b'>').add(b'`');

/// A URL as it is sent: escaped, and without its fragment.
pub(super) fn escaped(url: &[u8]) -> String {
    percent_encode(url.split(|&byte| byte == b'#').next().unwrap_or(url), UNSAFE).to_string()
}

pub(super) fn is_loopback(host: &str) -> bool {
    let ip = host.trim_matches(['[', ']']).parse::<std::net::IpAddr>();
    host == "localhost" || ip.is_ok_and(|ip| ip.is_loopback())
}

/// Where an index is published.
#[derive(Clone, Debug)]
pub struct Address {
    /// It ends in `/`.
    folder: String,
    /// With its `?`, or empty. Every file gets it, since it may be a signature.
    query: String,
    uri: Uri,
}

impl Address {
    /// Takes the URL of the folder, with or without its last `/`, or of the entry file.
    pub fn parse(url: &str) -> Result<Self> {
        let url = escaped(url.as_bytes());
        let (path, query) = url.split_at(url.find('?').unwrap_or(url.len()));
        let folder =
            path.strip_suffix(ENTRY_FILE).filter(|folder| folder.ends_with('/')).unwrap_or(path);
        let folder = format!("{}/", folder.strip_suffix('/').unwrap_or(folder));
        let mut address = Self { folder, query: query.to_owned(), uri: Uri::default() };
        let uri = url.parse::<Uri>().ok().filter(|_| is_url(&url));
        let Some(uri) = uri.filter(|uri| uri.host().is_some_and(|host| !host.is_empty())) else {
            return Err(Error::new(ErrorCode::BadArgument, "this is not an http or https URL")
                .within(address.shown()));
        };
        address.uri = uri;
        Ok(address)
    }

    /// The URL of one of its files.
    pub fn file(&self, name: &str) -> String {
        format!("{}{name}{}", self.folder, self.query)
    }

    /// The folder's URL for a message, with no password or signature.
    pub fn shown(&self) -> String {
        let (scheme, rest) = self.folder.split_once("://").unwrap_or(("", &self.folder));
        let host = rest[..rest.find('/').unwrap_or(0)].rfind('@').map_or(0, |at| at + 1);
        printable(format!("{scheme}://{}", &rest[host..]).as_bytes())
    }

    /// Whether a page that is served over HTTPS may read it.
    pub fn is_secure(&self) -> bool {
        self.uri.host().is_some_and(is_loopback) || self.uri.scheme_str() == Some("https")
    }

    pub(super) fn uri(&self) -> &Uri {
        &self.uri
    }
}

#[cfg(test)]
mod tests {
    use super::Address;

    #[test]
    fn every_spelling_names_the_same_files_and_messages_keep_secrets() {
        for end in ["", "/", "/index.rscas"] {
            let address =
                Address::parse(&format!("https://me:pw@example.org/a b{end}?sig=1#top")).unwrap();
            assert_eq!(address.file("x.bin"), "https://me:pw@example.org/a%20b/x.bin?sig=1");
            assert_eq!(address.shown(), "https://example.org/a%20b/");
        }
        assert!(Address::parse("http://").is_err());
    }
}
