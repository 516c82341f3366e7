//! Sharing jobs between this thread and those of rayon's pool.

extern crate std;

use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};

const MOST_YIELDS: usize = 256;

/// The pool starts on the jobs, and this thread joins in once it has done `first`. Handing all to the
/// pool would put this thread to sleep, and waking it takes as long as a job. `M` is memory that each
/// thread keeps from one job to the next.
pub fn share<J, M: Default>(
    jobs: impl ExactSizeIterator<Item = J> + Send,
    first: impl FnOnce(),
    work: impl Fn(J, &mut M) + Sync,
) {
    let others = jobs.len().min(rayon::current_num_threads() - 1);
    let jobs = Mutex::new(jobs);
    let next = || jobs.lock().unwrap_or_else(PoisonError::into_inner).next();
    let take_jobs = || {
        let mut memory = None;
        while let Some(job) = next() {
            work(job, memory.get_or_insert_default());
        }
    };
    let busy = AtomicUsize::new(others);
    rayon::in_place_scope(|scope| {
        for _ in 0..others {
            scope.spawn(|_| {
                take_jobs();
                busy.fetch_sub(1, Relaxed);
            });
        }
        first();
        take_jobs();
        // The scope would sleep until the others are done, which is longer than their last jobs take.
        for _ in (0..MOST_YIELDS).take_while(|_| busy.load(Relaxed) > 0) {
            std::thread::yield_now();
        }
    });
}

#[cfg(test)]
mod tests {
    use super::{share, std};
    use std::time::Duration;

    #[test]
    fn the_pool_starts_on_the_jobs_while_this_thread_is_busy() {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(2).build();
        pool.unwrap().install(|| {
            let (sender, receiver) = std::sync::mpsc::channel();
            let first = || assert_eq!(receiver.recv_timeout(Duration::from_secs(30)), Ok(0));
            share(0..4, first, |job, (): &mut ()| sender.send(job).unwrap());
            assert_eq!(receiver.try_iter().count(), 3);
        });
    }
}
