//! Which queries have run, as salsa's own events tell it.

use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::inputs::{Database, Db, project};

/// A query that ran, rather than being answered from memory.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Execution {
    pub query: String,
    /// The file's path, for a query about one file.
    pub key: String,
}

#[derive(Default)]
pub struct Activity {
    converted: AtomicUsize,
    /// `None` until someone asks, so that a daemon doesn't pile them up.
    executions: Mutex<Option<Vec<salsa::DatabaseKeyIndex>>>,
}

/// The event names a query by an index, which only the database can turn into a name.
fn is_conversion(key: salsa::DatabaseKeyIndex) -> bool {
    salsa::with_attached_database(|db| db.ingredient_debug_name(key.ingredient_index()) == "convert").unwrap_or(false)
}

impl Activity {
    pub fn note(&self, event: salsa::Event) {
        if let salsa::EventKind::WillExecute { database_key } = event.kind {
            self.converted.fetch_add(usize::from(is_conversion(database_key)), Ordering::Relaxed);
            self.executions.lock().expect("no holder panics").iter_mut().for_each(|all| all.push(database_key));
        }
    }
}

impl Database {
    /// How many files have been converted since the last call.
    pub fn take_converted(&self) -> usize {
        self.activity.converted.swap(0, Ordering::Relaxed)
    }

    /// The queries that have run since the last call. The first call starts the record.
    pub fn take_executions(&self) -> Vec<Execution> {
        let keys = self.activity.executions.lock().expect("no holder panics").replace(Vec::new()).unwrap_or_default();
        let path_of = |id| project(self).files(self).iter().find(|(_, file)| salsa::plumbing::AsId::as_id(*file) == id);
        let describe = |key: salsa::DatabaseKeyIndex| Execution {
            query: self.ingredient_debug_name(key.ingredient_index()).into_owned(),
            key: path_of(key.key_index()).map(|(path, _)| path.clone()).unwrap_or_default(),
        };
        keys.into_iter().map(describe).collect()
    }
}
