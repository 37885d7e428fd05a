//! Imports point down the layers of docs/architecture.md, and no two files import each other.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// The folders of the table in docs/architecture.md, row by row.
fn layers() -> Vec<Vec<String>> {
    let page = fs::read_to_string(format!("{ROOT}/docs/architecture.md")).unwrap();
    let rows = page.lines().skip_while(|line| !line.starts_with("| In `src/`")).skip(2);
    let names = |row: &str| {
        row.split('|').nth(1).unwrap().split(',').map(|n| n.trim_matches([' ', '`', '/']).into()).collect()
    };
    rows.take_while(|line| line.starts_with('|')).map(names).collect()
}

/// Each source file below `dir`, by its module's path, with its code outside comments and tests.
fn sources(dir: &Path, module: &[String], all: &mut BTreeMap<Vec<String>, String>) {
    for entry in fs::read_dir(dir).unwrap() {
        let path = entry.unwrap().path();
        let mut inner = module.to_vec();
        inner.extend(
            Some(path.file_stem().unwrap().to_str().unwrap().to_owned()).filter(|name| name != "mod"),
        );
        if path.is_dir() {
            sources(&path, &inner, all);
        } else {
            let text = fs::read_to_string(path).unwrap();
            let code = text.lines().take_while(|line| *line != "#[test]");
            all.insert(inner, code.filter(|line| !line.trim().starts_with("//")).collect());
        }
    }
}

/// The names that follow `prefix` in `code`, alone or first in each item of a list in braces.
fn names_after<'a>(code: &'a str, prefix: &str) -> BTreeSet<&'a str> {
    let first = |item: &'a str| item.trim().split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap();
    let items = |rest: &'a str| match rest.strip_prefix('{') {
        Some(list) => list.split(';').next().unwrap().split(',').collect(),
        None => vec![rest],
    };
    code.split(prefix).skip(1).flat_map(items).map(first).collect()
}

fn library() -> BTreeMap<Vec<String>, String> {
    let mut all = BTreeMap::new();
    sources(&Path::new(ROOT).join("src"), &[], &mut all);
    all.retain(|module, _| !["lib", "tests"].contains(&module[0].as_str()));
    all
}

#[test]
fn imports_point_down() {
    let layers = layers();
    let height = |name: &str| layers.iter().position(|row| row.iter().any(|folder| folder == name));
    for (module, code) in library() {
        let own = height(&module[0]).unwrap_or_else(|| panic!("the table lacks {}", module[0]));
        for name in names_after(&code, "crate::").into_iter().filter(|&name| name != module[0]) {
            assert!(height(name).is_none_or(|other| other > own), "{module:?} imports {name}");
        }
    }
}

/// A folder's `mod.rs` is its door, and is left out.
#[test]
fn no_files_of_a_folder_import_each_other() {
    let library = library();
    let siblings = |module: &Vec<String>| -> Vec<Vec<String>> {
        let parent = &module[..module.len() - 1];
        let names = names_after(&library[module], if module[0] == "command" { "crate::" } else { "super::" });
        let paths = names.into_iter().map(|name| [parent, &[name.to_owned()]].concat());
        paths.filter(|path| path != module && library.contains_key(path)).collect()
    };
    for start in library.keys() {
        let (mut reached, mut pending) = (BTreeSet::new(), siblings(start));
        while let Some(module) = pending.pop() {
            assert_ne!(&module, start, "it imports itself, through some of {reached:?}");
            if reached.insert(module.clone()) {
                pending.extend(siblings(&module));
            }
        }
    }
}
