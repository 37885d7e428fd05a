//! Text that has a likelier reading than its letter.
//!
//! Over Z/n in one or two variables, the letter holds whenever the operation can take it, since released
//! scripts may mean it, and Z and Q do as Z/n does. Elsewhere only a name holds, if the text spells out its
//! products. Otherwise the other reading does. Either way a warning shows both, unless the user has chosen.

use super::SUPERSCRIPTS;
use super::operand::Spacing;
use super::piece::Piece;
use super::reading::{Choices, Equals, Goal, Lists, Names, Reading};
use super::source::ParseError;
use super::survey::Survey;

/// The characters of the input that a warning quotes.
const QUOTED: usize = 40;

struct Doubt<'a> {
    subject: String,
    /// The flag and the meaning, by the letter and by the other reading.
    readings: [(&'static str, String); 2],
    other: Reading<'a>,
}

type Question = for<'a> fn(&Survey<'a>, &[Piece]) -> Option<Doubt<'a>>;

/// The start of a text, on one line.
fn quoted(text: &str) -> String {
    let start: String = text.chars().take(QUOTED).collect();
    let dots = if start.len() < text.len() { " ..." } else { "" };
    start.split_whitespace().collect::<Vec<_>>().join(" ").replace(char::is_control, "?") + dots
}

/// A name cut before each letter, if the parts could be different variables.
fn parts<'n>(name: &'n str, reading: &Reading) -> Option<Vec<&'n str>> {
    let starts: Vec<usize> = name.match_indices(char::is_alphabetic).map(|(at, _)| at).take(QUOTED).collect();
    let ends = starts.iter().copied().skip(1).chain([name.len()]);
    let parts: Vec<&str> = starts.iter().zip(ends).map(|(&start, end)| &name[start..end]).collect();
    let are_distinct = (1..parts.len()).all(|i| !parts[..i].contains(&parts[i]));
    (are_distinct && parts.len() < QUOTED && reading.can_split(name)).then_some(parts)
}

fn is_known(survey: &Survey, name: &str) -> bool {
    survey.variables.contains_key(name) || survey.reading.is_declared(name)
}

/// `y = x^2`, where y is a variable.
fn equation<'a>(survey: &Survey<'a>, pieces: &[Piece]) -> Option<Doubt<'a>> {
    let is_side = |name: &String| {
        let is_product = |parts: Vec<&str>| parts.iter().all(|part| is_known(survey, part));
        is_known(survey, name) || parts(name, &survey.reading).is_some_and(is_product)
    };
    let name = quoted(&pieces.iter().filter_map(|piece| piece.label()).find(is_side)?);
    Some(Doubt {
        subject: format!("{name} = ..."),
        readings: [
            ("--equals label", "the right side alone".into()),
            ("--equals equation", format!("{name} - (...)")),
        ],
        other: Reading { equals: Equals::Equation, ..survey.reading },
    })
}

/// `[7 -2]`.
fn list<'a>(survey: &Survey<'a>, pieces: &[Piece]) -> Option<Doubt<'a>> {
    let (_, text) =
        pieces.iter().map(|piece| piece.spacing()).find(|&(spacing, _)| spacing == Spacing::Perhaps)?;
    let subject = quoted(text);
    let entries = subject.trim_matches(['[', ']', ' ']);
    Some(Doubt {
        readings: [
            ("--lists commas", format!("the constant {}", entries.replace(" -", " - "))),
            ("--lists spaces", format!("the list [{}]", entries.replace(' ', ", "))),
        ],
        subject,
        other: Reading { lists: Lists::Spaces, ..survey.reading },
    })
}

fn name_doubt<'a>(survey: &Survey<'a>, name: &str, names: Names, factors: Vec<String>) -> Doubt<'a> {
    let flag = if names == Names::Singular { "--names singular" } else { "--names letters" };
    Doubt {
        subject: quoted(name),
        readings: [("--names whole", "one variable".into()), (flag, quoted(&factors.join("*")))],
        other: Reading { names, ..survey.reading },
    }
}

