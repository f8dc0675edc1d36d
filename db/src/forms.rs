//! Which views become functions, and which controllers move into them.

use e2r_passes::outline::{Export, Fact, Habits};
use e2r_passes::program::Form;
use rustc_hash::FxHashMap;

use crate::facts::{holds, holds_outside};
use crate::family::{habits, heritage};
use crate::inputs::{Db, SourceFile, project};
use crate::narrow::Key;
use crate::registry::{Class, library, registry};
use crate::{outline, scan};

#[salsa::tracked]
pub fn form<'db>(db: &'db dyn Db, name: Key<'db>) -> Form {
    let (registry, library) = (registry(db), library(db));
    let base = &heritage(db, name).base;
    let Some(class) = registry.class(name.text(db)).filter(|_| library.is_component(base)) else { return Form::Plain };
    let Some(own) = habits(db, class) else { return Form::Plain };
    let name = &class.outline.name;
    let is_given = |config: &String| holds(db, &Fact::Gives { class: name.clone(), config: config.clone() });
    let reason = if let Some(reason) = &own.needs_class {
        reason
    } else if registry.dependents.contains_key(name) {
        "it is subclassed or overridden"
    } else if holds(db, &Fact::Inspects(name.clone())) || registry.assigned.contains_key(name) {
        "other code uses it as a class"
    } else if own.assigns.iter().any(is_given) {
        "its `initComponent` replaces a config that an instance is given"
    } else if own.objects.iter().any(is_given) {
        "an instance is given an object that may merge with the view's own"
    } else if library.export_of(base).is_none() {
        "its parent has no counterpart"
    } else if class.outline.parent.as_ref() == Some(name) {
        "it replaces its parent"
    } else {
        return Form::Function { controller: folded_controller(db, class, own) };
    };
    Form::Class(reason.to_owned())
}

/// A view's controller, if nothing else has a use for it.
fn folded_controller(db: &dyn Db, view: &Class, own: &Habits) -> Option<String> {
    let (registry, library) = (registry(db), library(db));
    let named = own.controller.as_ref()?;
    let controller = registry.class(&format!("controller.{named}"))?;
    let outline = &controller.outline;
    let is_plain = library.export_of(outline.parent.as_ref()?) == library.export_of("Ext.app.ViewController");
    let is_shared = registry.dependents.contains_key(&outline.name)
        || outline.aliases.len() > 1
        || holds(db, &Fact::Inspects(outline.name.clone()))
        || holds(db, &Fact::NamesControllerTwice(named.clone()))
        || holds_outside(db, &Fact::NamesController(named.clone()), &[view.file.path(db)])
        || holds(db, &Fact::NamesController(outline.name.clone()));
    // The view would merge its controller with one that it inherits.
    let inherits_controller = view
        .outline
        .parent
        .as_ref()
        .is_some_and(|parent| heritage(db, Key::new(db, parent.clone())).members.contains("controller"));
    let can_move =
        outline.export == Export::Default && controller.file != view.file && habits(db, controller)?.can_fold;
    (is_plain && can_move && !is_shared && !inherits_controller).then(|| outline.name.clone())
}

/// The files whose controllers move into a file's views.
#[salsa::tracked]
pub fn absorbed(db: &dyn Db, file: SourceFile) -> Vec<SourceFile> {
    let has_controller = |name: &str| scan(db, file).habits.get(name).is_some_and(|habits| habits.controller.is_some());
    let views = outline(db, file).classes.iter().filter(|class| has_controller(&class.name));
    let views = views.filter(|view| registry(db).class(&view.name).is_some_and(|class| class.file == file));
    let controller_file = |form: &Form| match form {
        Form::Function { controller } => Some(registry(db).class(controller.as_ref()?)?.file),
        _ => None,
    };
    views.filter_map(|view| controller_file(form(db, Key::new(db, view.name.clone())))).collect()
}

/// For each folded controller's file, the view's file.
#[salsa::tracked]
pub fn folds(db: &dyn Db) -> FxHashMap<SourceFile, SourceFile> {
    let files = project(db).files(db).values();
    files.flat_map(|view| absorbed(db, *view).iter().map(move |controller| (*controller, *view))).collect()
}

#[salsa::tracked]
pub fn is_folded(db: &dyn Db, file: SourceFile) -> bool {
    folds(db).contains_key(&file)
}
