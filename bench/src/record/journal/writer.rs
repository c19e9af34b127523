//! Appends to the journal from a thread of its own, so that the disk never holds up a train.

use super::JournalLine;
use crate::record::folder;
use sha2::{Digest, Sha256};
use std::fs::File;
use std::io::{self, Write};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

/// The thread is woken for this much; less waits for its next round.
const BATCH: usize = 1 << 18;
/// Past this the engine waits for the disk. A real rig needs hours to fill it.
const BACKLOG: usize = 1 << 24;
/// The longest that a line stays in memory, and the shortest time between two syncs.
const ROUND: Duration = Duration::from_millis(250);

/// What the journal is written to.
pub trait Disk: Write + Send + 'static {
    fn sync(&mut self) -> io::Result<()>;
}

impl Disk for File {
    fn sync(&mut self) -> io::Result<()> {
        self.sync_data()
    }
}

#[derive(Default)]
struct Queue {
    bytes: Vec<u8>,
    seals_asked: u64,
    seals_written: u64,
    sync_asked: bool,
    closed: bool,
    failure: Option<(io::ErrorKind, String)>,
}

#[derive(Default)]
struct Shared {
    queue: Mutex<Queue>,
    changed: Condvar,
}

pub struct Writer {
    shared: Arc<Shared>,
    thread: Option<JoinHandle<()>>,
}

impl Queue {
    fn health(&self) -> io::Result<()> {
        match &self.failure {
            Some((kind, cause)) => {
                Err(io::Error::new(*kind, format!("cannot write the journal: {cause}")))
            }
            None => Ok(()),
        }
    }
}

impl Shared {
    fn lock(&self) -> MutexGuard<'_, Queue> {
        self.queue.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn wait<'a>(
        &self,
        queue: MutexGuard<'a, Queue>,
        patience: Duration,
        waiting: impl Fn(&Queue) -> bool,
    ) -> MutexGuard<'a, Queue> {
        let waiting = |queue: &mut Queue| queue.failure.is_none() && waiting(queue);
        let woken = self.changed.wait_timeout_while(queue, patience, waiting);
        woken.unwrap_or_else(PoisonError::into_inner).0
    }

    fn drain(&self, disk: &mut impl Disk, mut hasher: Sha256) -> io::Result<()> {
        let (mut batch, mut synced, mut unsynced) = (Vec::new(), Instant::now(), false);
        loop {
            let mut queue = self.wait(self.lock(), ROUND, |queue| {
                queue.bytes.len() < BATCH
                    && queue.seals_asked == queue.seals_written
                    && !queue.closed
            });
            batch.clear();
            std::mem::swap(&mut batch, &mut queue.bytes);
            let (seals, closed) = (queue.seals_asked, queue.closed);
            let seal = seals > queue.seals_written;
            let sync = std::mem::take(&mut queue.sync_asked) || closed;
            drop(queue);

            hasher.update(&batch);
            if seal {
                let start = batch.len();
                JournalLine::Seal(folder::hex(&hasher)).write(&mut batch)?;
                hasher.update(&batch[start..]);
            }
            disk.write_all(&batch)?;
            unsynced |= seal;
            if unsynced && (sync || synced.elapsed() >= ROUND) {
                disk.sync()?;
                (synced, unsynced) = (Instant::now(), false);
            }
            self.lock().seals_written = seals;
            self.changed.notify_all();
            if closed {
                return Ok(());
            }
        }
    }
}

impl Writer {
    /// `hasher` has seen what the journal already holds.
    pub fn start(mut disk: impl Disk, hasher: Sha256) -> io::Result<Self> {
        let shared = Arc::new(Shared::default());
        let own = Arc::clone(&shared);
        let thread = std::thread::Builder::new().name("journal".to_owned()).spawn(move || {
            if let Err(error) = own.drain(&mut disk, hasher) {
                own.lock().failure = Some((error.kind(), error.to_string()));
                own.changed.notify_all();
            }
        })?;
        Ok(Self { shared, thread: Some(thread) })
    }

    /// Queues the whole lines that `lines` writes.
    pub fn append(&self, lines: impl FnOnce(&mut Vec<u8>) -> io::Result<()>) -> io::Result<()> {
        let mut queue = self.shared.lock();
        if queue.bytes.len() >= BACKLOG {
            queue = self.shared.wait(queue, Duration::MAX, |queue| queue.bytes.len() >= BACKLOG);
        }
        queue.health()?;
        let before = queue.bytes.len();
        lines(&mut queue.bytes)?;
        if before < BATCH && queue.bytes.len() >= BATCH {
            self.shared.changed.notify_all();
        }
        Ok(())
    }

    /// Seals what is queued, and tells whether that was written within `patience`. Without `sync`,
    /// seals that follow one another quickly, as on the virtual rig, share one sync.
    pub fn seal(&self, sync: bool, patience: Duration) -> io::Result<bool> {
        let mut queue = self.shared.lock();
        queue.seals_asked += 1;
        queue.sync_asked |= sync;
        self.shared.changed.notify_all();
        let waiting = |queue: &Queue| queue.seals_written < queue.seals_asked;
        let queue = self.shared.wait(queue, patience, waiting);
        queue.health().map(|()| !waiting(&queue))
    }
}

impl Drop for Writer {
    fn drop(&mut self) {
        self.shared.lock().closed = true;
        self.shared.changed.notify_all();
        if let Some(thread) = self.thread.take() {
            let _ = thread.join();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::sync::mpsc::{Receiver, channel};

    /// Each write waits to be told how it ends.
    struct Scripted(Receiver<io::Result<()>>);

    impl Write for Scripted {
        fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
            self.0.recv().unwrap_or(Ok(())).map(|()| bytes.len())
        }

        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }

    impl Disk for Scripted {
        fn sync(&mut self) -> io::Result<()> {
            Ok(())
        }
    }

    #[test]
    fn a_stalled_disk_holds_up_no_edge_and_is_not_taken_for_written() {
        let (release, script) = channel();
        let writer = Writer::start(Scripted(script), Sha256::new()).unwrap();
        for _ in 0..50_000 {
            writer.append(|out| out.write_all(b"[1,1,500000000,0]\n")).unwrap();
        }
        assert!(!writer.seal(true, Duration::from_millis(20)).unwrap());
        drop(release);
        assert!(writer.seal(true, Duration::MAX).unwrap());
    }

    #[test]
    fn after_a_failed_write_nothing_more_is_accepted() {
        let (fail, script) = channel();
        fail.send(Err(io::ErrorKind::StorageFull.into())).unwrap();
        let writer = Writer::start(Scripted(script), Sha256::new()).unwrap();
        let error = writer.seal(true, Duration::MAX).unwrap_err();
        assert_eq!(error.kind(), io::ErrorKind::StorageFull);
        assert!(writer.append(|_| Ok(())).is_err());
    }
}
