//! The keys that are the compiler's settings, checked.

use anyhow::{Result, bail};
use e2r_passes::{Code, Dialect, FormatOptions, Settings, SyntaxOptions};

use super::file::{ConfigFile, Prettier};
use super::spelling::closest;

pub fn settings(file: &ConfigFile) -> Result<Settings> {
    let is_word = |word: &&String| !word.is_empty() && word.chars().all(char::is_alphanumeric);
    if let Some(word) = file.words.iter().find(|word| !is_word(word)) {
        bail!("`words` holds {word:?}, but a word has only letters and digits");
    }
    let codes = || Code::ALL.iter().map(|code| code.id());
    if let Some(unknown) = file.silence.iter().find(|name| codes().all(|code| code != *name)) {
        let hint = closest(unknown, codes()).map(|code| format!("; did you mean `{code}`?"));
        bail!("`silence` holds the unknown code `{unknown}`{}", hint.unwrap_or_default());
    }
    Ok(Settings {
        dialect: file.dialect.map(Dialect::from),
        words: file.words.clone(),
        syntax: SyntaxOptions {
            var_to_let: file.var_to_let.unwrap_or(true),
            arrow_functions: file.arrow_functions.unwrap_or(true),
            arrow_return_shorthand: file.arrow_return_shorthand.unwrap_or(true),
            arrow_expression_shorthand: file.arrow_expression_shorthand.unwrap_or(true),
            template_literals: file.template_literals.unwrap_or(true),
        },
        format: format_options(&file.prettier)?,
        bridge: file.sdk.is_some(),
        source_maps: file.source_maps,
        components: file.components.clone().into_iter().collect(),
        silenced: file.silence.clone(),
        ..Settings::default()
    })
}

fn format_options(prettier: &Option<Prettier>) -> Result<Option<FormatOptions>> {
    let defaults = FormatOptions::default();
    match prettier {
        Some(Prettier::Switch(false)) => Ok(None),
        Some(Prettier::Switch(true)) | None => Ok(Some(defaults)),
        Some(Prettier::Options(options)) => {
            let print_width = options.print_width.unwrap_or(defaults.print_width);
            if !(20..=1000).contains(&print_width) {
                bail!("`print_width` is {print_width}, but must be between 20 and 1000");
            }
            Ok(Some(FormatOptions {
                semi: options.semi.unwrap_or(defaults.semi),
                single_quote: options.single_quote.unwrap_or(defaults.single_quote),
                print_width,
            }))
        }
    }
}
