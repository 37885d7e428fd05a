//! Printing results.

use artres::{Integer, Poly};
use clap::ValueEnum;
use std::io::{self, BufWriter, Write};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Format {
    /// 3*x^2 + 1, for GP and Sage
    Plain,
    /// Mod(3*x^2 + 1, 12), for GP
    Mod,
    /// [1, 0, 3], constant term first, for Python and JSON
    List,
    /// 3 12  1 0 3, with one result a line
    Flint,
}

pub enum Value {
    Element(Integer),
    /// An integer that is not taken modulo n.
    Count(Integer),
    Poly(Poly),
    Vector(Vec<Value>),
}

pub struct Style<'a> {
    format: Format,
    modulus: &'a Integer,
    variable: &'a str,
}

impl<'a> Style<'a> {
    pub fn new(format: Format, modulus: &'a Integer, variable: Option<&'a str>) -> Self {
        // GP reads no other names.
        let is_readable = |name: &&str| name.is_ascii() && !name.starts_with('_');
        Self { format, modulus, variable: variable.filter(is_readable).unwrap_or("x") }
    }

    pub fn print(&self, value: &Value) -> io::Result<()> {
        let mut out = BufWriter::new(io::stdout().lock());
        self.write(&mut out, value)?;
        writeln!(out)?;
        out.flush()
    }

    fn write<W: Write>(&self, out: &mut W, value: &Value) -> io::Result<()> {
        let Self { format, modulus: n, variable } = *self;
        let coefficient = |out: &mut W, c: Integer| write!(out, "{c}");
        match (value, format) {
            (Value::Element(a), Format::Mod) => write!(out, "Mod({a}, {n})"),
            (Value::Element(a) | Value::Count(a), _) => write!(out, "{a}"),
            (Value::Poly(f), Format::Plain) => write!(out, "{}", f.display(variable)),
            (Value::Poly(f), Format::Mod) => write!(out, "Mod({}, {n})", f.display(variable)),
            (Value::Poly(f), Format::List) => joined(out, ["[", ", ", "]"], f.coefficients(), coefficient),
            (Value::Poly(f), Format::Flint) => {
                write!(out, "{} {n}", f.coefficients().len())?;
                let gap = if f.degree().is_some() { "  " } else { "" };
                joined(out, [gap, " ", ""], f.coefficients(), coefficient)
            }
            (Value::Vector(values), _) => {
                let marks = if format == Format::Flint { ["", "\n", ""] } else { ["[", ", ", "]"] };
                joined(out, marks, values.iter(), |out, value| self.write(out, value))
            }
        }
    }
}

fn joined<W: Write, T>(
    out: &mut W,
    [open, separator, close]: [&str; 3],
    items: impl Iterator<Item = T>,
    write: impl Fn(&mut W, T) -> io::Result<()>,
) -> io::Result<()> {
    out.write_all(open.as_bytes())?;
    for (i, item) in items.enumerate() {
        out.write_all(if i == 0 { b"" } else { separator.as_bytes() })?;
        write(out, item)?;
    }
    out.write_all(close.as_bytes())
}
