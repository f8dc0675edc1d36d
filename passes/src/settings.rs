//! What the user can choose about a conversion.

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Settings {
    pub toolkit: Toolkit,
    pub platform: Platform,
    /// `None` detects it from the sources.
    pub dialect: Option<Dialect>,
    /// The page loads an adapter, so detection only has to choose between Ext 1 and Ext 3.
    pub predates_ext4: bool,
    pub words: Vec<String>,
    pub syntax: SyntaxOptions,
    /// `None` leaves the output unformatted.
    pub format: Option<FormatOptions>,
    /// Real Ext JS hosts the framework components that have no counterpart.
    pub bridge: bool,
    pub source_maps: bool,
    /// An xtype, and the hand-written module that takes its place, as a path from the output's `src/`.
    pub components: Vec<(String, String)>,
    /// Codes that `check` does not report.
    pub silenced: Vec<String>,
}

impl Default for Settings {
    fn default() -> Self {
        Settings {
            toolkit: Toolkit::default(),
            platform: Platform::default(),
            dialect: None,
            predates_ext4: false,
            words: Vec::new(),
            syntax: SyntaxOptions::default(),
            format: Some(FormatOptions::default()),
            bridge: false,
            source_maps: false,
            components: Vec::new(),
            silenced: Vec::new(),
        }
    }
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub enum Toolkit {
    #[default]
    Classic,
    Modern,
}

impl Toolkit {
    pub fn name(self) -> &'static str {
        match self {
            Toolkit::Classic => "classic",
            Toolkit::Modern => "modern",
        }
    }
}

/// What the output runs on.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Platform {
    #[default]
    Web,
    Native,
}

/// The generation of the framework that an application was written for.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub enum Dialect {
    Ext1,
    /// Ext 2 and 3.
    Ext3,
    Touch,
    /// Ext JS 4 to 7.
    #[default]
    Ext6,
}

impl Dialect {
    pub fn name(self) -> &'static str {
        match self {
            Dialect::Ext1 => "ext1",
            Dialect::Ext3 => "ext3",
            Dialect::Touch => "touch",
            Dialect::Ext6 => "ext6",
        }
    }

    /// Whether it predates `Ext.define`.
    pub fn is_legacy(self) -> bool {
        matches!(self, Dialect::Ext1 | Dialect::Ext3)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SyntaxOptions {
    pub var_to_let: bool,
    pub arrow_functions: bool,
    pub arrow_return_shorthand: bool,
    pub arrow_expression_shorthand: bool,
    pub template_literals: bool,
}

impl Default for SyntaxOptions {
    fn default() -> Self {
        SyntaxOptions {
            var_to_let: true,
            arrow_functions: true,
            arrow_return_shorthand: true,
            arrow_expression_shorthand: true,
            template_literals: true,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct FormatOptions {
    pub semi: bool,
    pub single_quote: bool,
    pub print_width: u32,
}

impl Default for FormatOptions {
    fn default() -> Self {
        FormatOptions { semi: false, single_quote: true, print_width: 120 }
    }
}
