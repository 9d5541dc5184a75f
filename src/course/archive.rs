//! The files in a zip, within limits. Nothing is written to disk, so a file's path is only a label.

use super::Upload;
use crate::document::Document;
use rawzip::{CompressionMethod, ZipArchive, ZipFileHeaderRecord, ZipSliceArchive};

const MAX_FILES: usize = 20_000;
const MAX_UNPACKED_BYTES: u64 = 128 << 20;

/// What the zips of one folder, or one zip and those within it, may still unpack to.
pub struct Allowance {
    files: usize,
    bytes: u64,
}

impl Default for Allowance {
    fn default() -> Allowance {
        Allowance { files: MAX_FILES, bytes: MAX_UNPACKED_BYTES }
    }
}

/// Lists every file, and unpacks those that are `wanted`. A zip that is refused uses up nothing.
pub fn unpack(zip: &[u8], wanted: impl Fn(&str) -> bool, left: &mut Allowance) -> Result<Vec<Upload>, String> {
    let damaged = |_| "this zip is damaged or cut short".to_string();
    let archive = ZipArchive::from_slice(zip).map_err(damaged)?;
    let records = archive.entries().take(left.files + 1).collect::<Result<Vec<_>, _>>().map_err(damaged)?;
    if records.len() > left.files {
        return Err(format!("this zip goes past the limit of {MAX_FILES} files"));
    }
    let sizes = records.iter().filter(|record| wanted(&path_of(record))).map(|record| record.uncompressed_size_hint());
    let bytes: u64 = sizes.filter(|&size| size <= Document::MAX_BYTES as u64).sum();
    if bytes > left.bytes {
        return Err(format!("unpacked, this zip goes past the limit of {} MB", MAX_UNPACKED_BYTES >> 20));
    }
    *left = Allowance { files: left.files - records.len(), bytes: left.bytes - bytes };
    let upload = |record| {
        let path = path_of(record);
        let bytes = if wanted(&path) { contents(&archive, record) } else { Ok(Vec::new()) };
        Upload { bytes: bytes.map_err(|why| format!("cannot unpack {path}: {why}")), path }
    };
    Ok(records.iter().map(upload).collect())
}

fn path_of(record: &ZipFileHeaderRecord) -> String {
    let path = String::from_utf8_lossy(record.file_path().as_ref()).replace('\\', "/");
    path.trim_start_matches("./").trim_start_matches('/').into()
}

/// Never more bytes than the record declares.
fn contents(archive: &ZipSliceArchive<&[u8]>, record: &ZipFileHeaderRecord) -> Result<Vec<u8>, String> {
    let size = record.uncompressed_size_hint();
    if size > Document::MAX_BYTES as u64 {
        return Err(format!("it is larger than the limit of {} MB", Document::MAX_BYTES >> 20));
    }
    if record.flags().is_encrypted() {
        return Err("it has a password".into());
    }
    let packed = archive.get_entry(record.wayfinder()).map_err(|_| "it is damaged")?.data();
    let bytes = match record.compression_method() {
        CompressionMethod::STORE => Some(packed).filter(|bytes| bytes.len() as u64 == size).map(Vec::from),
        CompressionMethod::DEFLATE => miniz_oxide::inflate::decompress_to_vec_with_limit(packed, size as usize).ok(),
        _ => return Err("it is not compressed with DEFLATE".into()),
    };
    bytes.filter(|bytes| crc32fast::hash(bytes) == record.crc32()).ok_or_else(|| "it is damaged".into())
}
