//! One array of the table, as bytes.

/// Numbers of so many bits each.
pub struct Section {
    pub bits: u8,
    pub bytes: Vec<u8>,
}

impl Section {
    pub fn bytes(values: impl IntoIterator<Item = u8>) -> Self {
        let bytes = values.into_iter().collect();
        Self { bits: 8, bytes }
    }

    /// For bytes that the runtime reads as zero beyond their end.
    pub fn without_last_zeros(mut bytes: Vec<u8>) -> Self {
        bytes.truncate(
            bytes
                .iter()
                .rposition(|&byte| byte != 0)
                .map_or(0, |last| last + 1),
        );
        Self::bytes(bytes)
    }

    pub fn cells(values: impl IntoIterator<Item = usize>) -> Self {
        let mut bytes = Vec::new();
        for value in values {
            let value = u16::try_from(value).expect("the limits keep ids within 16 bits");
            bytes.extend_from_slice(&value.to_le_bytes());
        }
        Self { bits: 16, bytes }
    }

    /// The low 24 or all 32 bits of each.
    pub fn words(values: impl IntoIterator<Item = u32>, bits: u8) -> Self {
        let low_bytes = |value: u32| value.to_le_bytes().into_iter().take((bits / 8).into());
        let bytes = values.into_iter().flat_map(low_bytes).collect();
        Self { bits, bytes }
    }

    /// In the fewest bits that hold them all, of `least` and its doubles.
    pub fn narrowest(values: &[usize], least: u8) -> Self {
        let most = values.iter().copied().max().unwrap_or(0);
        let Some(bits) = [1, 2, 4, 8]
            .into_iter()
            .find(|&bits| bits >= least && most >> bits == 0)
        else {
            return Self::cells(values.iter().copied());
        };
        let mut bytes = vec![0; (values.len() * usize::from(bits)).div_ceil(8)];
        for (index, &value) in values.iter().enumerate() {
            let bit = index * usize::from(bits);
            bytes[bit / 8] |= (value as u8) << (bit % 8);
        }
        Self { bits, bytes }
    }
}
