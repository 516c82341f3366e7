//! The installed simdjson. Our wrapper is compiled and loaded at run time, so no build needs either.

use std::env;
use std::ffi::{CStr, c_char};
use std::process::Command;

use anyhow::{Context, Result};
use lexgen_bench_support::cargo;
use libloading::Library;

/// simdjson's first stage, which checks UTF-8 and finds where each token starts.
pub struct Stage1 {
    /// The version, and the vector code.
    pub name: String,
    padding: usize,
    index_tokens: unsafe extern "C" fn(*const u8, usize) -> i64,
    /// Keeps the function loaded.
    _library: Library,
}

/// A text, with the bytes after it that simdjson may read.
pub struct Padded {
    bytes: Vec<u8>,
    len: usize,
}

impl Stage1 {
    /// Fails if pkg-config, simdjson or a C++ compiler is missing.
    pub fn load() -> Result<Self> {
        let version = pkg_config(&["--modversion"])?;
        let path = cargo::scratch("json-limit")?.join(libloading::library_filename("stage_1"));
        let mut compiler = Command::new(env::var_os("CXX").unwrap_or("c++".into()));
        compiler.args(["-std=c++17", "-O2", "-shared", "-fPIC"]);
        compiler.arg(concat!(env!("CARGO_MANIFEST_DIR"), "/src/stage_1.cpp"));
        compiler.args(pkg_config(&["--cflags", "--libs"])?.split_whitespace());
        compiler.arg(format!(
            "-Wl,-rpath,{}",
            pkg_config(&["--variable=libdir"])?
        ));
        cargo::output(compiler.arg("-o").arg(&path))?;

        // SAFETY: the library was just made of `stage_1.cpp`, which has these signatures, and whose
        // `kernel` returns a C string that is never freed.
        unsafe {
            let library = Library::new(&path)?;
            let kernel = library.get::<unsafe extern "C" fn() -> *const c_char>(b"kernel")?;
            let kernel = CStr::from_ptr(kernel()).to_string_lossy();
            Ok(Self {
                name: format!("simdjson {version}, with its `{kernel}` kernel"),
                padding: library.get::<unsafe extern "C" fn() -> usize>(b"padding")?(),
                index_tokens: *library.get(b"index_tokens")?,
                _library: library,
            })
        }
    }

    pub fn pad(&self, text: &str) -> Padded {
        Padded {
            bytes: [text.as_bytes(), &vec![0; self.padding]].concat(),
            len: text.len(),
        }
    }

    /// Runs the stage, and returns the number of tokens.
    pub fn run(&mut self, text: &Padded) -> Result<usize> {
        // SAFETY: the text is padded, and the program has one thread.
        let count = unsafe { (self.index_tokens)(text.bytes.as_ptr(), text.len) };
        usize::try_from(count).ok().context("simdjson refuses it")
    }
}

fn pkg_config(options: &[&str]) -> Result<String> {
    let output = cargo::output(Command::new("pkg-config").args(options).arg("simdjson"))?;
    Ok(output.trim().into())
}
