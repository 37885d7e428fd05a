//! Spellings, encodings, wrapping, positions and limits.

use super::{modulus, parse, poly, unaided};
use artres::text::{Goal, MAX_DIGITS, MAX_NESTING};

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
        "3  1 -6/3 3/1001",
        "[1 998 3]",
        "[ 1 -2  3]",
        "{1, -2, 3}",
        "Out[12]= 1 - 2 x + 3 x^2",
        "Out[3]//InputForm= 1 - 2*x + 3*x^2",
        "1 + x (-2 + 3 x)",
        "f := 3*x^2-2*x+1;",
        "> f := 3*x[1]^2-2*x[1]+1:",
        "f(x) = 3x^2 - 2x + 1",
        "3*$.1^2 - 2*$.1 + 1",
        "3*P.1^2 + 998*P.1 + 1",
        "Poly(3*x**2 - 2*x + 1, x, domain='ZZ')",
        "Poly(3*x**2 - 2*x + 1, x, modulus=1000)",
        "// Singular's long form\npoly f = 3*xx^2-2*xx+1; // and a comment",
        "_[1]=3*x^2-2*x+1",
        "```text\n3*x(1)^2-2*x(1)+1\n```",
        "(%o2) 3*x^2-2*x+1",
        "sage: 3*xbar^2 + 998*xbar + 1",
        "3 x^{2} - 2 x + 1",
        r"$3\,{x}^{2}-2\cdot x+1$",
        r"\[ \frac{9}{3} \theta_{1}^{2} - 2 \left(\theta_{1} - 1\right) - 1 \pmod{1000} \]",
        "9/3x^2 - 2x + 1 mod 1000",
        "3x^2 = 2x - 1 (mod 3000)",
        "3*x^2 + 1 == 2*x",
        "(3 + O(10^3))*x^2 + (8 + 9*10 + 9*10^2 + O(10^4))*x + 1 + O(10^3)",
        "   2\n3 x  - 2 x + 1",
        "   2          \n3⋅x  - 2⋅x + 1",
        "                     2\nOut[1]= 1 - 2 x + 3 x\n",
        "             2\n(%o1) (x - 1)\n\n      2\n + 2 x",
    ] {
        assert_eq!(parse(text, 1).unwrap_or_else(|error| panic!("{error}")), [poly(&[1, -2, 3])], "{text}");
    }
    for text in [
        "0",
        "[]",
        "0 1000",
        "x - x",
        "Mod(0, 1000)",
        "(x - x)*(x + 1)",
        "[]~",
        "0*x*0",
        "{}",
        "(x - x)^9999999999999",
    ] {
        assert_eq!(parse(text, 1).unwrap(), [poly(&[])], "{text}");
    }
    assert_eq!(parse("1  -\n6/3; [1, 1000 - 3 + 1 - 2\n0]", 2).unwrap(), [poly(&[-1]), poly(&[1, -22])]);
    assert_eq!(parse("1  -7; 3  - 1", 2).unwrap(), [poly(&[-7]), poly(&[2])]);
}

