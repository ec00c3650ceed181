//! CSV, TSV and pasted text: encoding, line ends and separator.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::sheet::{Cell, Sheet};
use super::{Progress, amount, time};
use crate::import::{MAX_ROWS, Refusal};

const SAMPLE_LINES: usize = 200;

/// A byte-order mark decides; else zero bytes show UTF-16; else what is not UTF-8 is Windows-1252.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let zeros = |offset: usize| bytes.iter().take(2000).skip(offset).step_by(2).filter(|byte| **byte == 0).count();
    let enough = bytes.len().min(2000) / 4;
    let encoding = match Encoding::for_bom(bytes) {
        Some((encoding, _)) => encoding,
        None if zeros(1) > enough => UTF_16LE,
        None if zeros(0) > enough => UTF_16BE,
        None if is_mostly_utf8(bytes) => UTF_8,
        None => WINDOWS_1252,
    };
    encoding.decode(bytes).0
}

/// One stray byte must not turn every umlaut of a UTF-8 file into two wrong letters.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let count = |chunk: std::str::Utf8Chunk| {
        chunk.valid().bytes().filter(|byte| *byte >= 0xc0).count() as i64 - chunk.invalid().len() as i64
    };
    std::str::from_utf8(bytes).is_ok() || bytes.utf8_chunks().map(count).sum::<i64>() > 0
}

fn reader(text: &str, separator: u8) -> csv::Reader<&[u8]> {
    csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(separator).from_reader(text.as_bytes())
}

/// How many cells of the first lines become numbers or dates when split at `separator`.
fn score(text: &str, separator: u8) -> usize {
    let is_value = |field: &&str| {
        amount::is_number(Cell::Text(field.trim())) || time::read(Cell::Text(field.trim()), false).is_some()
    };
    let records = reader(text, separator).into_records().take(SAMPLE_LINES).flatten();
    records.filter(|record| record.len() > 1).map(|record| record.iter().filter(is_value).count()).sum()
}

/// The separator that gives the most values. The comma, being a decimal mark too, must do clearly better.
fn separator(text: &str) -> Option<u8> {
    let sample = &text[..text.floor_char_boundary(200_000)];
    let scores = [b',', b'|', b';', b'\t']
        .map(|separator| (score(sample, separator) * if separator == b',' { 2 } else { 3 }, separator));
    scores.into_iter().max_by_key(|score| score.0).filter(|best| best.0 > 0).map(|best| best.1)
}

/// Turns columns that are lined up with spaces into tab-separated ones.
fn spaces_to_tabs(text: &str) -> String {
    let gap = if text.lines().take(SAMPLE_LINES).any(|line| line.trim().contains("  ")) { "  " } else { " " };
    let line = |line: &str| {
        line.split(gap).map(str::trim).filter(|cell| !cell.is_empty()).collect::<Vec<_>>().join("\t") + "\n"
    };
    text.lines().map(line).collect()
}

pub fn read(bytes: &[u8], progress: Progress) -> Result<Sheet, Refusal> {
    let mut text = decode(bytes);
    let start = text.trim_start();
    if text.trim_end_matches('\0').contains('\0') || ["<", "{", "%PDF"].iter().any(|mark| start.starts_with(mark)) {
        return Err(Refusal::NotATable);
    }
    if text.contains('\r') {
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n").into();
    }
    // Excel's `sep=;` line stays as a title row, so that rows keep their numbers.
    let declared = text
        .trim_start_matches('"')
        .strip_prefix("sep=")
        .and_then(|rest| rest.bytes().next())
        .filter(|byte| byte.is_ascii() && *byte != b'\n');
    let found = declared.or_else(|| separator(&text));
    if found.is_none() && !text.contains([';', '\t']) {
        text = spaces_to_tabs(&text).into();
    }
    let separator = found.unwrap_or(if text.contains(';') { b';' } else { b'\t' });

    let mut sheet = Sheet::new(String::new(), Some(separator));
    let (mut reader, mut record) = (reader(&text, separator), csv::StringRecord::new());
    let (mut row, mut width) = (0, 2);
    loop {
        // The reader passes over empty lines, but they count as rows.
        let offset = reader.position().byte() as usize;
        row += text.as_bytes()[offset.min(text.len())..].iter().take_while(|byte| **byte == b'\n').count();
        if !reader.read_record(&mut record).map_err(|error| Refusal::Damaged(error.to_string()))? {
            return Ok(sheet);
        }
        for (column, field) in record.iter().enumerate() {
            let swallowed_row = |line: &str| {
                line.matches(char::from(separator)).count() + 1 >= width && line.contains(|c: char| c.is_ascii_digit())
            };
            if field.contains('\n') && field.lines().skip(1).any(swallowed_row) {
                return Err(Refusal::OpenQuote(row + 1));
            }
            sheet.push(row, column, Cell::Text(field))?;
        }
        (row, width) = (row + 1, record.len().max(2));
        if row % (MAX_ROWS / 50) == 0 {
            progress(row);
        }
    }
}
