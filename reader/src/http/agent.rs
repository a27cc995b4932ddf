//! Sends one GET and follows its redirects. Each step gets the proxy and the credentials of its own
//! URL, which ureq would settle once for all of them.

use super::address::Address;
use super::forward::{Forwarding, at_proxy, is_forwarded};
use super::proxy::proxy_for;
use super::redirect::{is_same_origin, resolve};
use super::trust::TRUST;
use rscas_core::Result;
use std::io::{self, Read};
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};
use ureq::http::header::{AUTHORIZATION, COOKIE, HOST, LOCATION};
use ureq::http::response::Parts;
use ureq::http::{HeaderMap, Response, Uri};
use ureq::tls::{RootCerts, TlsConfig};
use ureq::unversioned::resolver::DefaultResolver;
use ureq::unversioned::transport::{Connector, DefaultConnector};
use ureq::{Body, ProxyProtocol};

const MAX_REDIRECTS: usize = 10;
/// A redirect's body is read so that its connection can be used again, unless it is longer.
const MAX_REDIRECT_BYTES: u64 = 64 << 10;

/// A client to which no status is an error.
pub struct Agent {
    /// The variable that names the proxy for the index's own URL.
    pub proxy_variable: Option<&'static str>,
    /// By whether it needs TLS, and whether it forwards. Each is made when it is first needed.
    pools: [[OnceLock<ureq::Agent>; 2]; 2],
}

impl Agent {
    /// Fails at once, and not after every retry, if the proxy for `address` cannot be used.
    pub fn new(address: &Address) -> Result<Self> {
        let proxy_variable = proxy_for(address.uri(), variable)?.map(|(_, name)| name);
        Ok(Self { proxy_variable, pools: Default::default() })
    }

    /// The last response, and the redirects before it. `timeout` covers all, with the body.
    pub fn get(
        &self,
        url: &str,
        mut headers: HeaderMap,
        timeout: Duration,
    ) -> io::Result<(Response<Body>, Vec<Parts>)> {
        let mut url: Uri = url.parse().map_err(io::Error::other)?;
        let (start, mut redirects) = (Instant::now(), Vec::new());
        while redirects.len() <= MAX_REDIRECTS {
            let response = self.send(&url, &headers, timeout.saturating_sub(start.elapsed()))?;
            let location = response.headers().get(LOCATION);
            let Some(location) = location.filter(|_| response.status().is_redirection()) else {
                return Ok((response, redirects));
            };
            let next = resolve(&url, location.as_bytes())
                .ok_or_else(|| io::Error::other("a redirect leads to no http or https URL"))?;
            if !is_same_origin(&url, &next) {
                [AUTHORIZATION, COOKIE, HOST].iter().for_each(|name| _ = headers.remove(name));
            }
            let (head, body) = response.into_parts();
            _ = io::copy(&mut body.into_reader().take(MAX_REDIRECT_BYTES), &mut io::sink());
            redirects.push(head);
            url = next;
        }
        Err(io::Error::other("too many redirects"))
    }

    fn send(
        &self,
        url: &Uri,
        headers: &HeaderMap,
        timeout: Duration,
    ) -> io::Result<Response<Body>> {
        let (mut proxy, name) = proxy_for(url, variable).map_err(io::Error::other)?.unzip();
        let needs_tls = url.scheme_str() == Some("https")
            || proxy.as_ref().is_some_and(|proxy| proxy.protocol() == ProxyProtocol::Https);
        let (forwarder, mut headers) =
            (proxy.take_if(|proxy| is_forwarded(url, proxy)), headers.clone());
        let url = match &forwarder {
            Some(proxy) => at_proxy(url, proxy, &mut headers).map_err(io::Error::other)?,
            None => url.clone(),
        };
        let agent = self.pools[usize::from(needs_tls)][usize::from(forwarder.is_some())]
            .get_or_init(|| pool(needs_tls, forwarder.is_some()));
        let request = agent.get(url).config().proxy(proxy).timeout_global(Some(timeout)).build();
        let request = headers.iter().fold(request, |all, (name, value)| all.header(name, value));
        request.call().map_err(|error| explained(error.into_io(), name))
    }
}

/// A value that is not Unicode still counts as set.
fn variable(name: &str) -> Option<String> {
    std::env::var_os(name).map(|value| value.to_string_lossy().into_owned())
}

fn pool(needs_tls: bool, forwards: bool) -> ureq::Agent {
    let roots = if needs_tls { TRUST.roots.clone() } else { RootCerts::new_with_certs(&[]) };
    #[allow(deprecated, reason = "the other provider adds minutes to every first build")]
    let provider = Arc::new(rustls::crypto::ring::default_provider());
    let tls = TlsConfig::builder().unversioned_rustls_crypto_provider(provider).root_certs(roots);
    let config = ureq::Agent::config_builder()
        .tls_config(tls.build())
        .http_status_as_error(false)
        .max_redirects(0)
        .user_agent(concat!("rscas/", env!("CARGO_PKG_VERSION")))
        .max_idle_connections(16)
        .max_idle_connections_per_host(16)
        .build();
    if !forwards {
        return config.new_agent();
    }
    let connector = DefaultConnector::new().chain(Forwarding(()));
    ureq::Agent::with_parts(config, connector, DefaultResolver::default())
}

/// Adds what in the environment may be the cause.
fn explained(error: io::Error, proxy_variable: Option<&str>) -> io::Error {
    let mut text = error.to_string();
    if text.contains("UnknownIssuer") {
        text += &format!("; {}", TRUST.advice);
    }
    text.extend(proxy_variable.map(|name| format!(" (through the proxy in {name})")));
    io::Error::new(error.kind(), text)
}
