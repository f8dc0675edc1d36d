//! The ES name of a class: its xtype or alias split into words, or else the end of its Ext name.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::ast::upper_first;
use crate::browser_globals::is_browser_global;
use crate::outline::ClassOutline;

/// A name for each class, by its Ext name. No two are equal, and none is a JavaScript global.
pub fn es_names<'a>(
    classes: &[&'a ClassOutline],
    framework_names: impl Iterator<Item = &'a str>,
    configured: &[String],
) -> BTreeMap<String, String> {
    let dictionary =
        Dictionary::new(classes.iter().map(|class| class.name.as_str()).chain(framework_names), configured);
    let mut claims: BTreeMap<String, Vec<&ClassOutline>> = BTreeMap::new();
    for class in classes {
        claims.entry(dictionary.name_of(class)).or_default().push(class);
    }
    let is_free = |name: &str, claimants: usize| claimants == 1 && !is_browser_global(name);
    let mut taken: FxHashSet<String> =
        claims.iter().filter(|(name, all)| is_free(name, all.len())).map(|(name, _)| name.clone()).collect();
    let mut names = BTreeMap::new();
    for (name, claimants) in &claims {
        for class in claimants {
            let mut chosen = name.clone();
            if !is_free(name, claimants.len()) {
                let is_available = |each: &String| !taken.contains(each) && !is_browser_global(each);
                chosen = qualified(name, &class.name).find(is_available).unwrap_or_default();
                taken.insert(chosen.clone());
            }
            names.insert(class.name.clone(), chosen);
        }
    }
    names
}

/// Ever longer names: `List` of `App.user.List` gives `UserList`, `AppUserList`, `AppUserList2`, and so on.
fn qualified(name: &str, class: &str) -> impl Iterator<Item = String> {
    let mut longer = vec![];
    let mut current = name.to_owned();
    for segment in class.rsplit('.').skip(1).map(identifier).filter(|segment| !name.starts_with(segment.as_str())) {
        current = segment + current.as_str();
        longer.push(current.clone());
    }
    longer.into_iter().chain((2..).map(move |number| format!("{current}{number}")))
}

fn identifier(text: &str) -> String {
    let name: String = text.split(|c: char| !c.is_alphanumeric()).map(upper_first).collect();
    if name.starts_with(char::is_uppercase) { name } else { format!("Class{name}") }
}

/// `HTMLEditorView` gives `HTML`, `Editor`, `View`.
fn camel_words(text: &str) -> Vec<&str> {
    let chars: Vec<(usize, char)> = text.char_indices().collect();
    let mut starts = vec![0];
    for index in 1..chars.len() {
        let next_is_lower = chars.get(index + 1).is_some_and(|(_, next)| next.is_lowercase());
        if chars[index].1.is_uppercase() && (!chars[index - 1].1.is_uppercase() || next_is_lower) {
            starts.push(chars[index].0);
        }
    }
    starts.push(text.len());
    starts.windows(2).map(|pair| &text[pair[0]..pair[1]]).collect()
}

/// The words of a class name. An end in lower case, as in `App.faceidsetup`, doesn't show where its words part.
fn words_of(class: &str) -> impl Iterator<Item = &str> {
    let (namespace, short) = class.rsplit_once('.').unwrap_or(("", class));
    namespace.split('.').chain(short.contains(char::is_uppercase).then_some(short)).flat_map(camel_words)
}

struct Dictionary {
    /// Spellings by their lower-case form.
    found: FxHashMap<String, String>,
    configured: FxHashMap<String, String>,
}

