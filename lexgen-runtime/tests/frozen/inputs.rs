//! Reading `inputs.txt`.

use lexgen_runtime::Source;

/// A kind of source that bytes can be viewed as.
pub trait FromBytes: Source {
    fn from_bytes(bytes: &[u8]) -> Option<&Self>;
}

impl FromBytes for str {
    fn from_bytes(bytes: &[u8]) -> Option<&Self> {
        str::from_utf8(bytes).ok()
    }
}

impl FromBytes for [u8] {
    fn from_bytes(bytes: &[u8]) -> Option<&Self> {
        Some(bytes)
    }
}

/// The input that a line stands for.
pub fn unescape(mut line: &str) -> Vec<u8> {
    let mut bytes = Vec::new();
    while let Some((plain, escape)) = line.split_once('\\') {
        let (byte, len) = match &escape[..1] {
            "n" => (b'\n', 1),
            "r" => (b'\r', 1),
            "t" => (b'\t', 1),
            "\\" => (b'\\', 1),
            "x" => (u8::from_str_radix(&escape[1..3], 16).unwrap(), 3),
            other => panic!("`\\{other}` is no escape"),
        };
        bytes.extend(plain.bytes().chain([byte]));
        line = &escape[len..];
    }
    bytes.extend(line.bytes());
    bytes
}
