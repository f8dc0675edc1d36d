//! The daemon among links, signals and kernel limits.

use std::os::unix::fs::{PermissionsExt, symlink};

use crate::support::{Daemon, Sandbox, class};

#[test]
fn links_are_followed_once_and_loops_end() {
    let sandbox = Sandbox::family();
    sandbox.write("shared/Far.js", class("App.Far", "first"));
    sandbox.write("ext/real/Near.js", class("App.Near", ""));
    for (link, target) in [("ext/alias", "real"), ("ext/real/up", ".."), ("ext/all", ".."), ("ext/self", "self")] {
        symlink(target, sandbox.path(link)).unwrap();
    }
    let daemon = sandbox.watch("");
    symlink("../shared", sandbox.path("ext/linked")).unwrap();
    daemon.until_file_holds("out/src/linked/Far.js", "first");
    assert_eq!(sandbox.listing("out/src"), ["Child.js", "Parent.js", "linked/Far.js", "real/Near.js"]);
    sandbox.write("shared/Far.js", class("App.Far", "second"));
    daemon.until_file_holds("out/src/linked/Far.js", "second");
    std::fs::remove_file(sandbox.path("ext/linked")).unwrap();
    daemon.catches_up();
}

#[test]
#[cfg(target_os = "linux")]
fn the_kernels_queue_overflows() {
    let sandbox = Sandbox::family();
    let daemon = sandbox.watch("");
    let capacity = std::fs::read_to_string("/proc/sys/fs/inotify/max_queued_events").unwrap();
    daemon.signal("STOP");
    sandbox.write("ext/.a", "");
    // Each rename is two events, so the saves after these are lost.
    for _ in 0..capacity.trim().parse::<usize>().unwrap() / 4 + 100 {
        sandbox.rename("ext/.a", "ext/.b");
        sandbox.rename("ext/.b", "ext/.a");
    }
    sandbox.write("ext/Parent.js", class("App.Parent", "unseen"));
    sandbox.write("ext/new/New.js", class("App.New", "unseen"));
    daemon.signal("CONT");
    daemon.catches_up();
    sandbox.write("ext/new/New.js", class("App.New", "followed"));
    daemon.until_file_holds("out/src/new/New.js", "followed");
}

#[test]
fn serve_installs_then_starts_and_stops_the_server_on_exit() {
    let sandbox = Sandbox::family();
    sandbox.write("bin/npm", include_str!("fixtures/npm.sh"));
    std::fs::set_permissions(sandbox.path("bin/npm"), PermissionsExt::from_mode(0o755)).unwrap();
    let mut command = sandbox.command("watch --json --serve");
    command.env("PATH", format!("{}:{}", sandbox.path("bin").display(), std::env::var("PATH").unwrap()));
    let mut daemon = Daemon::start(&sandbox, command);
    daemon.until_file_holds("npm.log", "install\nstart\n");
    daemon.signal("TERM");
    assert!(daemon.child.wait().unwrap().success());
    assert_eq!(sandbox.read("npm.log"), "install\nstart\nstopped\n");
}

#[test]
fn serve_without_npm_says_so_and_goes_on_converting() {
    let sandbox = Sandbox::family();
    let mut command = sandbox.command("watch --json --serve");
    command.env("PATH", sandbox.path("ext"));
    let daemon = Daemon::start(&sandbox, command);
    daemon.until(|| daemon.log().contains("needs Node.js"));
    sandbox.write("ext/Parent.js", class("App.Parent", "second"));
    daemon.catches_up();
}
