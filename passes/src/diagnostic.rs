//! What e2r has to say about a place in a source file.

use std::ops::Range;

use swc_common::Span;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Diagnostic {
    pub code: Code,
    pub message: String,
    /// The cause that repeats are grouped by, such as the name of a missing class.
    pub subject: String,
    pub path: String,
    /// In bytes.
    pub range: Range<u32>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Severity {
    Error,
    Warning,
    Note,
}

/// A diagnostic as a pass raises it, before its span is turned into a file and a range.
#[derive(Debug, Clone)]
pub struct Finding {
    pub code: Code,
    pub span: Span,
    pub subject: String,
    pub message: String,
}

impl Finding {
    pub fn new(code: Code, span: Span, subject: impl Into<String>, message: impl Into<String>) -> Self {
        Finding { code, span, subject: subject.into(), message: message.into() }
    }
}

macro_rules! codes {
    ($($variant:ident $id:literal $severity:ident $advice:literal,)*) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Code {
            $($variant,)*
        }

        impl Code {
            pub const ALL: &[Code] = &[$(Code::$variant,)*];

            /// The stable name that users see and silence.
            pub fn id(self) -> &'static str {
                match self {
                    $(Code::$variant => $id,)*
                }
            }

            pub fn severity(self) -> Severity {
                match self {
                    $(Code::$variant => Severity::$severity,)*
                }
            }

            pub fn advice(self) -> &'static str {
                match self {
                    $(Code::$variant => $advice,)*
                }
            }
        }
    };
}

codes! {
    Syntax "syntax" Error "Mend the source; the other files are converted meanwhile.",
    Limit "limit" Error "Split the file or the expression, or leave the file out with `exclude`.",
    Unreadable "unreadable" Error "Check the file's permissions, or name its encoding with `encoding`.",
    Internal "internal" Error "This is a fault in e2r. Please report it with the file.",
    FatalCycle "fatal-cycle" Error "Each class in the loop needs the next while it loads. `e2r cycles` shows the loop.",
    GapClass "gap-class" Warning "Add the class's source with `include`, host it with `sdk`, or replace its use.",
    GapXtype "gap-xtype" Warning "Map the xtype to a React component with `components`, or host it with `sdk`.",
    GapMember "gap-member" Warning "The runtime has no counterpart. Rewrite the use, or eject the file.",
    GapConfig "gap-config" Warning "The runtime does not act on this config. Remove it if it doesn't matter.",
    GapOverride "gap-override" Warning "The runtime never calls this method. Move its work to a listener.",
    GapSyntax "gap-syntax" Warning "Rewrite this in a form that is valid in a module and can be read without running it.",
    GapLegacy "gap-legacy" Warning "This Ext 1 API has no mechanical conversion. Use the replacement named.",
    GapStyle "gap-style" Warning "The rule depends on Sencha's theme. Restyle it for Blueprint.",
    GapDom "gap-dom" Warning "React Native has no DOM. Use the component's own methods and events.",
    GapCss "gap-css" Warning "React Native has no stylesheets, and only some styles. Use a simple `style`.",
    GapMarkup "gap-markup" Warning "Use common markup, or eject the file and use a React Native component.",
    RawHtml "raw-html" Note "The value is inserted as HTML, as Ext does. Encode it if users can supply it.",
    HostGlobal "host-global" Note "No source defines this name, so the page or the server has to.",
    BadSetup "bad-setup" Error "The last good settings and sources apply until this is mended.",
    WriteFailed "write-failed" Error "Free some space or grant access. The next build repairs it.",
    OutputClash "output-clash" Error "Rename one of the files.",
    MissingFile "missing-file" Warning "Add the file to the sources, or remove the reference.",
    EditedOutput "edited-output" Warning "Keep the file with `e2r eject FILE`, or discard the edit: delete the file, or run `e2r build --force`.",
    EjectedChanged "ejected-changed" Warning "Port the change by hand, then run `e2r eject FILE` again to settle it.",
    Bundle "bundle" Note "If the application needs it, name its path in `order`.",
    BootScript "boot-script" Note "If it does anything else, move that to a script of its own.",
    PageScript "page-script" Note "Name what it loads in `order` if that uses Ext, or else in `resources`.",
    UnusedSetting "unused-setting" Note "Remove the key.",
    MissingParentCall "missing-parent-call" Warning "Call `this.callParent(arguments)`.",
    MisplacedInitComponent "misplaced-init-component" Warning "Only components call `initComponent`. Use a constructor.",
    SharedState "shared-state" Warning "All instances share this object. Create it in the constructor or `initComponent`.",
    FixedId "fixed-id" Warning "A second instance collides with the first. Use `itemId` or `reference`.",
    LateListeners "late-listeners" Warning "Ext 2 has read `listeners` by now. Call `this.on(...)`.",
    UnknownClass "unknown-class" Warning "Correct the name, or declare a dynamic class in a `Classes:` comment.",
    UnknownXtype "unknown-xtype" Warning "Correct the name, or add the source that defines it with `include`.",
    UnknownHandler "unknown-handler" Warning "Correct the name, or add the method to the controller.",
    Duplicate "duplicate" Warning "The later definition replaces the earlier. Rename or remove one.",
    ImplicitGlobal "implicit-global" Warning "Declare the variable with `var`.",
}

impl Code {
    /// Whether the output behaves differently from the original here, and is marked with `TODO(e2r)`.
    pub fn is_gap(self) -> bool {
        self.id().starts_with("gap-")
    }
}
