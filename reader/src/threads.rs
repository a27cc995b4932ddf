//! The threads of a long scan. They live for one round of it, so an idle index has none.

use rscas_core::search::ThreadPool;
use std::sync::OnceLock;

/// At most so many, and no more than there are cores.
#[derive(Clone, Copy)]
pub(crate) struct Threads(pub usize);

impl ThreadPool for Threads {
    fn run(&self, job: &(dyn Fn() + Sync)) {
        static CORES: OnceLock<usize> = OnceLock::new();
        let cores =
            *CORES.get_or_init(|| std::thread::available_parallelism().map_or(1, usize::from));
        std::thread::scope(|scope| {
            // With no thread to be had, the others do its share.
            (1..self.0.min(cores))
                .for_each(|_| _ = std::thread::Builder::new().spawn_scoped(scope, job));
            job();
        });
    }
}
