//! The certificate authorities that HTTPS trusts.

use std::sync::{Arc, LazyLock};
use ureq::tls::{Certificate, RootCerts};

pub(super) struct Trust {
    pub roots: RootCerts,
    /// What to say when a certificate is refused.
    pub advice: String,
}

/// The system's authorities, or those of `SSL_CERT_FILE` and `SSL_CERT_DIR`, and Mozilla's, since
/// a bare container has none. They take milliseconds to read, so that waits for the first need.
pub(super) static TRUST: LazyLock<Trust> = LazyLock::new(|| {
    let own = rustls_native_certs::load_native_certs();
    let all = own.certs.iter().chain(webpki_root_certs::TLS_SERVER_ROOT_CERTS);
    let roots = all.map(|der| Certificate::from_der(der).to_owned()).collect();
    let advice = match own.errors.first() {
        Some(error) => format!("check SSL_CERT_FILE and SSL_CERT_DIR: {error}"),
        None => "to trust a private authority, name its PEM file in SSL_CERT_FILE".to_owned(),
    };
    Trust { roots: RootCerts::Specific(Arc::new(roots)), advice }
});
