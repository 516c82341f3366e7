//! The sections and functions of a WebAssembly module that imports nothing.

use anyhow::{Context, Result, bail};

use super::Contents;

pub const HEADER: &[u8] = b"\0asm\x01\0\0\0";

/// Names and debug information, which are not loaded.
const CUSTOM: usize = 0;
const IMPORTS: usize = 2;
const CODE: usize = 10;
const DATA: usize = 11;
/// A part of the custom section `name`.
const FUNCTION_NAMES: usize = 1;

pub fn read(mut bytes: &[u8]) -> Result<Contents> {
    let mut contents = Contents::default();
    let mut function_sizes = Vec::new();
    while !bytes.is_empty() {
        let (id, mut section) = (number(&mut bytes)?, counted_bytes(&mut bytes)?);
        let size = section.len() as u64;
        match id {
            CUSTOM if counted_bytes(&mut section)? == b"name" => {
                add_functions(section, &function_sizes, &mut contents)?
            }
            CUSTOM => {}
            IMPORTS => bail!("it imports something, which would not be counted"),
            CODE => {
                contents.add_section("code", size);
                for _ in 0..number(&mut section)? {
                    function_sizes.push(counted_bytes(&mut section)?.len() as u64);
                }
            }
            DATA => contents.add_section("data", size),
            _ => contents.add_section("declarations", size),
        }
    }
    Ok(contents)
}

fn add_functions(mut names: &[u8], sizes: &[u64], contents: &mut Contents) -> Result<()> {
    while !names.is_empty() {
        let (id, mut part) = (number(&mut names)?, counted_bytes(&mut names)?);
        if id == FUNCTION_NAMES {
            for _ in 0..number(&mut part)? {
                let size = (sizes.get(number(&mut part)?)).context("a name has no function")?;
                contents.add_symbol(str::from_utf8(counted_bytes(&mut part)?)?, *size);
            }
        }
    }
    Ok(())
}

/// Takes a number in LEB128.
fn number(bytes: &mut &[u8]) -> Result<usize> {
    let last = bytes.iter().position(|byte| byte & 0x80 == 0);
    let digits = last.and_then(|last| bytes.split_off(..=last));
    let digits = digits.context("a number is cut short")?.iter().rev();
    Ok(digits.fold(0, |value, digit| value << 7 | usize::from(digit & 0x7F)))
}

fn counted_bytes<'b>(bytes: &mut &'b [u8]) -> Result<&'b [u8]> {
    let length = number(bytes)?;
    bytes.split_off(..length).context("the file is cut short")
}
