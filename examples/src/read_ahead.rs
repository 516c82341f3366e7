//! Reading on another thread, so that the system's work on a pipe goes on beside the lexing.

use std::io::{self, BufRead, BufReader, Cursor, Read, Write};
use std::sync::{Arc, Condvar, Mutex, MutexGuard};

/// Gives what has arrived so far, and waits only if that is nothing.
pub struct ReadAhead {
    queue: Arc<Queue>,
    taken: Cursor<Vec<u8>>,
}

impl ReadAhead {
    /// Starts a thread, which lives until the input or the program ends.
    pub fn new(input: impl Read + Send + 'static) -> Self {
        let queue = Arc::<Queue>::default();
        let filled = Arc::clone(&queue);
        std::thread::spawn(move || {
            let end = io::copy(
                &mut BufReader::with_capacity(64 << 10, input),
                &mut &*filled,
            );
            filled.change_when(|_| true).end = Some(end.map(drop));
        });
        Self {
            queue,
            taken: Cursor::default(),
        }
    }
}

impl Read for ReadAhead {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.taken.fill_buf()?.is_empty() {
            let has_news = |arrived: &Arrived| !arrived.bytes.is_empty() || arrived.end.is_some();
            let mut arrived = self.queue.change_when(has_news);
            if arrived.bytes.is_empty() {
                return arrived.end.replace(Ok(())).transpose().map(|_| 0);
            }
            // Taking all at once, and not a read at a time, the threads seldom have to wake each other.
            std::mem::swap(self.taken.get_mut(), &mut arrived.bytes);
            self.taken.set_position(0);
            arrived.bytes.clear();
        }
        self.taken.read(buffer)
    }
}

#[derive(Default)]
struct Queue {
    arrived: Mutex<Arrived>,
    changed: Condvar,
}

#[derive(Default)]
struct Arrived {
    bytes: Vec<u8>,
    /// How the input ended, after those bytes.
    end: Option<io::Result<()>>,
}

impl Queue {
    /// The other thread gets to look again once the guard is dropped.
    fn change_when(&self, is_ready: impl Fn(&Arrived) -> bool) -> MutexGuard<'_, Arrived> {
        const UNPOISONED: &str = "neither thread panics while it holds the lock";
        let arrived = self.arrived.lock().expect(UNPOISONED);
        let arrived = self
            .changed
            .wait_while(arrived, |arrived| !is_ready(arrived));
        self.changed.notify_one();
        arrived.expect(UNPOISONED)
    }
}

impl Write for &Queue {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        const MOST_WAITING: usize = 1 << 20;
        let mut arrived = self.change_when(|arrived| arrived.bytes.len() < MOST_WAITING);
        arrived.bytes.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
