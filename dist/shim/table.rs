//! A table is keys and values, each ended by a NUL. A key may repeat.

use std::ffi::{OsStr, OsString};
use std::path::Path;

use crate::system;

pub struct Table {
    pub rows: Vec<(String, OsString)>,
}

impl Table {
    /// Empty where the file cannot be read.
    pub fn read(file: &Path) -> Table {
        Table::parse(&std::fs::read(file).unwrap_or_default())
    }

    pub fn parse(bytes: &[u8]) -> Table {
        let (mut rows, mut key, mut start) = (Vec::new(), None, 0);
        for end in 0..bytes.len() {
            if bytes[end] == 0 {
                match key.take() {
                    None => key = Some(String::from_utf8_lossy(&bytes[start..end]).into_owned()),
                    Some(key) => rows.push((key, system::text_of(&bytes[start..end]))),
                }
                start = end + 1;
            }
        }
        Table { rows }
    }

    pub fn first(&self, wanted: &str) -> Option<&OsStr> {
        for (key, value) in &self.rows {
            if key == wanted {
                return Some(value);
            }
        }
        None
    }

    pub fn has(&self, wanted: &str, text: &OsStr) -> bool {
        for (key, value) in &self.rows {
            if key == wanted && value == text {
                return true;
            }
        }
        false
    }
}

pub fn add_row(bytes: &mut Vec<u8>, key: &str, value: &OsStr) {
    for field in [key.as_bytes(), &system::bytes_of(value)] {
        bytes.extend_from_slice(field);
        bytes.push(0);
    }
}
