use crate::project::Project;

/// Puts a comment at each place in turn, and expects it in the output, once, and not as text in JSX.
#[test]
fn a_comment_survives_wherever_it_stands() {
    let files = include_str!("fixtures/function-view.js").to_owned() + include_str!("fixtures/classes.js");
    let is_code = |at: &usize| !files[..*at].rsplit('\n').next().unwrap().contains("//");
    let places: Vec<usize> = files
        .match_indices([',', ';', '{'])
        .map(|(at, _)| at + 1)
        .filter(|at| files[*at..].starts_with('\n'))
        .filter(is_code)
        .collect();
    assert!(places.len() > 50);
    for style in [" // note@\n", "\n/* note@ */\n"] {
        let mut commented = files.clone();
        for at in places.iter().rev() {
            commented.insert_str(*at, &style.replace('@', &format!("{at}.")));
        }
        let project = Project::new(&commented);
        let output: String = project.outputs().into_values().collect();
        assert!(project.diagnostics().iter().all(|each| each.code.id() != "internal"));
        for at in &places {
            let note = format!("note{at}.");
            let lines: Vec<_> = output.lines().filter(|line| line.contains(&note)).collect();
            assert!(
                matches!(lines[..], [line] if line.contains("//") || line.contains("/*")),
                "{note} is on {lines:?} in\n{output}"
            );
        }
    }
}
