//! dprint, set up to write Prettier's style.

use std::path::Path;

use dprint_plugin_typescript::configuration::*;
use dprint_plugin_typescript::{FormatTextOptions, format_text};

use crate::FormatOptions;

pub fn format(text: &str, path: &str, style: FormatOptions) -> Result<String, String> {
    let config = ConfigurationBuilder::new()
        .line_width(style.print_width)
        .indent_width(2)
        .semi_colons(if style.semi { SemiColons::Always } else { SemiColons::Asi })
        .quote_style(if style.single_quote { QuoteStyle::PreferSingle } else { QuoteStyle::PreferDouble })
        .jsx_quote_style(JsxQuoteStyle::PreferDouble)
        .brace_position(BracePosition::SameLine)
        .next_control_flow_position(NextControlFlowPosition::SameLine)
        .binary_expression_operator_position(OperatorPosition::SameLine)
        .arrow_function_use_parentheses(UseParentheses::PreferNone)
        .function_expression_space_after_function_keyword(true)
        .comment_line_force_space_after_slashes(false)
        // The code generator breaks every object literal, so its line breaks mean nothing.
        .prefer_single_line(true)
        .jsx_element_prefer_single_line(false)
        // The order of imports is the order in which modules load.
        .module_sort_import_declarations(SortOrder::Maintain)
        .module_sort_export_declarations(SortOrder::Maintain)
        .import_declaration_sort_named_imports(SortOrder::Maintain)
        .build();
    let options = FormatTextOptions {
        path: Path::new(path),
        extension: None,
        text: text.to_owned(),
        config: &config,
        external_formatter: None,
    };
    match format_text(options) {
        Ok(formatted) => Ok(formatted.unwrap_or_else(|| text.to_owned())),
        Err(error) => Err(error.to_string()),
    }
}
