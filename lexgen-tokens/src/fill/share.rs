//! Sharing jobs between this thread and those of rayon's pool.

extern crate std;

use std::sync::{Mutex, PoisonError};

/// The pool starts on the jobs, and this thread joins in once it has done `first`. Handing all to the
/// pool would put it to sleep, and waking it takes as long as a job.
pub fn share<J, M: Default>(
    jobs: impl ExactSizeIterator<Item = J> + Send,
    first: impl FnOnce(),
    work: impl Fn(J, &mut M) + Sync,
) {
    let others = jobs.len().min(rayon::current_num_threads() - 1);
    let jobs = Mutex::new(jobs);
    let next = || jobs.lock().unwrap_or_else(PoisonError::into_inner).next();
    let take_jobs = || {
        let mut memory = M::default();
        while let Some(job) = next() {
            work(job, &mut memory);
        }
    };
    rayon::in_place_scope(|scope| {
        for _ in 0..others {
            scope.spawn(|_| take_jobs());
        }
        first();
        take_jobs();
    });
}
