//! Reading text a character at a time. Unlike `chars`, this also works at compile time.

/// Takes the first character off `text[*at..]`.
pub(crate) const fn take(text: &str, at: &mut usize) -> Option<char> {
    let mut code_point = match byte_at(text, *at) {
        Some(lead @ ..0xC0) => lead,
        Some(lead @ 0xC0..0xE0) => lead & 0x1F,
        Some(lead) => lead & 0x0F,
        None => return None,
    } as u32;
    loop {
        *at += 1;
        match byte_at(text, *at) {
            Some(byte @ 0x80..0xC0) => code_point = code_point << 6 | (byte & 0x3F) as u32,
            _ => return char::from_u32(code_point),
        }
    }
}

#[allow(clippy::indexing_slicing)] // `get` is not `const`.
const fn byte_at(text: &str, at: usize) -> Option<u8> {
    if at < text.len() {
        Some(text.as_bytes()[at])
    } else {
        None
    }
}
