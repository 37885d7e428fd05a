//! The command's parser: spellings, encodings, wrapping, positions and limits.

use artres::text::{MAX_DIGITS, MAX_NESTING, ParseError, Source, read};
use artres::{Poly, Zmod};

fn ring() -> Zmod {
    Zmod::new(1000).unwrap()
}

fn poly(coefficients: &[i64]) -> Poly {
    ring().poly(coefficients.iter().copied()).unwrap()
}

fn parse(text: impl AsRef<[u8]>, count: usize) -> Result<Vec<Poly>, ParseError> {
    read(text.as_ref(), count, &ring())
}

fn modulus(text: &str) -> Result<String, ParseError> {
    Ok(Source::decode("n", text.as_bytes())?.split(1)?[0].modulus()?.modulus().to_string())
}

#[test]
fn spellings_agree() {
    for text in [
        "3*x^2 - 2*x + 1",
        "3*t**2 + (-2)*t + 1",
        "3x^2-2x+1",
        "1 - 2 alpha_1 + 3 alpha_1 ^ 2",
        "3θ² − 2·θ + 1",
        "3×x²\u{a0}–\u{a0}２x + 1",
        "Mod(3, 1000)*x^2 + Mod(998, 1000)*x + Mod(1, 1000)",
        "Mod(3*x^2 - 2*x + 1, 10^3)",
        "Mod(1, 1000)*(Mod(3, 3000)*x^2 - 2*x + 1)",
        "%12 = \u{1b}[0;35m3*x^2 - 2*x + 1\u{1b}[0m",
        "# a comment; in Latin-1 or not\nf = 3*x^2 - 2*x + 1; \\\\ another",
        "(x - 1)^2 + 2(x + 1)(x - 1) + 2",
        "-x^2 + 4*x*x - --2*x + x^0 + 0x^7",
        "x^2/667 - 2x + 3^-1*3",
        "0x3*x^2 - 2*x + 0x3E9",
        "3*x^2^1 - 2*x + 100000000000000000000000000000000000000001",
        "[1, -2, 3]",
        "[1,998,3,0,]",
        "[Mod(1, 1000), Mod(998, 1000), Mod(3, 1000)]~",
        "3 1000  1 998 3",
        "3 1000\n1\n998\n3",
        "3  1 -2 3",
    ] {
        assert_eq!(parse(text, 1).unwrap_or_else(|error| panic!("{error}")), [poly(&[1, -2, 3])], "{text}");
    }
    for text in ["0", "[]", "0 1000", "x - x", "Mod(0, 1000)", "(x - x)*(x + 1)", "[]~", "0*x*0"] {
        assert_eq!(parse(text, 1).unwrap(), [poly(&[])], "{text}");
    }
    assert_eq!(parse("1  -7; 3  - 1", 2).unwrap(), [poly(&[-7]), poly(&[2])]);
}

fn rows(text: &str, outer: &str) -> Result<Vec<Poly>, ParseError> {
    Source::decode("F", text.as_bytes())?.split(1)?[0].rows(&ring(), outer, &mut None)
}

#[test]
fn two_variables_give_rows() {
    for text in
        ["(x + 2y)^2 - y", "x^2 + 4*y*x + (4*y^2 - y)", "4*y**2 + (Mod(4, 1000)*x - 1)*y + x²*(y^9*x^9)^0"]
    {
        assert_eq!(rows(text, "y").unwrap(), [poly(&[0, 0, 1]), poly(&[-1, 4]), poly(&[4])], "{text}");
        assert_eq!(rows(text, "x").unwrap(), [poly(&[0, -1, 4]), poly(&[0, 4]), poly(&[1])], "{text}");
    }
    for text in ["[1, 2]", "2  1 2", "2t + 1"] {
        assert_eq!(rows(text, "y").unwrap(), [poly(&[1, 2])], "{text}");
    }
    assert_eq!(rows("[]", "y").unwrap(), [poly(&[])]);
    // GP cuts lines within numbers, and sorts by x first.
    let wrapped = "100*y*x^2 + 001*x^2 + 1\n23*y^2*x + 400*y + 500\n";
    assert_eq!(rows(wrapped, "y").unwrap(), [poly(&[500, 0, 1]), poly(&[400, 0, 100]), poly(&[0, 123])]);
    for (text, cause) in [
        ("x + y + z", "neither `x` nor `z` is `y`"),
        ("x/y", "only a constant"),
        ("[1, y]", "degree"),
        ("y^65537", "degree in `y`"),
        ("x^9999 * y^9999", "degree"),
        ("(x^9999999)^9999999 + y", "degree"),
    ] {
        assert!(rows(text, "y").unwrap_err().to_string().contains(cause), "{text}");
    }
}

