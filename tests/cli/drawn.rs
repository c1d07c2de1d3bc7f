//! `measure` against what Android's own renderer drew. tests/vectors/README.md describes the cases.

use std::collections::BTreeMap;

use serde_json::Value;

use crate::scratch::*;
use crate::sketch::Sketch;

fn vectors(name: &str) -> String {
    std::fs::read_to_string(repository().join("tests/vectors").join(name)).unwrap()
}

fn with_fonts() -> Scratch {
    let scratch = Scratch::new();
    let sketches: BTreeMap<String, Sketch> = toml::from_str(&vectors("drawn-fonts.toml")).unwrap();
    for (name, sketch) in sketches {
        scratch.write(format!("{name}.ttf"), sketch.build().unwrap());
    }
    scratch
}

fn measure(scratch: &Scratch, case: &Value) -> Value {
    let fonts: Vec<String> =
        case["fonts"].as_array().unwrap().iter().map(|name| string(name) + ".ttf").collect();
    let text = string(&case["text"]);
    let mut arguments = format!(
        "{} --on {} --text {}",
        fonts.join(" --fallback "),
        string(&case["spec"]),
        shlex::try_quote(&text).unwrap()
    );
    for key in ["language", "location"] {
        arguments.extend(case[key].as_str().map(|value| format!(" --{key} {value}")));
    }
    scratch.measure(&arguments)
}

/// Boxes must be exact. Antialiasing and the snapping of glyphs to pixels move real ink.
fn mismatch(model: &Value, real: &Value) -> Option<String> {
    let baselines: Vec<&Value> =
        model["lines"].as_array().unwrap().iter().map(|line| &line["baseline"]).collect();
    let real_baselines: Vec<&Value> = real["line_baseline"].as_array().unwrap().iter().collect();
    if (&baselines, &model["height"], &model["clip"])
        != (&real_baselines, &real["height"], &real["clip"])
    {
        return Some(format!(
            "baselines {baselines:?}, height {}, clip {}",
            model["height"], model["clip"]
        ));
    }
    let tolerances = [("top", 2.0), ("bottom", 2.0), ("left", 2.5), ("right", 2.5)];
    tolerances.into_iter().find_map(|(edge, tolerance)| {
        let lost = number(&model[format!("clipped_{edge}")]);
        ((lost - number(&real["clipped"][edge])).abs() > tolerance)
            .then(|| format!("{lost} px at the {edge}"))
    })
}

#[test]
fn the_model_has_the_boxes_and_the_cuts_that_android_drew() {
    let (scratch, cases) = (with_fonts(), vectors("drawn.jsonl"));
    let cases: Vec<Value> = cases.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let differs = |case: &Value| {
        Some(format!("{case}\n  model: {}", mismatch(&measure(&scratch, case), case)?))
    };
    let causes: BTreeMap<String, Value> =
        toml::from_str(&vectors("drawn-differences.toml")).unwrap();
    let listed: Vec<&Value> =
        causes.values().flat_map(|cause| cause["cases"].as_array().unwrap()).collect();
    let (known, others): (Vec<&Value>, Vec<&Value>) =
        cases.iter().partition(|case| listed.contains(&&case["id"]));
    let differing: Vec<String> = others.into_iter().filter_map(differs).collect();
    assert!(cases.len() > 700 && differing.is_empty(), "{}", differing.join("\n"));
    // One that has been mended must leave the list.
    assert!(known.into_iter().all(|case| differs(case).is_some()));
}
