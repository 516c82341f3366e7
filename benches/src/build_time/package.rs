//! A scratch package that depends on lexgen or on Logos, and timed builds of it.

use std::path::PathBuf;
use std::process::{Child, Command};
use std::time::{Duration, Instant};
use std::{fmt, fs, thread};

use anyhow::{Result, ensure};

use crate::cargo;
use crate::engines::{self, Tool};

#[derive(Clone, Copy)]
pub enum Build {
    Check,
    Debug,
    Release,
}

impl Build {
    pub fn arguments(self) -> &'static [&'static str] {
        match self {
            Self::Check => &["check"],
            Self::Debug => &["build"],
            Self::Release => &["build", "--release"],
        }
    }
}

/// Ordered from fastest to slowest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Timing {
    Took(Duration),
    CutOff(Duration),
}

impl fmt::Display for Timing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Took(time) => write!(f, "{:.2}", time.as_secs_f64()),
            Self::CutOff(limit) => write!(f, "> {}", limit.as_secs()),
        }
    }
}

pub struct Package {
    folder: PathBuf,
    cut_off: Duration,
}

impl Package {
    /// The package with an empty `main`, and its dependencies downloaded.
    pub fn new(tool: Tool, cut_off: Duration) -> Result<Self> {
        let folder = cargo::scratch(&format!("build-time/{}", engines::name(tool)))?;
        let runtime = cargo::workspace().join("lexgen-runtime");
        let dependency = match tool {
            Tool::Logos => r#"logos = "0.16""#.into(),
            _ => format!("lexgen-runtime = {{ path = {runtime:?} }}"),
        };
        cargo::write_package(&folder, &dependency)?;
        // For the versions that the workspace has pinned.
        fs::copy(
            cargo::workspace().join("Cargo.lock"),
            folder.join("Cargo.lock"),
        )?;
        cargo::output(cargo::command(&folder).arg("fetch"))?;
        Ok(Self { folder, cut_off })
    }

    /// The best build after the enum's file has been saved again.
    pub fn rebuild(&self, source: &str, build: Build, rounds: usize) -> Result<Timing> {
        cargo::output(&mut self.cargo(build, "target"))?;
        let save_and_build = || {
            fs::write(self.folder.join("src/main.rs"), source)?;
            self.time(&mut self.cargo(build, "target"))
        };
        // The first build fills the incremental cache, which a user's rebuild would find full.
        match save_and_build()? {
            Timing::Took(_) => self.best_of(rounds, save_and_build),
            cut_off => Ok(cut_off),
        }
    }

    /// The best build into an empty target folder.
    pub fn build_from_cold(&self, source: &str, build: Build, rounds: usize) -> Result<Timing> {
        fs::write(self.folder.join("src/main.rs"), source)?;
        let target = self.folder.join("cold");
        self.best_of(rounds, || {
            if target.exists() {
                fs::remove_dir_all(&target)?;
            }
            // cargo compiles a path dependency incrementally, which it never does to a published one.
            self.time(self.cargo(build, "cold").env("CARGO_INCREMENTAL", "0"))
        })
    }

    fn best_of(&self, rounds: usize, build: impl Fn() -> Result<Timing>) -> Result<Timing> {
        (0..rounds).try_fold(Timing::CutOff(self.cut_off), |best, _| {
            Ok(best.min(build()?))
        })
    }

    fn cargo(&self, build: Build, target: &str) -> Command {
        let mut cargo = cargo::command(&self.folder);
        cargo
            .args(build.arguments())
            .args(["--quiet", "--offline", "--target-dir", target]);
        cargo
    }

    fn time(&self, cargo: &mut Command) -> Result<Timing> {
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(cargo, 0);
        let start = Instant::now();
        let mut child = cargo.spawn()?;
        while start.elapsed() < self.cut_off {
            if let Some(status) = child.try_wait()? {
                ensure!(
                    status.success(),
                    "the build in {} failed",
                    self.folder.display()
                );
                return Ok(Timing::Took(start.elapsed()));
            }
            thread::sleep(Duration::from_millis(2));
        }
        stop_with_children(&mut child)?;
        Ok(Timing::CutOff(self.cut_off))
    }
}

/// Stopping cargo alone would leave rustc running through the next measurement.
fn stop_with_children(cargo: &mut Child) -> Result<()> {
    let id = cargo.id().to_string();
    if cfg!(unix) {
        cargo::output(Command::new("sh").args(["-c", &format!("kill -s KILL -- -{id}")]))?;
    } else {
        cargo::output(Command::new("taskkill").args(["/F", "/T", "/PID", &id]))?;
    }
    cargo.wait()?;
    Ok(())
}
