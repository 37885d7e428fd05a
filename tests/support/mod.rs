//! What the tests of the Rust API and of the command share.

use std::io::Write;
use std::process::{Command, Stdio};

/// Holds the operations that a surface was found to have to the table in docs/operations.md.
pub fn check_operations(surface: &str, found: &[String]) {
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/hosts/support/operations.py");
    let mut child = Command::new("python3").args([script, surface]).stdin(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(found.join("\n").as_bytes()).unwrap();
    assert!(child.wait().unwrap().success(), "{surface} differs from the table");
}
