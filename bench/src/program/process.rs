//! A program's process: a line in and a line out, within limits, and nothing left running.

use super::command::Program;
use super::pipes::{Pipes, Received};
use super::protocol::quote;
use super::stderr::Stderr;
use crate::stop::Stop;
use pzs_locales::{Text, text};
use pzs_time::Time;
use std::io;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

/// In megabytes.
const LONGEST_LINE: usize = 1;
/// How long a request to stop may go unnoticed.
const TURN: Duration = Duration::from_millis(50);

pub struct Process {
    group: Group,
    pipes: Pipes,
    stderr: Stderr,
    /// What it has written, and no answer has taken.
    unread: Vec<u8>,
    answers: u64,
    timeout: Time,
    stop: Stop,
}

impl Process {
    pub fn start(program: &Program, stop: Stop) -> io::Result<Self> {
        let mut command = Command::new(&program.executable);
        command.args(&program.arguments);
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut group = Group::start(command)?;
        let child = &mut group.leader;
        let (Some(input), Some(output), Some(errors)) =
            (child.stdin.take(), child.stdout.take(), child.stderr.take())
        else {
            return Err(io::ErrorKind::BrokenPipe.into());
        };
        let (pipes, stderr) = (Pipes::new(input, output)?, Stderr::drain(errors)?);
        let timeout = program.timeout;
        Ok(Self { group, pipes, stderr, unread: Vec::new(), answers: 0, timeout, stop })
    }

    /// Gives the answer to a line, or says why there is none.
    pub fn exchange(&mut self, line: &[u8]) -> Result<Vec<u8>, Text> {
        // A line too many would be taken for the next answer, and make every later one late.
        if self.answers > 0 {
            self.pipes.receive(&mut self.unread, Duration::ZERO);
            self.check_silent()?;
        }
        self.pipes.send(line);
        let (asked, mut searched) = (Instant::now(), 0);
        loop {
            let received = self.pipes.receive(&mut self.unread, TURN);
            self.stderr.check_amount(self.answers)?;
            if let Some(end) = self.unread[searched..].iter().position(|byte| *byte == b'\n') {
                self.answers += 1;
                let rest = self.unread.split_off(searched + end + 1);
                return Ok(std::mem::replace(&mut self.unread, rest));
            }
            searched = self.unread.len();
            if searched > LONGEST_LINE << 20 {
                let line = quote(&self.unread);
                return Err(text!("program-line-endless", most = LONGEST_LINE, line));
            }
            match received {
                Received::Bytes => {}
                Received::End => {
                    let status = self.await_end(asked, text!("program-closed-output"))?;
                    return Err(text!("program-ended", status = status.to_string()));
                }
                // A child of its own may keep the pipe open.
                Received::Nothing => {
                    if let Some(status) = self.group.status().filter(|it| !it.success()) {
                        return Err(text!("program-ended", status = status.to_string()));
                    }
                }
            }
            self.check_patience(asked, || match &self.unread[..] {
                [] => text!("program-hangs", timeout = self.timeout),
                line => text!("program-line-unended", timeout = self.timeout, line = quote(line)),
            })?;
        }
    }

    /// Ends its input. The error says that it did not then end in good order.
    pub fn finish(&mut self) -> Result<(), Text> {
        self.pipes.close_input();
        let lingers = text!("program-does-not-end", timeout = self.timeout);
        let status = self.await_end(Instant::now(), lingers)?;
        if !status.success() {
            return Err(text!("program-ended-badly", status = status.to_string()));
        }
        self.pipes.receive(&mut self.unread, TURN);
        self.check_silent()
    }

    /// Ends it at once, and words the `cause` in full.
    pub fn abandon(&mut self, cause: Text, at: Time) -> Text {
        self.group.kill();
        if self.stop.requested() {
            return text!("run-was-stopped-on-request");
        }
        match self.stderr.last_words() {
            words if words.is_empty() => text!("program-failed", cause, at),
            words => text!("program-failed-saying", cause, at, words),
        }
    }

    fn check_silent(&self) -> Result<(), Text> {
        match &self.unread[..] {
            [] => Ok(()),
            line => Err(text!("program-speaks-unasked", line = quote(line))),
        }
    }

    fn check_patience(&self, since: Instant, overdue: impl FnOnce() -> Text) -> Result<(), Text> {
        let is_over = self.stop.requested() || since.elapsed() > self.timeout.duration();
        if is_over { Err(overdue()) } else { Ok(()) }
    }

    fn await_end(&mut self, since: Instant, overdue: Text) -> Result<ExitStatus, Text> {
        loop {
            if let Some(status) = self.group.status() {
                return Ok(status);
            }
            self.check_patience(since, || overdue.clone())?;
            std::thread::sleep(Duration::from_millis(2));
        }
    }
}

/// A process and all that it starts. Dropping it kills them.
struct Group {
    leader: Child,
    is_killed: bool,
}

impl Group {
    /// In a group of its own, it does not get the terminal's Ctrl-C, which would look like a crash.
    fn start(mut command: Command) -> io::Result<Self> {
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        #[cfg(windows)]
        {
            const CREATE_NEW_PROCESS_GROUP: u32 = 0x200;
            use std::os::windows::process::CommandExt;
            command.creation_flags(CREATE_NEW_PROCESS_GROUP);
        }
        // It is to die with a bench that is killed, even if it reads its input no more.
        #[cfg(target_os = "linux")]
        #[allow(unsafe_code)]
        // SAFETY: the closure makes one system call, which touches no memory.
        unsafe {
            std::os::unix::process::CommandExt::pre_exec(&mut command, || {
                libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGKILL as libc::c_ulong);
                Ok(())
            });
        }
        Ok(Self { leader: command.spawn()?, is_killed: false })
    }

    /// Nothing while the leader runs.
    fn status(&mut self) -> Option<ExitStatus> {
        self.leader.try_wait().ok().flatten()
    }

    /// Only once: the system may give the group's number to another afterwards.
    fn kill(&mut self) {
        if std::mem::replace(&mut self.is_killed, true) {
            return;
        }
        #[cfg(unix)]
        #[allow(unsafe_code)]
        // SAFETY: the call takes only numbers.
        unsafe {
            libc::killpg(self.leader.id().cast_signed(), libc::SIGKILL);
        }
        #[cfg(windows)]
        if self.status().is_none() {
            let id = self.leader.id().to_string();
            let _ = Command::new("taskkill").args(["/F", "/T", "/PID", &id]).output();
        }
        let _ = self.leader.kill();
        let _ = self.leader.wait();
    }
}

impl Drop for Group {
    fn drop(&mut self) {
        self.kill();
    }
}
