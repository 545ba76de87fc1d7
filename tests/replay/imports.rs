//! The replay's source imports one way: stage by stage, and with no circle among its files.

use std::{collections::BTreeMap, fs, path::Path};

/// A stage may use those before it.
const STAGES: [&str; 9] = [
    "shared", "read", "choose", "decode", "identify", "play", "diagnose", "report", "run",
];

/// The names that lead to a module or an item from `crate::replay`.
type Route = Vec<String>;
/// Each module, with the modules that it imports or declares.
type Graph = BTreeMap<Route, Vec<Route>>;

fn read_sources(path: &Path, module: Route, sources: &mut BTreeMap<Route, String>) {
    for entry in fs::read_dir(path).unwrap() {
        let path = entry.unwrap().path();
        let mut inner = module.clone();
        let name = path.file_stem().unwrap().to_str().unwrap();
        inner.extend((name != "mod").then(|| name.into()));
        if path.is_dir() {
            read_sources(&path, inner, sources);
        } else {
            sources.insert(inner, fs::read_to_string(path).unwrap());
        }
    }
}

/// Every path that begins with `crate` or `super`, with its braces multiplied out.
fn paths(source: &str) -> Vec<Route> {
    let lines = source.lines().filter(|line| !line.trim().starts_with("//"));
    let code = lines.collect::<Vec<_>>().join(" ");
    let (mut found, mut path, mut braces) = (Vec::new(), Route::new(), Vec::new());
    let is_word = |c: char| c == '_' || c.is_alphanumeric();
    for piece in code.split_inclusive(|c| !is_word(c)) {
        let word = piece.trim_end_matches(|c| !is_word(c));
        if !word.is_empty() && (!path.is_empty() || matches!(word, "crate" | "super")) {
            path.push(word.into());
        }
        match &piece[word.len()..] {
            ":" => {}
            "{" if !path.is_empty() => braces.push(path.len()),
            end => {
                found.extend((!word.is_empty() && path.len() > 1).then(|| path.clone()));
                if end == "}" {
                    braces.pop();
                }
                path.truncate(braces.last().copied().unwrap_or(0));
            }
        }
    }
    found
}

fn graph(sources: &BTreeMap<Route, String>) -> Graph {
    let imports = |(module, source): (&Route, &String)| {
        let resolve = |path: Route| {
            let ups = path.iter().take_while(|name| *name == "super").count();
            let mut route = match ups {
                0 if path[1] == "replay" => path[2..].to_vec(),
                0 => return None,
                _ => [&module[..module.len() - ups], &path[ups..]].concat(),
            };
            while !sources.contains_key(&route) {
                route.pop();
            }
            Some(route)
        };
        let is_child = |it: &&Route| it.len() == module.len() + 1 && it.starts_with(module);
        let children = sources.keys().filter(is_child).cloned();
        let imported = paths(source).into_iter().filter_map(resolve);
        (module.clone(), imported.chain(children).collect())
    };
    sources.iter().map(imports).collect()
}

/// The first module that imports from a later stage.
fn against_the_flow(graph: &Graph) -> Option<&Route> {
    let stage = |module: &Route| match module.first() {
        Some(name) => STAGES.iter().position(|it| it == name).unwrap(),
        None => STAGES.len(),
    };
    let mut modules = graph.keys();
    modules.find(|module| graph[*module].iter().any(|it| stage(it) > stage(module)))
}

/// The modules that are in a circle, or depend on one.
fn entangled(mut graph: Graph) -> Vec<Route> {
    loop {
        let before = graph.clone();
        graph.retain(|_, imports| imports.iter().any(|it| before.contains_key(it)));
        if graph == before {
            return graph.into_keys().collect();
        }
    }
}

fn sources() -> BTreeMap<Route, String> {
    let mut sources = BTreeMap::new();
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/replay");
    read_sources(&folder, Route::new(), &mut sources);
    sources
}

#[test]
fn imports_run_one_way() {
    let graph = graph(&sources());
    assert_eq!(against_the_flow(&graph), None);
    assert_eq!(entangled(graph), [] as [Route; 0]);
    // Through `sim`, a file could reach the replay's own types from any stage.
    let own = ["CaptureStart", "Replay", "ReplayError", "Report"];
    for path in sources().values().flat_map(|source| paths(source)) {
        let last = path.last().unwrap().as_str();
        assert!(path[1] != "sim" || !own.contains(&last), "{path:?}");
    }
}

#[test]
fn an_import_the_other_way_would_be_seen() {
    let strobe = Route::from(["decode".into(), "strobe".into()]);
    let with = |line: &str| {
        let mut sources = sources();
        sources.get_mut(&strobe).unwrap().push_str(line);
        graph(&sources)
    };
    let upwards = with("use crate::{sim::Line, replay::{shared::E, play::player::Player}};");
    assert_eq!(against_the_flow(&upwards), Some(&strobe));
    assert!(entangled(with("fn f() { super::study::g() }")).contains(&strobe));
}
