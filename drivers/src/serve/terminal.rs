//! The device's end of a serial line: a real port, or a pseudo-terminal made for it.

use crate::port::Stream;
use crate::{Endpoint, Serial, Time};
use pzs_locales::{Text, ToText, text};
use std::path::PathBuf;

/// The link to a pseudo-terminal, removed when this is dropped.
pub(super) struct Name {
    link: PathBuf,
    /// With no client the terminal would hang up.
    _far_end: Box<dyn serialport::SerialPort>,
}

impl Drop for Name {
    fn drop(&mut self) {
        // What is left behind points nowhere, and the next server replaces it.
        let _ = std::fs::remove_file(&self.link);
    }
}

pub(super) fn open(serial: &Serial) -> Result<(Stream, Option<Name>), Text> {
    let name = &serial.path;
    if cfg!(target_os = "linux") && !serial.path.exists() {
        if serial.path.starts_with("/dev") {
            return Err(text!("serve-not-in-dev", name));
        }
        let made = make(serial).map_err(|error| text!("serve-cannot-make-port", name, error))?;
        return Ok((made.0, Some(made.1)));
    }
    if is_ours(serial) {
        return Err(text!("serve-port-taken", name));
    }
    let stream = Stream::open(&Endpoint::Serial(serial.clone()), Time::ZERO);
    Ok((stream.map_err(|fault| fault.to_text())?, None))
}

fn is_ours(serial: &Serial) -> bool {
    serial.path.read_link().is_ok_and(|target| target.starts_with("/proc"))
}

#[cfg(target_os = "linux")]
fn make(serial: &Serial) -> std::io::Result<(Stream, Name)> {
    use std::os::fd::AsRawFd;

    let (near, far) = serialport::TTYPort::pair()?;
    if is_ours(serial) {
        std::fs::remove_file(&serial.path)?;
    }
    // Unlike /dev/pts/N, this cannot come to mean somebody's terminal after we are killed.
    let target = format!("/proc/{}/fd/{}", std::process::id(), far.as_raw_fd());
    std::os::unix::fs::symlink(target, &serial.path)?;
    Ok((
        Stream::Serial(Box::new(near)),
        Name { link: serial.path.clone(), _far_end: Box::new(far) },
    ))
}

#[cfg(not(target_os = "linux"))]
fn make(_: &Serial) -> std::io::Result<(Stream, Name)> {
    Err(std::io::ErrorKind::Unsupported.into())
}
