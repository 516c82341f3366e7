//! The framing that the byte strings for roles, closers and programs share.

/// Each after its length.
pub fn sections<S: AsRef<[u8]>>(sections: impl IntoIterator<Item = S>) -> Vec<u8> {
    let mut bytes = Vec::new();
    for section in sections {
        let len = u32::try_from(section.as_ref().len()).expect("the limits keep it small");
        bytes.extend(len.to_le_bytes());
        bytes.extend(section.as_ref());
    }
    bytes
}

/// Numbers of sixteen bits, with `0xFFFF` for none.
pub fn cells(numbers: impl IntoIterator<Item = Option<usize>>) -> Vec<u8> {
    let cell = |number: usize| u16::try_from(number).expect("the limits keep it small");
    numbers
        .into_iter()
        .flat_map(|number| number.map_or(u16::MAX, cell).to_le_bytes())
        .collect()
}
