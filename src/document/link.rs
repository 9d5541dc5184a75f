//! Documents in the fragment of a URL: `share=VERSION.LENGTH.PAYLOAD.CHECKSUM`, or `code=JAVA` written by hand.

use super::{Document, Project};
use crate::input::{Error, File};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::inflate::TINFLStatus;
use percent_encoding::percent_decode_str;

const VERSION: u32 = 1;
const CHECKSUM_DIGITS: usize = 8;

impl Document {
    /// The part of a link after its `#`. It ends in a letter or a digit, which mail clients do not drop.
    pub fn to_fragment(&self) -> Result<String, Error> {
        self.validate()?;
        pack(&self.to_json())
    }

    /// Reads a whole link, or its fragment with or without the `#`. `None` if it is of neither form. As with
    /// [`Document::from_json`], the workspace in it must be of format 1.
    pub fn from_link(link: &str) -> Result<Option<Document>, Error> {
        read(link, Document::new, Document::from_json)
    }
}

impl Project {
    /// As [`Document::to_fragment`].
    pub fn to_fragment(&self) -> Result<String, Error> {
        self.document.validate()?;
        pack(&self.to_json())
    }

    /// Reads a link of any format. Bare code makes a new workspace, which is strict.
    pub fn from_link(link: &str) -> Result<Option<Project>, Error> {
        read(link, Project::new, Project::from_json)
    }
}

fn pack(json: &str) -> Result<String, Error> {
    if json.len() > Document::MAX_BYTES {
        return Err(Document::too_large());
    }
    let payload = URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec(json.as_bytes(), 9));
    Ok(format!("share={VERSION}.{}.{payload}.{}", payload.len(), checksum(&payload)))
}

fn read<T>(link: &str, new: fn(&str, Vec<File>) -> T, parse: fn(&str) -> Result<T, Error>) -> Result<Option<T>, Error> {
    let link = link.trim();
    let bare = link.starts_with("share=") || link.starts_with("code=");
    let fragment = link.split_once('#').filter(|_| !bare).map_or(link, |(_, fragment)| fragment);
    if let Some(code) = fragment.strip_prefix("code=") {
        Ok(Some(new("Linked program", vec![from_code(code)?])))
    } else {
        fragment.strip_prefix("share=").map(|packed| parse(&unpack(packed)?)).transpose()
    }
}

fn checksum(payload: &str) -> String {
    format!("{:08x}", crc32fast::hash(payload.as_bytes()))
}

fn from_code(code: &str) -> Result<File, Error> {
    let text = percent_decode_str(code).decode_utf8();
    let text = text.map_err(|_| Error("the code in this link is cut short, or is not percent-encoded UTF-8".into()))?;
    if text.len() > Document::MAX_BYTES {
        return Err(Document::too_large());
    }
    Ok(File { name: "Main.java".into(), text: text.into_owned() })
}

fn unpack(packed: &str) -> Result<String, Error> {
    let damaged = || Error("this link is damaged: some of its characters were changed".into());
    let cut_short = |detail: &str| Error(format!("this link is cut short{detail}. Copy all of it, or ask for a file"));
    // Mail clients wrap long lines, and quote them with `>`.
    let packed = percent_decode_str(packed).decode_utf8_lossy().replace(|c: char| c.is_whitespace() || c == '>', "");

    let (version, rest) = packed.split_once('.').ok_or_else(|| cut_short(""))?;
    match version.parse::<u32>() {
        Ok(VERSION) => {}
        Ok(version) if version > VERSION => {
            return Err(Error(format!("this link is from a newer version of Lacuna (format {version})")));
        }
        _ => return Err(damaged()),
    }
    let (length, rest) = rest.split_once('.').ok_or_else(|| cut_short(""))?;
    let length: usize = length.parse().map_err(|_| damaged())?;
    let whole = length.checked_add(1 + CHECKSUM_DIGITS).ok_or_else(damaged)?;
    match whole.saturating_sub(rest.len()) {
        0 => {}
        1 => return Err(cut_short(": 1 character is missing")),
        missing => return Err(cut_short(&format!(": {missing} characters are missing"))),
    }
    // What follows the checksum is the punctuation of the sentence that the link stood in.
    let (payload, sum) = rest.get(..length).zip(rest.get(length..whole)).ok_or_else(damaged)?;
    if sum.strip_prefix('.') != Some(&checksum(payload)) {
        return Err(damaged());
    }
    let compressed = URL_SAFE_NO_PAD.decode(payload).map_err(|_| damaged())?;
    let json = miniz_oxide::inflate::decompress_to_vec_with_limit(&compressed, Document::MAX_BYTES)
        .map_err(|error| if error.status == TINFLStatus::HasMoreOutput { Document::too_large() } else { damaged() })?;
    String::from_utf8(json).map_err(|_| damaged())
}
