//! `rscas check-host`: asks a host what a browser would, and says what to change.
//!
//! An index that cannot be read at all is an error. Whatever only costs time, or only matters to
//! some visitors, is a warning.

mod checks;
mod probe;

use super::arguments::{parse_header, parse_seconds};
use super::terminal::print;
use crate::{Error, ErrorCode, Result};
use checks::{Finding, Site};
use probe::Probe;
use rscas_core::internal::ErrorExt;
use rscas_core::message::counted;
use rscas_core::message::printable;
use rscas_reader::http::Address;
use std::time::Duration;

/// Try a published index's host: ranges, compression, CORS, caching and latency
#[derive(clap::Args)]
#[command(after_help = "Example:\n  rscas check-host https://example.org/commits/")]
pub(super) struct Arguments {
    /// The index's folder, or its entry file
    url: String,

    /// The origin of the page that will read the index
    #[arg(long, value_name = "URL", default_value = "https://example.org")]
    origin: String,

    /// Send this header with every request, such as "Authorization: Bearer ..."
    #[arg(long, short = 'H', value_name = "NAME: VALUE", value_parser = parse_header)]
    header: Vec<(String, String)>,

    /// Give up a request after this long
    #[arg(long, value_name = "SECONDS", default_value = "20", value_parser = parse_seconds)]
    timeout: Duration,

    /// Exit with 1 on a warning too
    #[arg(long)]
    strict: bool,
}

pub(super) fn run(arguments: Arguments) -> Result<()> {
    let address = Address::parse(&arguments.url)?;
    let origin = arguments.origin.trim_end_matches('/');
    let site = Site::open(Probe::new(address, origin, &arguments.header, arguments.timeout)?)?;
    let mut warnings = 0;
    for (topic, check) in checks::ALL {
        let Finding { fact, cure } = check(&site);
        let verdict = if cure.is_some() { "warn" } else { "ok" };
        print(&format!("{verdict:5} {topic:13} {}", printable(fact.as_bytes())))?;
        if let Some(cure) = cure {
            print(&format!("{:19} {cure}", ""))?;
            warnings += 1;
        }
    }
    let summary = format!("the index can be read, with {}", counted(warnings, "warning"));
    match arguments.strict && warnings > 0 {
        true => Err(Error::new(ErrorCode::Http, summary)),
        false => Ok(()),
    }
}
