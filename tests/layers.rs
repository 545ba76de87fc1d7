//! Each of the library's modules imports only from the layers that docs/architecture.md allows it.

use std::{fs, path::Path};

/// A layer may use those before it.
const STACK: &[&str] = &[
    "error",
    "hash",
    "align",
    "instruction",
    "quantity",
    "charset",
    "module",
    "fixed",
    "protocol",
    "screen",
    "widget",
    "input",
    "menu",
    "bus",
    "small",
    "driver",
    "display",
    "detect",
];

fn may_use(layer: &str, other: &str) -> bool {
    let height = |name| STACK.iter().position(|&entry| entry == name);
    match layer {
        "segment" => matches!(other, "segment" | "align"),
        // Only to draw the glass that a user describes, and to name the fonts' glyphs.
        "sim" => matches!(other, "sim" | "segment" | "charset"),
        "replay" => matches!(other, "replay" | "sim"),
        _ => height(other).is_some() && height(other) <= height(layer),
    }
}

/// The layer behind a name at the crate's root: the one that `lib.rs` exports it from.
fn layer_of(name: &str) -> &str {
    let statements = include_str!("../src/lib.rs").split(';');
    let exports = statements.filter_map(|line| line.split_once("pub use ")?.1.split_once("::"));
    for (layer, names) in exports {
        let mut names = names.split(|c: char| !c.is_alphanumeric());
        if names.any(|exported| exported == name) {
            return layer;
        }
    }
    match name {
        "codes" | "font" | "glyph" | "rom" => "charset",
        "forward_wiring" => "bus",
        helper_macro if helper_macro.starts_with("__") => "charset",
        module => module,
    }
}

/// The first name of each path that starts at the crate's root.
fn roots(source: &str) -> Vec<String> {
    let lines = source.lines().filter(|line| !line.trim().starts_with("//"));
    let code = lines
        .collect::<String>()
        .replace(" for ", ";")
        .replace(' ', "");
    let name = |path: &str| {
        path.chars()
            .take_while(|&c| c == '_' || c.is_alphanumeric())
            .collect()
    };
    let mut names = Vec::new();
    for path in code.split("crate::").skip(1) {
        let mut depth = 0;
        names.push(name(path));
        for (at, c) in path.char_indices() {
            depth += i32::from(c == '{') - i32::from(c == '}');
            match (depth, c) {
                (0, _) => break,
                (1, '{' | ',') => names.push(name(&path[at + 1..])),
                _ => {}
            }
        }
    }
    names.retain(|name: &String| !name.is_empty());
    names
}

fn check(layer: &str, path: &Path) {
    if path.is_dir() {
        return fs::read_dir(path)
            .unwrap()
            .for_each(|entry| check(layer, &entry.unwrap().path()));
    }
    for name in roots(&fs::read_to_string(path).unwrap()) {
        // The replay's types are public as part of `sim`.
        let exports_replay = name == "replay" && path.ends_with("sim/mod.rs");
        assert!(
            exports_replay || may_use(layer, layer_of(&name)),
            "{} uses crate::{name}",
            path.display()
        );
    }
}

#[test]
fn imports_follow_the_layers() {
    for entry in fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("src")).unwrap() {
        let path = entry.unwrap().path();
        match path.file_stem().unwrap().to_str().unwrap() {
            "lib" | "manual" => {}
            layer => check(layer, &path),
        }
    }
}

#[test]
fn a_forbidden_import_would_be_seen() {
    let source = "// crate::no\nuse crate::{bus::{A, B},\n Error};\nfn f() { crate::sim::g() }";
    assert_eq!(roots(source), ["bus", "Error", "sim"]);
    assert!(!may_use("screen", "bus") && !may_use("bus", "sim") && !may_use("sim", "module"));
}