#[test]
fn moduli_are_integer_expressions() {
    for (text, value) in [
        ("2^64", 1u128 << 64),
        ("2**127 - 1", (1 << 127) - 1),
        ("2^2^3", 256),
        ("-2^2 + 5", 1),
        ("(-2)^3*(1 - 2)", 8),
        ("(3^41 - 1)/2", (3u128.pow(41) - 1) / 2),
        ("0xFFFFFFFFFFFFFFFFFF", (1 << 72) - 1),
    ] {
        assert_eq!(modulus(text).unwrap(), value.to_string(), "{text}");
    }
    for text in
        ["0", "-7", "7/2", "1/0", "2^-1", "p", "1e9", "1,000", "2^1048576", "9^9^9", "(9^99999)^99999"]
    {
        assert!(modulus(text).is_err(), "{text}");
    }
    assert!(modulus("2^1048576 - 1").is_ok());
}

#[test]
fn encodings_and_line_ends_change_nothing() {
    let expected = [poly(&[1, -2, 3]), poly(&[5, -1])];
    for end in ["\n", "\r\n", "\r", "\n\n \n", " \t\r\n"] {
        for mark in ["", "\u{feff}"] {
            let text = format!("{mark}3*x^2 − 2*x + 1{end}-x + 5{end}");
            let encodings: [Vec<u8>; 5] = [
                text.bytes().collect(),
                text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
                text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
                text.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
                text.chars().flat_map(|c| u32::from(c).to_be_bytes()).collect(),
            ];
            for bytes in encodings {
                assert_eq!(parse(&bytes, 2).unwrap(), expected, "{bytes:?}");
            }
        }
    }
}

/// The text, cut at a fixed width, cut with backslashes, and wrapped at its spaces.
fn wrappings(text: &str, width: usize) -> [String; 3] {
    let lines: Vec<_> = text.as_bytes().chunks(width).map(|line| str::from_utf8(line).unwrap()).collect();
    let mut wrapped = String::new();
    for word in text.split_inclusive(' ') {
        if wrapped.rsplit('\n').next().unwrap().len() + word.len() > width {
            wrapped = format!("{}\n", wrapped.trim_end());
        }
        wrapped += word;
    }
    [lines.join("\n"), lines.join("\\\n"), wrapped]
}

#[test]
fn wrapping_changes_nothing() {
    let coefficients: Vec<i64> = (1..40).map(|i| i * i * 7919 - 500_000).collect();
    let f = poly(&coefficients);
    let row = coefficients.iter().map(|c| c.abs().to_string()).collect::<Vec<_>>().join(" ");
    let sizes = poly(&coefficients.iter().map(|c| c.abs()).collect::<Vec<_>>());
    let spellings = [
        (f.display("alpha").to_string().replace('^', "**"), &f),
        (format!("{coefficients:?}"), &f),
        (format!("39 1000  {row}"), &sizes),
    ];
    let long_header = Source::decode("f", b"2 100000000000000000000000000\n7 1").unwrap();
    assert_eq!(long_header.split(1).unwrap()[0].polynomial(&ring(), &mut None).unwrap(), poly(&[7, 1]));
    for (text, expected) in &spellings {
        for width in 20..100 {
            for (kind, wrapped) in wrappings(text, width).iter().enumerate() {
                assert_eq!(&parse(wrapped, 1).unwrap()[0], *expected, "{wrapped}");
                let both = [(*expected).clone(), (*expected).clone()];
                assert_eq!(parse(format!("{wrapped};\n{wrapped}"), 2).unwrap(), both, "{wrapped}");
                match parse(format!("{wrapped}\n{wrapped}"), 2) {
                    Ok(found) => assert_eq!(found, both, "{wrapped}"),
                    // If the last line is as full as the others, nothing shows that it is the last.
                    Err(error) => assert!(kind == 0 && text.len() % width == 0, "{error}\n{wrapped}"),
                }
            }
        }
    }
}

