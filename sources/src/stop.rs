//! Ends the reading of input that may never end, with no row lost or cut short.
//!
//! A stopped stream fails rather than ends. Readers have then handed over every whole row that
//! arrived, and do not take half a line for the last row.

use std::io::{self, Cursor, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::time::Duration;

use rscas_core::internal::ErrorExt;
use rscas_core::{Error, ErrorCode, Result};

/// How often a reader that waits looks for a stop, and how long it then waits for the last bytes.
const PATIENCE: Duration = Duration::from_millis(200);
/// What a pipe holds, so that the one read after a stop empties it.
const READ_BYTES: usize = 64 << 10;

/// A request to stop an [eager](crate::SourceContext::eager) reading, which then fails.
#[derive(Clone, Default)]
pub struct Stop(Arc<AtomicBool>);

impl Stop {
    /// The flag to set, which a signal handler may do.
    pub fn flag(&self) -> Arc<AtomicBool> {
        self.0.clone()
    }

    /// Asks the reading to stop.
    pub fn request(&self) {
        self.0.store(true, SeqCst);
    }

    /// Whether anyone has asked the reading to stop.
    #[inline]
    pub fn is_requested(&self) -> bool {
        self.0.load(SeqCst)
    }

    /// Fails once a stop has been requested.
    #[inline]
    pub fn check(&self) -> Result<()> {
        if self.is_requested() { Err(Error::new(ErrorCode::Io, "interrupted")) } else { Ok(()) }
    }
}

/// A stream that is opened and read on a thread of its own, since neither can be interrupted.
pub(crate) struct Stoppable {
    /// The thread reads only when asked, so it never holds bytes that a stop would lose.
    asks: Sender<()>,
    replies: Receiver<io::Result<Vec<u8>>>,
    arrived: Cursor<Vec<u8>>,
    stop: Stop,
    has_stopped: bool,
}

impl Stoppable {
    pub fn new<R: Read>(
        open: impl FnOnce() -> io::Result<R> + Send + 'static,
        stop: &Stop,
    ) -> Self {
        let ((asks, asked), (reply, replies)) = (mpsc::channel(), mpsc::channel());
        std::thread::spawn(move || match open() {
            Err(error) => _ = reply.send(Err(error)),
            Ok(mut stream) => asked.iter().for_each(|()| {
                let mut bytes = vec![0; READ_BYTES];
                let outcome = stream.read(&mut bytes).map(|length| bytes.truncate(length));
                _ = reply.send(outcome.map(|()| bytes));
            }),
        });
        Self { asks, replies, arrived: Cursor::default(), stop: stop.clone(), has_stopped: false }
    }

    fn next(&mut self) -> io::Result<Vec<u8>> {
        if !self.has_stopped {
            _ = self.asks.send(());
        }
        while !self.has_stopped {
            self.has_stopped = self.stop.is_requested();
            match self.replies.recv_timeout(PATIENCE) {
                // Ctrl-C ends the program that writes to the pipe too, perhaps within a line.
                Ok(Ok(bytes)) if bytes.is_empty() && self.stop.is_requested() => break,
                Ok(reply) => return reply,
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => break,
            }
        }
        Err(io::Error::other("interrupted"))
    }
}

impl Read for Stoppable {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.arrived.position() == self.arrived.get_ref().len() as u64 {
            self.arrived = Cursor::new(self.next()?);
        }
        self.arrived.read(buffer)
    }
}
