fn checksum(text: &str) -> usize {
    text.len()
}
