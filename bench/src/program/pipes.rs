//! A program's standard input and output, on which the bench never blocks for longer than it chose.
//!
//! A write that fails is not reported: the answer to it will be missing, and that says more.

pub use system::Pipes;

const CHUNK: usize = 4096;

pub enum Received {
    Bytes,
    Nothing,
    End,
}

/// Without threads, as each would add a switch of tasks to every line.
#[cfg(unix)]
#[allow(unsafe_code)]
mod system {
    use super::{CHUNK, Received};
    use std::io::{self, ErrorKind, Read, Write};
    use std::os::fd::AsRawFd;
    use std::process::{ChildStdin, ChildStdout};
    use std::time::Duration;

    pub struct Pipes {
        input: Option<ChildStdin>,
        output: ChildStdout,
        /// What the program's input had no room for.
        unsent: Vec<u8>,
    }

    impl Pipes {
        pub fn new(input: ChildStdin, output: ChildStdout) -> io::Result<Self> {
            // SAFETY: the descriptor is open, and the call takes only numbers.
            if unsafe { libc::fcntl(input.as_raw_fd(), libc::F_SETFL, libc::O_NONBLOCK) } < 0 {
                return Err(io::Error::last_os_error());
            }
            Ok(Self { input: Some(input), output, unsent: Vec::new() })
        }

        pub fn send(&mut self, line: &[u8]) {
            self.unsent.extend(line);
        }

        pub fn close_input(&mut self) {
            self.input = None;
        }

        /// Sends on, and adds to `bytes` what the program writes within `patience`.
        pub fn receive(&mut self, bytes: &mut Vec<u8>, patience: Duration) -> Received {
            if let Some(input) = self.input.as_mut().filter(|_| !self.unsent.is_empty()) {
                match input.write(&self.unsent) {
                    Ok(count) => drop(self.unsent.drain(..count)),
                    Err(error) if error.kind() == ErrorKind::BrokenPipe => self.unsent.clear(),
                    Err(_) => {}
                }
            }
            let mut output =
                libc::pollfd { fd: self.output.as_raw_fd(), events: libc::POLLIN, revents: 0 };
            let millis = patience.as_millis().try_into().unwrap_or(libc::c_int::MAX);
            // SAFETY: the pointer is to one `pollfd`, which outlives the call.
            if unsafe { libc::poll(&raw mut output, 1, millis) } <= 0 {
                return Received::Nothing;
            }
            let mut chunk = [0; CHUNK];
            match self.output.read(&mut chunk) {
                Ok(0) => Received::End,
                Ok(count) => {
                    bytes.extend(&chunk[..count]);
                    Received::Bytes
                }
                Err(_) => Received::Nothing,
            }
        }
    }
}

/// A thread blocks on each pipe.
#[cfg(not(unix))]
mod system {
    use super::{CHUNK, Received};
    use std::io::{self, Read, Write};
    use std::process::{ChildStdin, ChildStdout};
    use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
    use std::thread::Builder;
    use std::time::Duration;

    pub struct Pipes {
        input: Option<Sender<Vec<u8>>>,
        output: Receiver<Vec<u8>>,
    }

    impl Pipes {
        pub fn new(mut input: ChildStdin, mut output: ChildStdout) -> io::Result<Self> {
            let ((lines, to_write), (read, chunks)) = (mpsc::channel(), mpsc::sync_channel(1));
            Builder::new()
                .spawn(move || to_write.iter().try_for_each(|it: Vec<u8>| input.write_all(&it)))?;
            Builder::new().spawn(move || {
                let mut chunk = [0; CHUNK];
                while let Ok(count @ 1..) = output.read(&mut chunk)
                    && read.send(chunk[..count].to_vec()).is_ok()
                {}
            })?;
            Ok(Self { input: Some(lines), output: chunks })
        }

        pub fn send(&mut self, line: &[u8]) {
            if let Some(input) = &self.input {
                let _ = input.send(line.to_vec());
            }
        }

        pub fn close_input(&mut self) {
            self.input = None;
        }

        /// Adds to `bytes` what the program writes within `patience`.
        pub fn receive(&mut self, bytes: &mut Vec<u8>, patience: Duration) -> Received {
            match self.output.recv_timeout(patience) {
                Ok(chunk) => {
                    bytes.extend(chunk);
                    Received::Bytes
                }
                Err(RecvTimeoutError::Timeout) => Received::Nothing,
                Err(RecvTimeoutError::Disconnected) => Received::End,
            }
        }
    }
}
