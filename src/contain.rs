//! Turns a panic into a message, so that a fault in one file's conversion spares the rest.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

thread_local! {
    /// Set while a panic on this thread would be caught.
    static IS_CONTAINED: Cell<bool> = const { Cell::new(false) };
    static LAST_PANIC: Cell<Option<String>> = const { Cell::new(None) };
}

pub fn panics<T>(work: impl FnOnce() -> T) -> Result<T, String> {
    static HOOK: Once = Once::new();
    HOOK.call_once(install_hook);
    let was_contained = IS_CONTAINED.replace(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(work));
    IS_CONTAINED.set(was_contained);
    outcome.map_err(|_| LAST_PANIC.take().unwrap_or_else(|| "a query that it depends on failed".to_owned()))
}

fn install_hook() {
    let print = panic::take_hook();
    panic::set_hook(Box::new(move |info| {
        if !IS_CONTAINED.get() {
            return print(info);
        }
        let place = info.location().map(|place| format!(" ({place})")).unwrap_or_default();
        LAST_PANIC.set(Some(format!("{}{place}", info.payload_as_str().unwrap_or("a panic"))));
    }));
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_panic_becomes_its_message_and_place() {
        let message = super::panics(|| panic!("no such node")).unwrap_err();
        assert!(message.starts_with("no such node (src"), "{message}");
        assert_eq!(super::panics(|| 7), Ok(7));
    }
}
