//! Suggests the name that a misspelt one was meant to be.

/// Shortens serde's "unknown field `x`, expected one of `a`, `b`…" to the closest name, where one is close.
pub fn with_suggestion(message: &str) -> String {
    let suggest = |(phrase, noun): (&str, &str)| {
        let (before, rest) = message.split_once(phrase)?;
        let mut names = rest.split('`').skip(1).step_by(2);
        let unknown = names.next()?;
        let closest = closest(unknown, names)?;
        Some(format!("{before}unknown {noun} `{unknown}`; did you mean `{closest}`?"))
    };
    let phrases = [("unknown field ", "key"), ("unknown variant ", "value")];
    phrases.into_iter().find_map(suggest).unwrap_or_else(|| message.to_owned())
}

/// The name that `unknown` is most likely a slip for.
pub fn closest<'a>(unknown: &str, names: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let lowered = unknown.to_lowercase();
    let distance = |name: &&str| strsim::damerau_levenshtein(&lowered, &name.to_lowercase());
    names.min_by_key(distance).filter(|name| distance(name) <= 1 + unknown.len() / 3)
}