/// `x3+2`. Singular prints so only if every variable is a letter, and then it prints no `^`, no list, no exponent 0
/// or 1, and a `*` only after a coefficient in parentheses.
fn singular<'a>(survey: &Survey<'a>, pieces: &[Piece]) -> Option<Doubt<'a>> {
    let is_short = |text: &str| {
        let follows_coefficient = |(at, _): (usize, &str)| {
            text[..at].ends_with(')') && text[at + 1..].starts_with(char::is_alphabetic)
        };
        !text.contains(['^', ','])
            && !text.contains(SUPERSCRIPTS)
            && text.match_indices('*').all(follows_coefficient)
    };
    let numbered = pieces.iter().zip(&survey.has_numbered_name).filter(|(_, has_name)| **has_name);
    numbered.map(|(piece, _)| piece.text()).all(is_short).then_some(())?;
    let power = |part: &str| match part.split_at_checked(1)? {
        (_, "") => Some(part.to_owned()),
        (letter, exponent) => {
            (exponent != "1" && !exponent.starts_with('0')).then(|| format!("{letter}^{exponent}"))
        }
    };
    let mut doubt = None;
    for name in survey.names().into_iter().filter(|name| name.len() > 1) {
        let factors =
            parts(name, &survey.reading)?.into_iter().map(power).collect::<Option<Vec<String>>>()?;
        if doubt.is_none() && factors.iter().any(|factor| factor.len() > 1) {
            doubt = Some(name_doubt(survey, name, Names::Singular, factors));
        }
    }
    doubt
}

/// `3xy` beside `y`: all parts but one are variables, or the last is the eliminated one, which is not met alone.
fn letters<'a>(survey: &Survey<'a>) -> Option<Doubt<'a>> {
    let absent = survey.reading.goal.eliminated().filter(|&name| !survey.variables.contains_key(name));
    survey.names().into_iter().find_map(|name| {
        let parts = parts(name, &survey.reading).filter(|parts| parts.len() > 1)?;
        let unknown = parts.iter().filter(|part| !is_known(survey, part)).count();
        (unknown <= 1 || parts.len() <= 3 && parts.last().copied() == absent)
            .then(|| name_doubt(survey, name, Names::Letters, parts.into_iter().map(String::from).collect()))
    })
}

/// The survey of the pieces under the reading that holds. `base` has the goal and the generators.
pub fn settled<'a>(
    pieces: &[Piece],
    (base, choices): (Reading<'a>, Choices),
    (wants_modulus, has_quotient): (bool, bool),
    warn: &mut dyn FnMut(String),
) -> Result<Survey<'a>, ParseError> {
    // One list that can only be NTL's speaks for the others.
    let has_spaces = pieces.iter().any(|piece| piece.spacing().0 == Spacing::Yes);
    let lists = choices.lists.or(has_spaces.then_some(Lists::Spaces));
    let (names, equals) = (choices.names.unwrap_or(base.names), choices.equals.unwrap_or(base.equals));
    let reading = Reading { names, equals, lists: lists.unwrap_or(base.lists), ..base };
    let mut survey = Survey::of(pieces, reading, wants_modulus)?;
    let has_products = pieces.iter().any(|piece| piece.text().contains('*'));
    let questions: [(bool, Question); 3] = [
        (choices.names.is_none(), |survey, pieces| singular(survey, pieces).or_else(|| letters(survey))),
        (choices.equals.is_none(), equation),
        (lists.is_none(), list),
    ];
    for (_, question) in questions.into_iter().filter(|&(is_open, _)| is_open) {
        let Some(Doubt { subject, mut readings, other }) = question(&survey, pieces) else { continue };
        let Ok(other) = Survey::of(pieces, other, wants_modulus) else { continue };
        let is_free = has_quotient || matches!(base.goal, Goal::Eliminate(_));
        let is_spelled_out =
            has_products && other.reading.names == Names::Letters && survey.reading.names == Names::Whole;
        if (is_free && !is_spelled_out || survey.misfit().is_some()) && other.misfit().is_none() {
            survey = other;
            readings.reverse();
        }
        let [(_, taken), (flag, left)] = readings;
        warn(format!("`{subject}` is read as {taken}; with {flag} it is {left}"));
    }
    Ok(survey)
}