#[test]
fn two_polynomials_share_a_text() {
    for text in [
        "x^2 + 1, 2*x",
        "x^2+1,2*x",
        "[x^2 + 1, 2*x]",
        "(x^2 + 1, Mod(2, 1000)*x)",
        "{1, 0, 1}, {0, 2}",
        "{1, 0,\n 1}\n{0, 2}",
        "[[1, 0, 1], [0, 2]]",
        "[1 0 1]\n[0 2]",
        "f := x^2 + 1; g := 2*x;",
        " 2\nx  + 1\n\n2 x",
    ] {
        assert_eq!(parse(text, 2).unwrap(), [poly(&[1, 0, 1]), poly(&[0, 2])], "{text}");
    }
    // Neither constant is an exponent.
    assert_eq!(parse(" 5\nx + 1", 2).unwrap(), [poly(&[5]), poly(&[1, 1])]);
    assert_eq!(parse(" 5\nf = x", 2).unwrap(), [poly(&[5]), poly(&[0, 1])]);
    assert_eq!(parse("5\nx^2 + x", 2).unwrap(), [poly(&[5]), poly(&[0, 1, 1])]);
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
        (f.replace('x', "alpha").replace('^', "**"), &f),
        (format!("{coefficients:?}"), &f),
        (format!("39 1000  {row}"), &sizes),
    ];
    assert_eq!(parse("2 100000000000000000000000000\n7 1", 1).unwrap(), [poly(&[7, 1])]);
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
        ("x/3y", 1, 1, 4, "ambiguous"),
        ("1/3(x + 1)", 1, 1, 4, "ambiguous"),
        ("x + 1,000", 2, 1, 6, "group digits"),
        ("7, -2", 1, 1, 2, "[c0, c1, ...]"),
        ("x^9 + ... + 1", 1, 1, 7, "cut short"),
        ("x + Sqrt[2]", 1, 1, 5, "`Sqrt[` is a call"),
        ("Poly(y + 1, x, domain='ZZ[y]')", 1, 1, 13, "second variable"),
        ("1 mod 5*x + 2 mod 5", 1, 1, 9, "comes once"),
        ("x//2", 1, 1, 3, "found `/`"),
        (r"x + \sqrt{2}", 1, 1, 5, r"TeX's `\sqrt`"),
        ("x + sin (x)", 1, 1, 5, "`sin(` is a call"),
        ("[100 200 300 400 500 600\n700]", 1, 2, 1, "rest of a number"),
        ("x + O(10^2)", 1, 1, 7, "not known modulo n"),
        ("3\n-x  + 2 x + 7", 1, 1, 1, "two-dimensional"),
        ("3\n-7 + 2 x - x", 1, 1, 1, "two-dimensional"),
        (" 2    >\nx  + 1 >\n\n>\n> 2", 1, 1, 1, "two-dimensional"),
        (" x\n---\n 3", 1, 2, 1, "two-dimensional"),
        (" 2\nx    1\n-- + -\n3    7", 1, 3, 1, "two-dimensional"),
        ("x\n- + 1\n3", 1, 2, 1, "two-dimensional"),
        ("x\n─ + 1\n3", 1, 2, 1, "two-dimensional"),
        ("x/2", 1, 1, 2, "no inverse"),
        ("x^-1", 1, 1, 2, "only a constant"),
        ("2^x", 1, 1, 3, "must be an integer"),
        ("system(x)", 1, 1, 1, "only function"),
        ("Mod(1, 1000)*x + Mod(1, 8)", 1, 1, 25, "multiple of n"),
        ("[1, x]", 1, 1, 5, "without a variable"),
        ("2 5 1 1", 1, 1, 3, "[c0, c1, ...]"),
        ("3 1000  1 2", 1, 1, 12, "has 2"),
        ("1 1000  1 2", 1, 1, 11, "has more"),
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
    assert!(unaided(Goal::One, "Mod(1, 2^6400)*x^1000000").unwrap_err().message.contains("words"));
    for (text, cause) in [
        (nested(MAX_NESTING + 1), "nesting"),
        ("Mod(".repeat(100_000), "nesting"),
        ("1^".repeat(100_000), "nesting"),
        ("x^16777217".into(), "degree"),
        ("[".repeat(100_000), "nesting"),
        ("{".repeat(100_000), "nesting"),
        ("x^9^9^9^9".into(), "too large"),
        ("x^2^64".into(), "exponent"),
        ("x^16777216*x".into(), "degree"),
        ("(x^5000)^5000".into(), "degree"),
        ("99999999999999999999999 5  1".into(), "degree"),
        ("(x + 1)^16777216".into(), "too large"),
        ("(x + 1)^9999*(x^9999 + 1)^999".into(), "too large"),
        ("(x + 1)*".repeat(100_000) + "x", "too large"),
        ("1".repeat(MAX_DIGITS + 1), "digits"),
    ] {
        let error = parse(&text, 1).unwrap_err();
        assert!(error.message.contains(cause), "{text:.40}: {error}");
    }
}
