//! What is served, and to whom.

use std::net::SocketAddr;

use super::names::Names;
use super::root::Root;

/// Where and for whom a server listens.
#[derive(Clone, Debug)]
pub(crate) struct ServeOptions {
    pub address: SocketAddr,
    /// Whether to send the built-in explorer, in place of any page in the folder.
    pub explorer: bool,
    /// What the built-in explorer calls things.
    pub names: Names,
    /// Whether pages of other origins may read the files.
    ///
    /// If not, a server on loopback also refuses every host name but `localhost`, since any
    /// website can point a name of its own at loopback.
    pub cors: bool,
}

/// What every connection needs.
pub(super) struct Site {
    pub folder: Root,
    pub options: ServeOptions,
}

impl Site {
    /// Whether only its own page, on this machine, can read it.
    pub fn is_private(&self) -> bool {
        !self.options.cors && self.options.address.ip().is_loopback()
    }
}
