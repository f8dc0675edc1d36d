//! Keeps the comments of code that is merged or removed. They hang on byte positions.

use swc_common::comments::Comments;
use swc_common::{BytePos, Span};

fn positions(from: BytePos, to: BytePos) -> impl Iterator<Item = BytePos> {
    let is_known = !from.is_dummy() && !to.is_dummy();
    is_known.then_some(from.0..=to.0).into_iter().flatten().map(BytePos)
}

/// Whether a comment lies between the two positions.
pub fn any_between(comments: &dyn Comments, from: BytePos, to: BytePos) -> bool {
    positions(from, to).any(|at| (at != from && comments.has_leading(at)) || (at != to && comments.has_trailing(at)))
}

/// The position between the two that a trailing comment hangs on.
pub fn trailing_between(comments: &dyn Comments, from: BytePos, to: BytePos) -> Option<BytePos> {
    positions(from, to).find(|&at| comments.has_trailing(at))
}

/// Moves all comments in and around `removed` to the front of the code at `target`.
pub fn move_before(comments: &dyn Comments, removed: Span, target: BytePos) {
    if target.is_dummy() {
        return;
    }
    let around =
        positions(removed.lo, removed.hi).flat_map(|at| [comments.take_trailing(at), comments.take_leading(at)]);
    let mut moved: Vec<_> = around.flatten().flatten().collect();
    moved.extend(comments.take_leading(target).into_iter().flatten());
    if !moved.is_empty() {
        comments.add_leading_comments(target, moved);
    }
}

/// Whether `move_before` would find a comment.
pub fn any_around(comments: &dyn Comments, span: Span) -> bool {
    positions(span.lo, span.hi).any(|at| comments.has_leading(at) || comments.has_trailing(at))
}
