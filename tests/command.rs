//! The `artres` command as a process: its manual's examples, its statuses, and its terminal.

use std::io::Read;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

const ARTRES: &str = env!("CARGO_BIN_EXE_artres");
/// It would take many seconds.
const LONG_WORK: &str = "artres discriminant -n 2^521-1 '(x^2+3*x+7)^50000+(5*x+1)^99999'";

/// An empty directory for one test.
fn scratch(name: &str) -> PathBuf {
    let dir = Path::new(env!("CARGO_TARGET_TMPDIR")).join("command").join(name);
    let _ = std::fs::remove_dir_all(&dir);
    std::fs::create_dir_all(&dir).unwrap();
    dir
}

fn shell(dir: &Path, line: &str) -> Command {
    let path =
        format!("{}:{}", Path::new(ARTRES).parent().unwrap().display(), std::env::var("PATH").unwrap());
    let mut command = Command::new("sh");
    command.args(["-c", line]).current_dir(dir).env("PATH", path).stdin(Stdio::null());
    command
}

/// The status, and all that a line printed.
fn run(dir: &Path, line: &str) -> (i32, String) {
    let output = shell(dir, &format!("exec 2>&1; {line}")).output().unwrap();
    (output.status.code().unwrap(), String::from_utf8(output.stdout).unwrap())
}

/// In each `console` block, a line after `$ ` prints the lines below it.
#[test]
fn the_manual_runs_as_shown() {
    let (page, dir) = (include_str!("../docs/command.md"), scratch("manual"));
    let blocks = page.split("```console\n").skip(1).map(|rest| rest.split_once("```").unwrap().0);
    let examples: Vec<&str> = blocks.flat_map(|block| block.split("$ ").skip(1)).collect();
    for example in &examples {
        let (line, shown) = example.split_once('\n').unwrap();
        assert_eq!(run(&dir, line).1, shown, "{line}");
    }
    let help = run(&dir, "artres --help").1;
    let operations = help.split("Operations:\n").nth(1).unwrap().lines().take_while(|line| !line.is_empty());
    for operation in
        operations.filter_map(|line| line.split_whitespace().next()).filter(|&name| name != "help")
    {
        assert!(
            examples.iter().any(|example| example.contains(&format!("artres {operation} "))),
            "{operation}"
        );
    }
}

#[test]
fn operands_come_from_arguments_files_and_standard_input() {
    let dir = scratch("operands");
    run(&dir, "echo '-x-2' >f.txt; echo 'x^3' >g; cat f.txt g >both.txt; echo 10^3 >n.txt");
    for line in [
        "artres resultant -n 1000 -x-2 x^3",
        "artres -n 1000 resultant -x-2 x^3 --threads 2",
        "artres resultant -x-2 -n1000 x^3",
        "artres resultant -x-2 'Mod(x^3, 1000)'",
        "artres resultant -n 1000 -- -n-2 n^3",
        "artres resultant -n @n.txt f.txt @g",
        "artres resultant -n 1000 both.txt",
        "artres resultant -n 1000 <both.txt",
        "artres resultant -n 1000 - - <both.txt",
        "artres resultant -n 1000 - x^3 <f.txt",
        "artres resultant -n 1000 -x-2 <g",
    ] {
        assert_eq!(run(&dir, line), (0, "8\n".into()), "{line}");
    }
    assert!(run(&dir, "artres discriminant -n 5 g").1.contains("the file is @g"));
}

#[test]
fn failures_have_a_status_and_a_cause() {
    let dir = scratch("failures");
    for (line, status, cause) in [
        ("artres invmod -n 4 2 x", 1, "not invertible"),
        ("artres resultant x x", 2, "-n"),
        ("artres resultant -n -5 x x", 2, "at least 1"),
        ("artres resultant -n 5", 2, "standard input, line 1, column 1: the input is empty"),
        ("artres resultant -n 5 @none x", 2, "cannot read none"),
        ("artres resultant -n 5 @. x", 2, "cannot read ."),
        ("artres resultant -n 5 --degrees 1,1 x^2 x", 2, "formal degree"),
        ("artres discriminant -n 5 --verbose", 2, "no such option"),
        ("artres discriminant -n 8 'Mod(x, 12)'", 2, "multiple of n"),
        ("artres discriminant -n 5 </dev/zero", 2, "bytes"),
        ("artres discriminant -n 5 x >/dev/full", 3, "cannot write"),
    ] {
        let found = run(&dir, line);
        assert!(found.0 == status && found.1.contains(cause), "{line}: {found:?}");
    }
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let line = "{ artres mul -n 1009 '(x+1)^99999' 'x+2'; echo \"status $?\" >&2; } | head -c 0";
    assert_eq!(run(&scratch("pipe"), line).1, "status 141\n");
}

/// `script` gives it a terminal, on which the test types Ctrl-C once progress shows.
#[test]
fn a_terminal_shows_progress_and_ctrl_c_stops_it() {
    let mut command =
        shell(&scratch("terminal"), "exec script --quiet --return --command \"exec $WORK\" /dev/null");
    let mut child =
        command.env("WORK", LONG_WORK).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let (mut screen, mut shown) = (child.stdout.take().unwrap(), Vec::new());
    while !shown.ends_with(b"% after ") {
        let mut byte = [0];
        screen.read_exact(&mut byte).unwrap_or_else(|_| panic!("no progress: {}", shown.escape_ascii()));
        shown.extend(byte);
    }
    let mut keyboard = child.stdin.take().unwrap();
    std::io::Write::write_all(&mut keyboard, b"\x03").unwrap();
    let status = child.wait().unwrap();
    assert_eq!(status.code(), Some(128 + libc::SIGINT));
}
