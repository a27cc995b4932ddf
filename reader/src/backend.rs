//! The way to an index's bytes: a folder, or a host.

#[cfg(feature = "http")]
use crate::http::{Address, Client};
use crate::local::{Local, LocalFetch, Maps};
use crate::options::OpenOptions;
use crate::place::is_url;
use rscas_core::Result;
#[cfg(feature = "http")]
use rscas_core::fetch::Remote;
use rscas_core::fetch::{Fetch, Traffic};
use rscas_core::format::{ENTRY_FILE, Entry};
use rscas_core::internal::ErrorExt;
use rscas_core::message::shown;
use std::path::Path;
use std::sync::Arc;

#[derive(Clone)]
pub(crate) enum Backend {
    Local(Arc<Local>),
    #[cfg(feature = "http")]
    Http(Arc<Client>),
}

impl Backend {
    pub fn new(place: &Path, options: &OpenOptions) -> Result<Self> {
        if let Some(url) = place.to_str().filter(|text| is_url(text)) {
            return Self::remote(url, options);
        }
        let folder = place.parent().filter(|_| place.ends_with(ENTRY_FILE) && place.is_file());
        Ok(Self::local(folder.unwrap_or(place), options.cache_bytes))
    }

    pub fn local(folder: &Path, cache_bytes: usize) -> Self {
        Self::Local(Arc::new(Local::new(folder, cache_bytes)))
    }

    #[cfg(feature = "http")]
    fn remote(url: &str, options: &OpenOptions) -> Result<Self> {
        Ok(Self::Http(Arc::new(Client::new(Address::parse(url)?, options)?)))
    }

    #[cfg(not(feature = "http"))]
    fn remote(_: &str, _: &OpenOptions) -> Result<Self> {
        let cause = "to open a URL, turn on the feature `http` of rscas-reader";
        Err(rscas_core::Error::new(rscas_core::ErrorCode::BadArgument, cause))
    }

    /// The folder or URL, for a message.
    pub fn name(&self) -> String {
        match self {
            Self::Local(local) => shown(&local.folder),
            #[cfg(feature = "http")]
            Self::Http(client) => client.address.shown(),
        }
    }

    pub fn entry(&self) -> Result<Arc<Entry>> {
        match self {
            Self::Local(local) => local.entry().map(Arc::new),
            #[cfg(feature = "http")]
            Self::Http(client) => {
                let mut slot = None;
                let entry = client.drive(|remote| {
                    slot.get_or_insert_with(|| remote.request_entry()).get().cloned()
                });
                entry.map_err(|error| error.within(self.name()))
            }
        }
    }

    pub fn maps_for(&self, entry: &Entry) -> Arc<Maps> {
        match self {
            Self::Local(local) => Arc::new(local.maps_for(entry)),
            #[cfg(feature = "http")]
            Self::Http(_) => Arc::default(),
        }
    }

    /// Lets go of what only an older version needs.
    pub fn forget_version(&self) {
        match self {
            Self::Local(_) => {}
            #[cfg(feature = "http")]
            Self::Http(client) => client.with(Remote::forget_whole_parts),
        }
    }

    pub fn traffic(&self) -> Traffic {
        match self {
            Self::Local(local) => local.traffic(),
            #[cfg(feature = "http")]
            Self::Http(client) => client.with(|remote| remote.traffic()),
        }
    }

    /// Why whole parts are fetched, if they are.
    pub fn fallback(&self) -> Option<&'static str> {
        match self {
            Self::Local(_) => None,
            #[cfg(feature = "http")]
            Self::Http(client) => client.with(|remote| remote.fallback()),
        }
    }

    /// Calls `attempt` until it gives something, waiting for bytes in between.
    pub fn drive<T>(&self, maps: &Maps, mut attempt: impl FnMut(&mut dyn Fetch) -> Option<T>) -> T {
        match self {
            Self::Local(local) => loop {
                if let Some(outcome) = attempt(&mut LocalFetch(local, maps)) {
                    return outcome;
                }
            },
            #[cfg(feature = "http")]
            Self::Http(client) => client.drive(|remote| attempt(remote)),
        }
    }
}
