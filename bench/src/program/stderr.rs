//! A program's standard error. It is read all the time, so that the program never waits for it,
//! and only its end is kept.

use crate::report::plain;
use pzs_locales::{Text, text};
use std::io::{self, ErrorKind, Read};
use std::sync::mpsc::{self, Receiver};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

/// What a message shows: so many bytes, and of those so many lines.
const KEPT: usize = 600;
const KEPT_LINES: usize = 10;
/// A log may be this long, in megabytes, and grow by so many bytes with each answer.
const MOST: u64 = 256;
const MOST_AN_ANSWER: u64 = 4096;
/// How long to wait for the pipe to close, which a process outside the group may hold.
const PATIENCE: Duration = Duration::from_secs(2);

#[derive(Default)]
struct Tail {
    bytes: Vec<u8>,
    total: u64,
}

pub struct Stderr {
    tail: Arc<Mutex<Tail>>,
    /// Its sender is dropped at the end of the pipe.
    ended: Receiver<()>,
}

fn lock(tail: &Mutex<Tail>) -> MutexGuard<'_, Tail> {
    tail.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Stderr {
    pub fn drain(mut pipe: impl Read + Send + 'static) -> io::Result<Self> {
        let (tail, (reading, ended)) = (Arc::new(Mutex::default()), mpsc::channel());
        let kept = Arc::clone(&tail);
        std::thread::Builder::new().spawn(move || {
            let (_reading, mut chunk) = (reading, vec![0; 1 << 16]);
            loop {
                match pipe.read(&mut chunk) {
                    Ok(count @ 1..) => lock(&kept).add(&chunk[..count]),
                    Err(error) if error.kind() == ErrorKind::Interrupted => {}
                    _ => break,
                }
            }
        })?;
        Ok(Self { tail, ended })
    }

    pub fn check_amount(&self, answers: u64) -> Result<(), Text> {
        match lock(&self.tail).total {
            total if total <= (MOST << 20) + answers * MOST_AN_ANSWER => Ok(()),
            total => Err(text!("program-floods", megabytes = (total >> 20).to_string())),
        }
    }

    /// Its last lines as one, once the program has ended.
    pub fn last_words(&self) -> String {
        let _ = self.ended.recv_timeout(PATIENCE);
        let tail = lock(&self.tail);
        let words = String::from_utf8_lossy(&tail.bytes);
        let lines: Vec<_> = words.lines().map(str::trim).filter(|it| !it.is_empty()).collect();
        let skipped = lines.len().saturating_sub(KEPT_LINES);
        let is_cut = skipped > 0 || tail.total > KEPT as u64;
        plain(&format!("{}{}", if is_cut { "…" } else { "" }, lines[skipped..].join(" | ")))
    }
}

impl Tail {
    fn add(&mut self, bytes: &[u8]) {
        self.total += bytes.len() as u64;
        self.bytes.extend(&bytes[bytes.len().saturating_sub(KEPT)..]);
        self.bytes.drain(..self.bytes.len().saturating_sub(KEPT));
    }
}
