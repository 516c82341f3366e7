//! How much of a long input has been read, on a line of the terminal that is rewritten.
//!
//! The line is drawn only before a read, when the output has been flushed and ends in a whole row.
//! A progress bar that redraws by its own clock could land in the middle of one.

use crate::lexing::Meter;
use std::cell::RefCell;
use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};
use terminal_size::{Width, terminal_size_of};

/// A run that is over by then shows nothing.
const DELAY: Duration = Duration::from_millis(500);

pub struct Progress {
    /// None if it is never to be shown.
    due: Option<Instant>,
    /// What is on the screen. It is ASCII, so its length is its width.
    line: RefCell<String>,
}

impl Progress {
    pub fn new(is_input_typed: bool) -> Self {
        let is_wanted = io::stderr().is_terminal()
            && std::env::var_os("TERM").is_none_or(|name| name != "dumb")
            && !is_input_typed
            && !may_be_paged();
        Self {
            due: is_wanted.then(|| Instant::now() + DELAY),
            line: RefCell::default(),
        }
    }

    pub fn show(&self, meter: &Meter) {
        if self.due.is_none_or(|due| Instant::now() < due) || is_in_background() {
            return;
        }
        let mut line = describe(meter.read(), meter.length);
        if let Some((Width(columns), _)) = terminal_size_of(io::stderr()) {
            // A carriage return does not go back over a line that has wrapped.
            line.truncate(usize::from(columns).saturating_sub(1));
        }
        self.replace(line);
    }

    pub fn clear(&self) {
        self.replace(String::new());
    }

    /// The output, made to clear the line before it writes if the two share the screen.
    pub fn beside<'p>(&'p self, out: impl Write + 'p) -> Box<dyn Write + 'p> {
        if self.due.is_some() && io::stdout().is_terminal() {
            Box::new(ClearFirst(self, out))
        } else {
            Box::new(out)
        }
    }

    fn replace(&self, new: String) {
        let mut line = self.line.borrow_mut();
        if *line != new {
            // Spaces erase on any terminal. Progress that can't be shown is no reason to stop.
            let text = format!("\r{new:width$}\r", width = line.len());
            let _ = io::stderr().write_all(text.as_bytes());
            *line = new;
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.clear();
    }
}

struct ClearFirst<'p, W>(&'p Progress, W);

impl<W: Write> Write for ClearFirst<'_, W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.clear();
        self.1.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.1.flush()
    }
}

/// Whether another program reads the output. It may write to this terminal at any moment.
#[cfg(unix)]
fn may_be_paged() -> bool {
    use std::os::{fd::AsFd, unix::fs::FileTypeExt};
    let out = io::stdout().as_fd().try_clone_to_owned();
    out.and_then(|out| std::fs::File::from(out).metadata())
        .map(|metadata| metadata.file_type())
        .map_or(true, |kind| kind.is_fifo() || kind.is_socket())
}

/// Here the standard library does not tell a pipe from a file.
#[cfg(not(unix))]
fn may_be_paged() -> bool {
    !io::stdout().is_terminal()
}

/// Whether the shell has given the terminal to another job, or has it for its prompt.
#[cfg(unix)]
fn is_in_background() -> bool {
    rustix::termios::tcgetpgrp(io::stderr()).is_ok_and(|group| group != rustix::process::getpgrp())
}

#[cfg(not(unix))]
fn is_in_background() -> bool {
    false
}

fn describe(read: u64, length: Option<u64>) -> String {
    // A file can outgrow its length, and some that the system makes up claim to be empty.
    match length.filter(|&length| length >= read.max(1)) {
        Some(length) => {
            let share = u128::from(read) * 100 / u128::from(length);
            format!("read {} of {} ({share}%)", size(read), size(length))
        }
        None => format!("read {}", size(read)),
    }
}

fn size(bytes: u64) -> String {
    match bytes {
        0..1_000 => format!("{bytes} B"),
        1_000..999_950 => format!("{:.1} kB", bytes as f64 / 1e3),
        999_950..999_950_000 => format!("{:.1} MB", bytes as f64 / 1e6),
        _ => format!("{:.2} GB", bytes as f64 / 1e9),
    }
}

#[cfg(test)]
mod tests {
    use super::describe;

    #[test]
    fn a_share_is_given_only_of_a_length_that_can_be_true() {
        assert_eq!(describe(999, None), "read 999 B");
        assert_eq!(describe(0, Some(0)), "read 0 B");
        assert_eq!(describe(999_999, Some(1_000)), "read 1.0 MB");
        assert_eq!(
            describe(1_500_000, Some(3_000_000_000)),
            "read 1.5 MB of 3.00 GB (0%)"
        );
    }
}
