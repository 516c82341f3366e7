//! Characters that a reader would take for others. These are the ones that case folding, Unicode's
//! classes and pasted text bring into examples, and not all that Unicode calls confusable.

/// Whether it is a second code for a shape that has a usual one, or is a letter with no shape.
pub fn is_double(c: char) -> bool {
    match c {
        // The long s, and the signs for ohm, kelvin and ångström: all fold to common letters.
        '\u{17F}' | '\u{2126}' | '\u{212A}' | '\u{212B}' => true,
        // Greek punctuation, and Greek letters that have two codes.
        '\u{374}' | '\u{37E}' | '\u{387}' | '\u{1FBE}' | '\u{1FD3}' | '\u{1FE3}' => true,
        '\u{1F71}'..='\u{1F7D}' => u32::from(c) % 2 == 1,
        // Digraphs, Roman numerals, ligatures and the alphabets of mathematics.
        '\u{1C4}'..='\u{1CC}' | '\u{1F1}'..='\u{1F3}' | '\u{2160}'..='\u{217F}' => true,
        '\u{FB00}'..='\u{FB06}' | '\u{1D400}'..='\u{1D7FF}' => true,
        // Radicals and compatibility ideographs, and the parts that draw as one Hangul syllable.
        '\u{2F00}'..='\u{2FD5}' | '\u{F900}'..='\u{FAFF}' | '\u{2F800}'..='\u{2FA1D}' => true,
        '\u{1100}'..='\u{11FF}' => true,
        // Blanks that count as letters or symbols.
        '\u{2800}' | '\u{3164}' | '\u{FFA0}' => true,
        _ => false,
    }
}

/// Whether it is ordinary in its own script, and yet has the shape of a character of another.
pub fn is_twin(c: char) -> bool {
    const GREEK: &str = "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧνοϲϳ";
    const CYRILLIC: &str = "АВЕКМНОРСТХЅІЈаеорсухѕіјһԁԛԝ";
    const LATIN: &str = "ıɑɡǀǃµ";
    const PUNCTUATION: &str = "‐‑‒–−‘’‚“”′″ʹʼ⁄∕∗∣∶∼․";
    let is_full_width = matches!(c, '\u{FF01}'..='\u{FF5E}');
    is_full_width
        || [GREEK, CYRILLIC, LATIN, PUNCTUATION]
            .iter()
            .any(|twins| twins.contains(c))
}
