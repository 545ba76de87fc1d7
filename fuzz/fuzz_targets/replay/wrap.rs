//! Ways to make a file of the fuzzer's bytes, so that it gets past checksums and syntax.

use std::io::{Cursor, Write};

use zip::{write::SimpleFileOptions, ZipWriter};

type Wrap = fn(&[u8]) -> Vec<u8>;

pub const ALL: [Wrap; 3] = [<[u8]>::to_vec, session, export];

/// A sigrok session. The bytes are its metadata, a zero, and its samples.
pub fn session(bytes: &[u8]) -> Vec<u8> {
    let mut parts = bytes.splitn(2, |&byte| byte == 0);
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    zip.start_file("version", SimpleFileOptions::default())
        .unwrap();
    zip.write_all(b"2").unwrap();
    for name in ["metadata", "logic-1-1"] {
        zip.start_file(name, SimpleFileOptions::default()).unwrap();
        zip.write_all(parts.next().unwrap_or_default()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// Saleae's export of I²C. The bytes are an address and what is written to it, and 0xEE ends each
/// transfer.
pub fn export(bytes: &[u8]) -> Vec<u8> {
    let mut file = Vec::from("Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n");
    let Some((address, written)) = bytes.split_first() else {
        return file;
    };
    let mut id = 0;
    for (index, &byte) in written.iter().enumerate() {
        match byte {
            0xEE => id += 1,
            _ => writeln!(file, "{index}e-3,{id},{address},{byte},Write,ACK").unwrap(),
        }
    }
    file
}
