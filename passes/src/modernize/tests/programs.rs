//! Generates ES5 programs that lean on hoisting, `this`, closures and coercion.

use fastrand::Rng;

/// Few names, so that declarations and uses collide.
const VARIABLES: [&str; 4] = ["a", "b", "c", "d"];

/// In a pattern, `V` is a variable, `X` an expression, `S` some statements, and `F` a function's parameters and body.
/// `W` is one variable throughout the pattern, and often one of its own.
const STATEMENTS: [&str; 33] = [
    "var V = X;",
    "var W = X; log(W);",
    "var W = X, V = W;",
    "var V;",
    "var W; S W = X; log(W);",
    "V = X;",
    "V += X;",
    "log(X);",
    "log(V, V);",
    "if (X) { S } else { S }",
    "if (X) var V = X;",
    "for (var W = 0; W < 2 && tick(); W++) { S }",
    "var W; for (W = 0; W < 2 && tick(); W++) { S log(W); }",
    "for (var W in { x: 1, y: 2 }) { S log(W); }",
    "for (V in { x: 1, y: 2 }) { S }",
    "switch (X) { case 1: S case 2: S break; default: S }",
    "try { S } catch (W) { W = 0; S }",
    "later.push(functionF);",
    "var W = functionF; log(call(W));",
    "var W = call(functionF);",
    "var me = this; S log(call(function () { return me.id; }));",
    "log({ id: X, method: functionF }.method(X));",
    "each([1, 2], function (V) { call(functionF); });",
    "[1, 2].forEach(function (V) { log(X); });",
    "log(call(hoisted));",
    "if (X) return X;",
    "for (var W in { x: 1, y: 2 }) later.push(function () { return W; });",
    "for (V in { x: 1, y: 2 }) { var W; log(W); W = X; }",
    "log(W); S var W = X;",
    "if (X) { var W = X; } log(W);",
    "var W = call(function () { return W; }); log(W);",
    "switch (X) { case 1: var W = X; default: log(W); }",
    "try { var W = functionF; V = W; log(new V()); } catch (error) { log('no constructor'); }",
];

const EXPRESSIONS: [&str; 15] = [
    "X + 'x' + X",
    "X + X + '`$'",
    "'${' + (X + X)",
    "(X ? X : X)",
    "typeof V",
    "(V = X)",
    "V++",
    "[X, X]",
    "call(functionF)",
    "call(function named(V) { tick(); return X && call(named); })",
    "functionF.bind(this)(X)",
    "(functionF).call({ id: X }, X)",
    "{ key: function () { return V; } }.key()",
    "(V && V.length)",
    "{ valueOf: function () { return 7; } }",
];

const LEAVES: [&str; 10] = ["V", "V", "V", "0", "1", "2", "'s'", "(this && this.id)", "arguments.length", "typeof me"];

pub fn generate(seed: u64) -> String {
    let mut generator = Generator(Rng::with_seed(seed));
    // The outer variables stand in for those that the inner function leaves undeclared.
    generator.expand("function main(a, b, c, d, hoisted) { return functionF.call({ id: 'root' }); }", 3)
}

struct Generator(Rng);

impl Generator {
    fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        choices[self.0.usize(..choices.len())]
    }

    fn expand(&mut self, pattern: &str, depth: u32) -> String {
        let fixed = if self.0.bool() { self.pick(&VARIABLES).to_owned() } else { format!("w{}", self.0.u8(..)) };
        let inner = depth.saturating_sub(1);
        let mut expand = |symbol| match symbol {
            'V' => self.pick(&VARIABLES).to_owned(),
            'W' => fixed.clone(),
            'X' if depth == 0 || self.0.u8(..3) > 0 => self.any(&LEAVES, 0),
            'X' => self.any(&EXPRESSIONS, inner),
            'S' if depth == 0 => self.any(&["log(V);", "var V = X;", "V = X;", ""], 0),
            'S' => (0..self.0.u32(1..=depth)).map(|_| self.any(&STATEMENTS, inner)).collect(),
            'F' if depth == 0 => self.any(&["() { tick(); return X; }", "(V) { tick(); S }"], 0),
            'F' => self.any(&["() { tick(); S }", "(V) { tick(); S function hoisted() { tick(); return X; } }"], depth),
            other => other.to_string(),
        };
        pattern.chars().map(&mut expand).collect()
    }

    fn any(&mut self, patterns: &[&'static str], depth: u32) -> String {
        let pattern = self.pick(patterns);
        self.expand(pattern, depth)
    }
}
