//! Things that a file does which limit how freely any other file may convert.

/// The configs in which an instance always prevails over a function view, since they reach its handle and not its props.
pub const MERGED_CONFIGS: &[&str] = &["cls", "defaults", "items", "layout"];

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Fact {
    /// Looks a class up by a name that is only known at run time.
    ComputedClass,
    ComputedXtype,
    /// Treats some config's `xtype` as a string.
    ReadsXtype,
    ComparesXtype(String),
    /// Refers to the class, or patches it, other than to create an instance.
    Inspects(String),
    /// Reads or assigns a name that some file declares at its top level.
    UsesGlobal(String),
    /// Reaches a global through `window` or from an attribute in markup.
    OnWindow(String),
    /// Has a selector with this word in it.
    Selects(String),
    /// Reaches components by position, or by a selector that matches any.
    WalksChildren,
    ReadsHtml,
    /// May name any global: by `window[name]`, or in code that it holds as text.
    ComputedGlobal,
    /// Calls a method with which a form reaches its fields.
    ReadsForm,
    /// Overrides a class of the framework.
    PatchesFramework,
    /// Defines an override under this name, which is only good for `requires`.
    NamesOverride(String),
    /// Declares this name at its top level.
    Declares(String),
    /// Defines a class with this member.
    ClassMember(String),
    /// Gets hold of some view's controller.
    ReachesController,
    /// Looks up or binds to a reference.
    LooksUp(String),
    ComputedLookup,
    /// Has a string that could name this method as a handler.
    NamesHandler(String),
    /// Names a controller in a `controller` config.
    NamesController(String),
    NamesControllerTwice(String),
    /// Has a config object that gives one instance this method.
    InstanceMethod(String),
    /// Assigns what may be a function to a member of this name.
    Replaces(String),
    /// Gives an instance of the class with this name or alias an object, or one of the [`MERGED_CONFIGS`].
    Gives {
        class: String,
        config: String,
    },
    /// Assigns this global or dotted name inside a function.
    ChangesLater(String),
    DefinesValueOf,
    /// Reads the template config with this key as a string.
    ReadsAsText(String),
}
