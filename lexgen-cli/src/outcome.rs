//! How a command ends, and the exit status that says so.

use crate::terminal::Report;
use std::io;
use std::process::ExitCode;

pub type Outcome<T = Status> = Result<T, Failure>;

/// The end of a job that was done.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Status {
    Success,
    /// A conflict, an error item, or two regexes that differ.
    Finding,
}

/// Why a job was not done.
pub enum Failure {
    /// Reasons that have yet to be shown.
    Refused(Vec<Report>),
    /// Standard output failed. An error in reading becomes a report, which names its file.
    Output(io::Error),
}

impl From<Report> for Failure {
    fn from(report: Report) -> Self {
        Self::Refused(vec![report])
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

/// `status`, unless writing failed. A reader that has left does not change a verdict.
pub fn despite_closed_pipe(written: io::Result<()>, status: Status) -> Outcome {
    match written {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(status),
    }
}

pub fn exit_code(outcome: Outcome) -> ExitCode {
    let reports = match outcome {
        Ok(Status::Success) => return ExitCode::SUCCESS,
        Ok(Status::Finding) => return ExitCode::from(1),
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
            return ExitCode::SUCCESS;
        }
        Err(Failure::Output(error)) => {
            vec![Report::error(format!("cannot write the output: {error}"))]
        }
        Err(Failure::Refused(reports)) => reports,
    };
    reports.iter().for_each(Report::emit);
    ExitCode::from(2)
}
