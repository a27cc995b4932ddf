//! The URL of an index, and of each file in it.

use crate::place::is_url;
use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};
use rscas_core::format::ENTRY_FILE;
use rscas_core::message::printable;
use rscas_core::{Error, ErrorCode, Result};
use std::sync::Arc;
use ureq::http::Uri;
use ureq::tls::TlsConfig;

/// What a browser escapes in a URL that was typed.
const UNSAFE: &AsciiSet = &CONTROLS.add(b' ').add(b'"').add(b'<').add(b'>').add(b'`');

/// Where an index is published.
#[derive(Clone, Debug)]
pub struct Address {
    /// It ends in `/`.
    folder: String,
    /// With its `?`, or empty. Every file gets it, since it may be a signature.
    query: String,
    is_loopback: bool,
}

impl Address {
    /// Takes the URL of the folder, with or without its last `/`, or of the entry file.
    pub fn parse(url: &str) -> Result<Self> {
        let url = utf8_percent_encode(url.split('#').next().unwrap_or(url), UNSAFE).to_string();
        let (path, query) = url.split_at(url.find('?').unwrap_or(url.len()));
        let folder =
            path.strip_suffix(ENTRY_FILE).filter(|folder| folder.ends_with('/')).unwrap_or(path);
        let folder = format!("{}/", folder.strip_suffix('/').unwrap_or(folder));
        let mut address = Self { folder, query: query.to_owned(), is_loopback: false };
        let uri = url.parse::<Uri>().ok().filter(|_| is_url(&url));
        let Some(host) = uri.as_ref().and_then(Uri::host).filter(|host| !host.is_empty()) else {
            return Err(Error::new(ErrorCode::BadArgument, "this is not an http or https URL")
                .within(address.shown()));
        };
        let ip = host.trim_matches(['[', ']']).parse::<std::net::IpAddr>();
        address.is_loopback = host == "localhost" || ip.is_ok_and(|ip| ip.is_loopback());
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
        self.is_loopback || self.folder.to_ascii_lowercase().starts_with("https:")
    }

    /// A client for this host, to which no status is an error.
    pub fn agent(&self) -> ureq::Agent {
        #[allow(deprecated, reason = "the other provider adds minutes to every first build")]
        let provider = Arc::new(rustls::crypto::ring::default_provider());
        let config = ureq::Agent::config_builder()
            .tls_config(TlsConfig::builder().unversioned_rustls_crypto_provider(provider).build())
            .http_status_as_error(false)
            .user_agent(concat!("rscas/", env!("CARGO_PKG_VERSION")))
            .max_idle_connections(16)
            .max_idle_connections_per_host(16);
        if self.is_loopback { config.proxy(None) } else { config }.build().new_agent()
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
