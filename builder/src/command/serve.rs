//! `rscas serve`: an index and the explorer over HTTP, as a good static host would serve them.

use rscas_core::internal::ErrorExt;
use std::io::{self, Write};
use std::net::{IpAddr, Ipv4Addr};
use std::path::{Path, PathBuf};

use super::terminal::say;
use crate::command::server::{Names, ServeOptions, Server, page};
use crate::{Error, ErrorCode, Result};

/// Serve an index and the explorer over HTTP, until Ctrl-C
///
/// The URL goes to standard output. It opens the explorer in a browser, and the index in
/// `rscas query` or the npm package. A folder that has a page of its own is served with that.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  rscas serve index
  rscas serve index --host 0.0.0.0 --port 8080")]
pub(super) struct Arguments {
    /// The index's folder
    index: PathBuf,

    #[command(flatten)]
    address: Listening,

    /// Do not let pages of other origins read the index
    #[arg(long)]
    no_cors: bool,
}

/// Where to listen.
#[derive(clap::Args)]
pub(super) struct Listening {
    /// The port, or 0 for any free one [default: 7227, or a free one if that is taken]
    #[arg(long, value_name = "N")]
    port: Option<u16>,

    /// The address to listen on; 0.0.0.0 lets other machines read the index
    #[arg(long, value_name = "ADDRESS", default_value_t = Ipv4Addr::LOCALHOST.into())]
    host: IpAddr,
}

/// The same from run to run, so that bookmarked searches keep working.
const USUAL_PORT: u16 = 7227;

impl Listening {
    /// Starts a server, and prints its URL.
    pub(super) fn serve(
        &self,
        folder: &Path,
        explorer: bool,
        names: &Names,
        cors: bool,
    ) -> Result<Server> {
        let start = |port| {
            Server::start(
                folder,
                &ServeOptions {
                    address: (self.host, port).into(),
                    explorer,
                    names: names.clone(),
                    cors,
                },
            )
        };
        let server = self.port.map_or_else(|| start(USUAL_PORT).or_else(|_| start(0)), start)?;
        say("Serving at this address until Ctrl-C:");
        writeln!(io::stdout(), "{}", server.url())
            .map_err(|error| Error::new(ErrorCode::Io, format!("cannot print the URL: {error}")))?;
        Ok(server)
    }
}

pub(super) fn run(Arguments { index, address, no_cors }: Arguments) -> Result<()> {
    // Any website may read what is served, so a folder given by mistake must not be.
    rscas_reader::internal::read_entry(&index)?;
    let _server =
        address.serve(&index, !index.join(page::HOME).exists(), &Names::default(), !no_cors)?;
    loop {
        std::thread::park();
    }
}
