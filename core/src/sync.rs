//! Locking, for the crates that have threads.

use std::sync::{Mutex, MutexGuard, PoisonError};

/// Takes a lock even if its holder panicked: that panic is passed on when its thread is joined.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
