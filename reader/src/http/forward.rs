//! Asks an HTTP proxy for a plain `http://` URL as curl does, with the whole URL in the request line.
//!
//! ureq knows only tunnels, which most proxies refuse for any port but 443. So the URL goes to the
//! proxy as a path, `/http://host/file`, and the connection drops the slash.

use base64::prelude::{BASE64_STANDARD, Engine};
use ureq::http::header::{HOST, PROXY_AUTHORIZATION};
use ureq::http::{self, HeaderMap, Uri};
use ureq::unversioned::transport::{Buffers, ConnectionDetails, Connector, NextTimeout, Transport};
use ureq::{Error, Proxy, ProxyProtocol};

pub(super) fn is_forwarded(url: &Uri, proxy: &Proxy) -> bool {
    url.scheme_str() == Some("http")
        && matches!(proxy.protocol(), ProxyProtocol::Http | ProxyProtocol::Https)
}

/// What to ask for in place of `url`, on a [`Forwarding`] connection.
pub(super) fn at_proxy(url: &Uri, proxy: &Proxy, headers: &mut HeaderMap) -> http::Result<Uri> {
    let authority = url.authority().map_or("", |authority| authority.as_str());
    // ureq turns the user and password into the host's Authorization, and sends them no other way.
    let (user, host) = authority.split_at(authority.rfind('@').map_or(0, |at| at + 1));
    headers.entry(HOST).or_insert(host.parse()?);
    if let Some(name) = proxy.username() {
        let pair = BASE64_STANDARD.encode(format!("{name}:{}", proxy.password().unwrap_or("")));
        headers.insert(PROXY_AUTHORIZATION, format!("Basic {pair}").parse()?);
    }
    let scheme = if proxy.protocol() == ProxyProtocol::Https { "https" } else { "http" };
    let path = url.path_and_query().map_or("/", |path| path.as_str());
    Ok(format!("{scheme}://{user}{}:{}/http://{host}{path}", proxy.host(), proxy.port()).parse()?)
}

/// With `()`, the connector that makes such connections.
#[derive(Debug)]
pub(super) struct Forwarding<T>(pub T);

impl<T: Transport> Connector<T> for Forwarding<()> {
    type Out = Forwarding<T>;

    fn connect(&self, _: &ConnectionDetails, open: Option<T>) -> Result<Option<Self::Out>, Error> {
        Ok(open.map(Forwarding))
    }
}

impl<T: Transport> Transport for Forwarding<T> {
    fn transmit_output(&mut self, amount: usize, timeout: NextTimeout) -> Result<(), Error> {
        let output = &mut self.0.buffers().output()[..amount];
        let is_start = output.starts_with(b"GET /");
        if is_start {
            output.copy_within("GET /".len().., "GET ".len());
        }
        self.0.transmit_output(amount - usize::from(is_start), timeout)
    }

    fn buffers(&mut self) -> &mut dyn Buffers {
        self.0.buffers()
    }

    fn await_input(&mut self, timeout: NextTimeout) -> Result<bool, Error> {
        self.0.await_input(timeout)
    }

    fn is_open(&mut self) -> bool {
        self.0.is_open()
    }

    fn is_tls(&self) -> bool {
        self.0.is_tls()
    }
}
