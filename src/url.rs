//! The addresses that pages and stylesheets refer to files by.

use std::path::{Path, PathBuf};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::paths;

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_');

/// Whether an address has a scheme or a host, and so names no file of the application.
pub fn is_external(address: &str) -> bool {
    let is_scheme = |scheme: &str| scheme.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '-');
    address.starts_with("//") || address.split_once(':').is_some_and(|(scheme, _)| is_scheme(scheme))
}

/// The files that `address` may mean when `owner` refers to it, the likeliest first.
pub fn candidates(root: &Path, owner: &Path, address: &str) -> Vec<PathBuf> {
    let path = decoded_path(address);
    if is_external(address) || path.is_empty() {
        return Vec::new();
    }
    let Some(from_site) = path.strip_prefix('/') else {
        return vec![paths::tidy(&owner.with_file_name(path))];
    };
    // The server decides where the site begins, so leading folders of the address are dropped until one fits.
    let rests = from_site.match_indices('/').map(|(at, _)| &from_site[at + 1..]);
    let within = std::iter::once(from_site).chain(rests).filter(|rest| paths::is_contained(rest));
    within.map(|rest| root.join(rest)).collect()
}

pub fn file_name(address: &str) -> String {
    decoded_path(address).rsplit('/').next().unwrap_or_default().to_lowercase()
}

pub fn encode(path: &str) -> String {
    utf8_percent_encode(path, ESCAPED).to_string()
}

fn decoded_path(address: &str) -> String {
    let path = address.split(['?', '#']).next().unwrap_or_default();
    percent_decode_str(path).decode_utf8_lossy().replace('\\', "/")
}