#[test]
fn faults_have_a_position_and_a_cause() {
    for (text, count, line, column, cause) in [
        ("", 1, 1, 1, "empty"),
        ("x^2 + * 3", 1, 1, 7, "found `*`"),
        ("θ +\n\n  (θ + 1", 1, 3, 9, "found the end"),
        ("x + y", 1, 1, 5, "second variable"),
        ("x + 1\ny", 2, 2, 1, "second variable"),
        ("x^2 + 1\n3*x + 5", 1, 2, 1, "found a number"),
        ("x^2 + 1\nx + 5", 1, 2, 1, "found a name"),
        ("x^4 + 5*x^3 + x^2 + 11\n3*x^2 + 5", 1, 2, 1, "second polynomial"),
        ("x + 1", 2, 1, 6, "second polynomial"),
        ("x\nx + 1\nx + 2", 2, 3, 1, "put `;`"),
        ("x; x; x", 2, 1, 7, "too many"),
        ("x + 1e5", 1, 1, 5, "whole number"),
        ("x + 1_000", 1, 1, 5, "whole number"),
        ("x + 2.5", 1, 1, 5, "whole number"),
        ("1/3x", 1, 1, 4, "ambiguous"),
        ("x/2", 1, 1, 2, "no inverse"),
        ("x^-1", 1, 1, 2, "only a constant"),
        ("2^x", 1, 1, 3, "must be an integer"),
        ("system(x)", 1, 1, 1, "only function"),
        ("Mod(1, 12)*x + Mod(1, 8)", 1, 1, 23, "multiple of n"),
        ("Mod(1, 0)", 1, 1, 8, "at least 1"),
        ("[1, x]", 1, 1, 5, "without a variable"),
        ("2 5 1 1", 1, 1, 3, "[c0, c1, ...]"),
        ("3 12  1 2", 1, 1, 10, "has 2"),
        ("1 12  1 2", 1, 1, 9, "has more"),
    ] {
        let error = parse(text, count).unwrap_err();
        assert!(
            (error.line, error.column) == (line, column) && error.message.contains(cause),
            "{text}: {error}"
        );
    }
    assert!(parse(b"x \x96 1", 1).unwrap_err().message.contains("not UTF-8"));
}

#[test]
fn limits_are_kept() {
    let nested = |depth: usize| format!("{}x{}", "(".repeat(depth), ")".repeat(depth));
    assert!(parse(nested(MAX_NESTING), 1).is_ok());
    assert_eq!(parse(format!("{}x", "-".repeat(100_001)), 1).unwrap(), [poly(&[0, -1])]);
    for (text, cause) in [
        (nested(MAX_NESTING + 1), "nesting"),
        ("Mod(".repeat(100_000), "nesting"),
        ("1^".repeat(100_000), "nesting"),
        ("x^16777217".into(), "exponent"),
        ("x^9^9^9^9".into(), "exponent"),
        ("x^16777216*x".into(), "degree"),
        ("(x^5000)^5000".into(), "degree"),
        ("99999999999999999999999 5  1".into(), "degree"),
        ("Mod(1, 2^6400)*x^1000000".into(), "words"),
        ("(x + 1)^16777216".into(), "too large"),
        ("(x^16777215 + 1)*(x + 1)".into(), "too large"),
        ("(x + 1)*".repeat(100_000), "too large"),
        ("1".repeat(MAX_DIGITS + 1), "digits"),
    ] {
        let error = parse(&text, 1).unwrap_err();
        assert!(error.message.contains(cause), "{text:.40}: {error}");
    }
}
