//! Joining threads.

use std::thread::ScopedJoinHandle;

/// Passes a thread's panic on.
pub(crate) fn join<T>(thread: ScopedJoinHandle<T>) -> T {
    thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}
