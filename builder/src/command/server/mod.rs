//! A static file server that behaves as the best hosts do: byte ranges, CORS and cache headers.
//!
//! It answers `GET`, `HEAD` and `OPTIONS` over HTTP/1.1, with a thread for each connection.
//! Nothing outside its folder is ever sent, and no hidden file inside it.

mod connection;
mod names;
pub(crate) mod page;
mod range;
mod reply;
mod request;
mod root;
mod site;
#[cfg(test)]
mod tests;

use rscas_core::internal::ErrorExt;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, TcpListener, TcpStream};
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::Duration;

use crate::{Error, ErrorCode, Result};
pub(crate) use names::Names;
use root::Root;
pub(crate) use site::ServeOptions;
use site::Site;

/// Further connections wait in the listener's queue.
const MAX_CONNECTIONS: usize = 512;

/// Serves a folder in the background. Once dropped, it takes no more connections.
#[derive(Debug)]
pub(crate) struct Server {
    address: SocketAddr,
    stopping: Arc<AtomicBool>,
}

impl Server {
    /// Starts listening, and returns at once.
    pub fn start(folder: impl AsRef<Path>, options: &ServeOptions) -> Result<Self> {
        let site = Site { folder: Root::open(folder.as_ref())?, options: options.clone() };
        let cannot_listen = |error| {
            Error::new(ErrorCode::Io, format!("cannot listen on {}: {error}", options.address))
        };
        let listener = TcpListener::bind(options.address).map_err(cannot_listen)?;
        let address = reachable(listener.local_addr().map_err(cannot_listen)?);
        let stopping = Arc::new(AtomicBool::new(false));
        let server = Self { address, stopping: Arc::clone(&stopping) };
        thread::Builder::new()
            .spawn(move || accept(&listener, &Arc::new(site), &stopping))
            .map_err(cannot_listen)?;
        Ok(server)
    }

    /// The folder's URL, with the port that was really taken and a last `/`.
    pub fn url(&self) -> String {
        format!("http://{}/", self.address)
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.stopping.store(true, Ordering::SeqCst);
        // Only a connection wakes the listener. If none can be made, it is gone already.
        let _ = TcpStream::connect_timeout(&self.address, Duration::from_secs(1));
    }
}

/// "Every interface" is no address to connect to; loopback is one of them.
fn reachable(mut address: SocketAddr) -> SocketAddr {
    match address.ip() {
        IpAddr::V4(ip) if ip.is_unspecified() => address.set_ip(Ipv4Addr::LOCALHOST.into()),
        IpAddr::V6(ip) if ip.is_unspecified() => address.set_ip(Ipv6Addr::LOCALHOST.into()),
        _ => {}
    }
    address
}

fn accept(listener: &TcpListener, site: &Arc<Site>, stopping: &AtomicBool) {
    let pause = || thread::sleep(Duration::from_millis(20));
    while !stopping.load(Ordering::SeqCst) {
        // Each connection's thread holds one reference to the site.
        if Arc::strong_count(site) > MAX_CONNECTIONS {
            pause();
            continue;
        }
        let site = Arc::clone(site);
        let started = listener.accept().and_then(|(stream, _)| {
            thread::Builder::new().spawn(move || connection::converse(stream, &site))
        });
        // Out of threads or file descriptors, which others will free as they finish.
        if started.is_err() {
            pause();
        }
    }
}