impl Dictionary {
    fn new<'a>(class_names: impl Iterator<Item = &'a str>, configured: &[String]) -> Dictionary {
        let mut found: FxHashMap<String, String> = FxHashMap::default();
        for word in class_names.flat_map(words_of).filter(|word| word.len() > 2) {
            let spelling = upper_first(word);
            // Of `HTML` and `Html`, keep the second, whichever comes first.
            let known = found.entry(word.to_lowercase()).or_default();
            if *known < spelling {
                *known = spelling;
            }
        }
        let configured = configured.iter().map(|word| (word.to_lowercase(), upper_first(word))).collect();
        Dictionary { found, configured }
    }

    fn name_of(&self, class: &ClassOutline) -> String {
        let short = class.name.rsplit('.').next().unwrap_or_default();
        let widget = class.aliases.iter().find_map(|alias| alias.strip_prefix("widget."));
        let other = || class.aliases.first().and_then(|alias| alias.split_once('.'));
        let (family, text) = widget.map(|xtype| ("", xtype)).or_else(other).unwrap_or(("", short));
        let parts = text.split(|c: char| !c.is_alphanumeric());
        let name: String = parts.map(|part| self.spell(part, &class.name)).collect();
        let suffix = if family == "viewmodel" { "Model".to_owned() } else { self.spell(family, &class.name) };
        identifier(&if name.ends_with(&suffix) { name } else { name + suffix.as_str() })
    }

    fn spell(&self, part: &str, class: &str) -> String {
        let lower = part.to_lowercase();
        if !part.is_ascii() {
            return upper_first(part);
        }
        if part != lower {
            // The author has marked the words; only a configured spelling improves on that.
            let mut spelled = upper_first(part);
            let mut words: Vec<_> = self.configured.iter().filter(|(word, _)| word.is_ascii()).collect();
            words.sort_by_key(|(word, _)| (word.len(), *word));
            for (word, spelling) in words {
                let starts_word = |at: &usize| *at == 0 || part.as_bytes()[*at].is_ascii_uppercase();
                let ends_word =
                    |at: &usize| part.as_bytes().get(at + word.len()).is_none_or(|c| !c.is_ascii_lowercase());
                for at in lower.match_indices(word).map(|(at, _)| at).filter(starts_word).filter(ends_word) {
                    spelled.replace_range(at..at + word.len(), spelling);
                }
            }
            return spelled;
        }
        self.split(&lower, &words_of(class).collect::<Vec<_>>())
    }

    /// The best division into words. Squaring the length makes longer words win; a configured one wins a tie.
    fn split(&self, text: &str, own_words: &[&str]) -> String {
        let mut best: Vec<(i64, String)> = vec![(0, String::new())];
        for end in 1..=text.len() {
            let candidates = (0..end).map(|start| {
                let piece = &text[start..end];
                let weight = (piece.len() * piece.len()) as i64 * 4;
                let own = own_words.iter().find(|word| word.len() > 1 && word.eq_ignore_ascii_case(piece));
                let (score, spelling) = match (self.configured.get(piece), own, self.found.get(piece)) {
                    (Some(word), ..) => (weight + 3, word.clone()),
                    (_, Some(word), _) => (weight + 1, upper_first(word)),
                    (.., Some(word)) => (weight, word.clone()),
                    // A stray letter or two suggests that its neighbour is no real word.
                    _ if piece.len() < 3 && !piece.bytes().all(|byte| byte.is_ascii_digit()) => {
                        (-120, upper_first(piece))
                    }
                    _ => (-20, upper_first(piece)),
                };
                (best[start].0 + score, start, spelling)
            });
            let (score, start, spelling) =
                candidates.max_by_key(|each| (each.0, usize::MAX - each.1)).unwrap_or_default();
            best.push((score, best[start].1.clone() + spelling.as_str()));
        }
        best.pop().unwrap_or_default().1
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn names(classes: &[(&str, &str)], words: &[&str]) -> Vec<String> {
        let outline = |(name, alias): &(&str, &str)| ClassOutline {
            name: name.to_string(),
            aliases: alias.split_terminator(' ').map(str::to_owned).collect(),
            ..Default::default()
        };
        let outlines: Vec<_> = classes.iter().map(outline).collect();
        let words: Vec<_> = words.iter().map(|word| word.to_string()).collect();
        let framework = ["Ext.view.View", "Ext.grid.Panel", "Ext.Face"].into_iter();
        let names = es_names(&outlines.iter().collect::<Vec<_>>(), framework, &words);
        classes.iter().map(|(name, _)| names[*name].clone()).collect()
    }

    #[test]
    fn splits_an_xtype_into_known_words() {
        assert_eq!(
            names(&[("App.Main", "widget.mainview"), ("App.User", "widget.my-usergrid")], &[]),
            ["MainView", "MyUserGrid"]
        );
    }

    #[test]
    fn a_configured_word_wins_a_tie_but_not_against_a_longer_one() {
        assert_eq!(names(&[("App.FaceidSetup", "widget.faceidsetup")], &[]), ["FaceidSetup"]);
        assert_eq!(names(&[("App.FaceidSetup", "widget.faceidsetup")], &["FaceID"]), ["FaceIDSetup"]);
        assert_eq!(names(&[("App.faceidsetup", "")], &["FaceID", "Setup"]), ["FaceIDSetup"]);
        assert_eq!(names(&[("App.Setup", "widget.setup")], &["SET"]), ["Setup"]);
    }

    #[test]
    fn other_aliases_name_their_family() {
        assert_eq!(
            names(&[("App.A", "controller.main"), ("App.B", "store.users")], &[]),
            ["MainController", "UsersStore"]
        );
    }

    #[test]
    fn avoids_other_classes_and_globals() {
        let classes = [("App.user.List", ""), ("App.order.List", ""), ("App.geo.Map", "")];
        assert_eq!(names(&classes, &[]), ["UserList", "OrderList", "GeoMap"]);
    }
}
