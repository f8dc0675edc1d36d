//! The one place where bytes become text, so that a file gives the same result however it was saved.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use anyhow::{Context, Result, anyhow, bail};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

const MAX_FILE_BYTES: u64 = e2r_passes::MAX_FILE_SIZE as u64;

/// Reads a text file. `fallback` applies to files that are not Unicode.
pub fn read(path: &Path, fallback: Option<&'static Encoding>) -> Result<String> {
    decode(&read_bytes(path)?, fallback)
}

pub fn read_bytes(path: &Path) -> Result<Vec<u8>> {
    // Opening a pipe would wait forever, so the kind of file is checked first.
    let metadata = path.metadata().context("cannot read the file")?;
    if !metadata.is_file() {
        bail!("this is not a regular file");
    }
    if metadata.len() > MAX_FILE_BYTES {
        bail!("the file is too large: {} bytes, and the limit is {} MiB", metadata.len(), MAX_FILE_BYTES >> 20);
    }
    let mut bytes = Vec::with_capacity(metadata.len() as usize + 1);
    let read = File::open(path).and_then(|file| file.take(MAX_FILE_BYTES).read_to_end(&mut bytes));
    read.context("cannot read the file")?;
    Ok(bytes)
}

/// Decodes `bytes`, drops the byte-order mark and ends every line with `\n`.
pub fn decode(bytes: &[u8], fallback: Option<&'static Encoding>) -> Result<String> {
    let (encoding, bytes) = match Encoding::for_bom(bytes) {
        Some((encoding, mark)) => (encoding, &bytes[mark..]),
        None => (unmarked_encoding(bytes, fallback)?, bytes),
    };
    let text = encoding
        .decode_without_bom_handling_and_without_replacement(bytes)
        .ok_or_else(|| anyhow!("the file's encoding is not valid {}", encoding.name()))?;
    if text.starts_with('\0') {
        bail!("the file is binary, or its encoding is UTF-32; save it as UTF-8");
    }
    // Tools that join files leave doubled marks, and DOS editors leave an end-of-file character.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    Ok(if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.to_owned() })
}

pub fn encoding_named(label: &str) -> Result<&'static Encoding> {
    Encoding::for_label_no_replacement(label.as_bytes())
        .or_else(|| label.eq_ignore_ascii_case("cp932").then_some(encoding_rs::SHIFT_JIS))
        .or_else(|| label.eq_ignore_ascii_case("cp936").then_some(encoding_rs::GBK))
        .ok_or_else(|| anyhow!("unknown encoding `{label}`; try `windows-1252`, `gbk` or `shift_jis`"))
}

fn unmarked_encoding(bytes: &[u8], fallback: Option<&'static Encoding>) -> Result<&'static Encoding> {
    // Source text starts with an ASCII character, which UTF-16 pairs with a zero byte.
    match bytes {
        [1..=0x7f, 0, ..] if bytes.len().is_multiple_of(2) => return Ok(UTF_16LE),
        [0, 1..=0x7f, ..] if bytes.len().is_multiple_of(2) => return Ok(UTF_16BE),
        _ => {}
    }
    // Text in a legacy code page is almost never valid UTF-8, so projects that mix the two work.
    match (std::str::from_utf8(bytes), fallback) {
        (Ok(_), _) => Ok(UTF_8),
        (Err(_), Some(encoding)) if encoding != UTF_8 => Ok(encoding),
        (Err(error), _) => {
            let (valid, rest) = bytes.split_at(error.valid_up_to());
            let line = valid.iter().filter(|&&byte| byte == b'\n').count() + 1;
            bail!(
                "line {line} is not valid UTF-8 (byte 0x{:02X}); save the file as UTF-8, or name its encoding in \
                 e2r.toml, such as `encoding = \"windows-1252\"`",
                rest[0]
            )
        }
    }
}

/// Reads JSON as Sencha Cmd does, comments and trailing commas included.
pub fn parse_json<T: serde::de::DeserializeOwned>(text: &str) -> Result<T> {
    Ok(jsonc_parser::parse_to_serde_value(text, &Default::default())?)
}

/// The line and column of a byte offset, both counted from 1.
pub fn position(text: &str, offset: usize) -> (usize, usize) {
    let before = &text[..text.floor_char_boundary(offset)];
    let line_start = before.rfind('\n').map_or(0, |newline| newline + 1);
    (before.bytes().filter(|&byte| byte == b'\n').count() + 1, before[line_start..].chars().count() + 1)
}
