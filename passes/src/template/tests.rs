use swc_common::{Span, SyntaxContext};

use super::{TemplateHost, compile_templates, html_to_jsx, keys_read_as_text};
use crate::testing::{Fixture, assert_same_code};

struct Host {
    unresolved: SyntaxContext,
    raw: Vec<String>,
}

impl TemplateHost for Host {
    fn unresolved(&self) -> SyntaxContext {
        self.unresolved
    }

    fn is_global(&self, name: &str) -> bool {
        matches!(name, "App" | "limit")
    }

    fn is_read_as_text(&self, _: &str) -> bool {
        false
    }

    fn raw_html(&mut self, _: Span, field: &str) {
        self.raw.push(field.to_owned());
    }
}

/// The compiled source, and the raw insertions that were noted.
fn compiled(source: &str) -> (String, Vec<String>) {
    let mut host = Host { unresolved: SyntaxContext::empty(), raw: Vec::new() };
    let output = Fixture::run(source, |fixture| {
        fixture.resolve();
        host.unresolved = fixture.unresolved;
        compile_templates(&mut fixture.script, &mut host);
    });
    (output, host.raw)
}

fn as_config(value: &str) -> String {
    format!("use({{ xtype: 'box', tpl: {value} }})")
}

fn literal(text: &str) -> String {
    serde_json::to_string(text).unwrap()
}

#[track_caller]
fn check(text: &str, function: &str) {
    assert_same_code(&compiled(&as_config(&literal(text))).0, &as_config(&format!("new XTemplate({function})")));
}

#[track_caller]
fn check_condition(condition: &str, test: &str) {
    check(&format!("<tpl if=\"{condition}\">y</tpl>"), &format!("values => <>{{{test} ? 'y' : null}}</>"));
}

#[track_caller]
fn check_kept(source: &str) {
    assert_same_code(&compiled(source).0, source);
}

#[test]
fn a_rendered_template_becomes_jsx() {
    check(
        "<p class=a style='margin-top: 4px'>{name:htmlEncode}&nbsp;{owner.name}<br></p>",
        "values => <p className='a' style={{ marginTop: '4px' }}>{String(values.name ?? '')}&nbsp;<Html value={values.owner?.name} /><br /></p>",
    );
    check(
        "<table> <tpl for=\"rows\"><tr><td title=\"{tip}\">{#}</td></tr></tpl></table>",
        "values => <table><tbody>{itemsOf(values.rows).map((row, index) => <tr key={index}><td title={attributeText(row.tip)}>{index + 1}</td></tr>)}</tbody></table>",
    );
}

#[test]
fn markup_that_the_browser_would_repair_stays_a_string() {
    check("<b>{a}", "values => `<b>${values.a ?? ''}`");
    check("<p><div></div></p>", "() => '<p><div></div></p>'");
    for html in
        ["<div/>", "<td>a</td>", "<a onclick='f()'>a</a>", "<b>a</i>", "<!-- a -->", "<i style='top:0!important'></i>"]
    {
        assert!(html_to_jsx(html).is_none(), "{html}");
    }
}

#[test]
fn bare_names_resolve_as_under_with() {
    check_condition("count &gt; 1 &amp;&amp; values.a", "values.count > 1 && values.a");
    check_condition("tags.length &gt; 0 &amp;&amp; values.a.b", "values.tags?.length > 0 && values.a?.b");
    check_condition("!count", "withValues(values, scope => !scope.count)");
    check_condition("a || b", "withValues(values, scope => scope.a || scope.b)");
    check_condition("App.isOn(values.a.b)", "attempt(() => App.isOn(values.a.b))");
    check_condition("count &gt; limit", "values.count > ('limit' in Object(values) ? values.limit : limit)");
}

#[test]
fn template_code_sees_globals_but_not_the_variables_around_it() {
    assert_same_code(
        &compiled("function f(limit) { return new Ext.XTemplate('{[limit]}', '!').apply(limit) }").0,
        "function f(limit1) { return new XTemplate(() => `${limit ?? ''}!`).apply(limit1) }",
    );
}

#[test]
fn code_blocks_become_statements() {
    check("{% var n = 2 %}<b>{[n * 2]}</b>", "() => { var n = 2; return <b>{n * 2}</b> }");
    check(
        "<tpl for=\"tags\">{% if (xindex > 2) { break } else { %}{.}{% } %}</tpl>",
        "values => {
            const out = []
            for (const [index, tag] of itemsOf(values.tags).entries()) {
                if (index + 1 > 2) { break } else { out.push(scalarOf(tag)) }
            }
            return out.join('')
        }",
    );
}

#[test]
fn a_plain_template_becomes_a_function() {
    assert_same_code(
        &compiled("new Ext.Template('<i>{0}{a.b}</i>')").0,
        "new Template(values => `<i>${orBlank(values['0'])}{a.b}</i>`)",
    );
    check_kept("new Ext.Template('p{margin:auto}')");
}

#[test]
fn what_is_uncertain_stays_text() {
    check_kept(&as_config("'<b>' + label + '{a}</b>'"));
    check_kept(&as_config("['{a:b}', { disableFormats: true }]"));
    check_kept("request({ params: { tpl: '{a}' } }); use({ xtype: 'box', bind: { tpl: '{a}' } })");
    check_kept("Ext.define('A', { tpl: '{a}', f: function () { return '<b>' + this.tpl } })");
    assert_same_code(
        &compiled("new Ext.XTemplate(start, '{[limit]}')").0,
        "new Ext.XTemplate(start, '{[limit]}', { $outer: () => ({ limit }) })",
    );
    Fixture::run("a.tpl.apply(b); a.getItemTpl().join('')", |it| {
        assert_eq!(keys_read_as_text(&it.script), ["itemTpl"])
    });
}

#[test]
fn only_raw_insertions_are_noted() {
    let (_, raw) = compiled(&as_config(&literal("<b title=\"{a}\">{b}{c:htmlEncode}{d:usMoney}{#}{[values.e]}</b>")));
    assert_eq!(raw, ["{b}", "{[values.e]}"]);
}

#[test]
fn any_text_compiles_to_valid_code_or_stays() {
    let fragments: Vec<_> = concat!(
        r#"<tpl if="a">|<tpl if='a &gt; b'>|<tpl else>|<tpl elseif="!a">|<tpl for=".">|<tpl foreach="a" between=",">|"#,
        r#"<tpl switch="a">|<tpl case="1">|<tpl default>|</tpl>|</tpl>|<tpl|{a}|{a.b:f(1)}|{a + 1}|{.}|{#}|{$}|{[a]}|{[|]}|"#,
        r#"{%|%}|{% if (a) { %}|{% } %}|{|}|<b>|</b>|<p class="|<i style='|">|'>|<br>|<table>|</table>|<|>|&|&amp;|"#,
        "`|${|\\|\n| |é|\u{2028}|a|:|(|)|\"|'",
    )
    .split('|')
    .collect();
    let mut random = fastrand::Rng::with_seed(1);
    let mut compiled_count = 0;
    for _ in 0..5000 {
        let text: String = (0..random.usize(1..9)).map(|_| fragments[random.usize(..fragments.len())]).collect();
        html_to_jsx(&text);
        let (output, _) = compiled(&format!("{}; new Ext.Template({})", as_config(&literal(&text)), literal(&text)));
        // Parsing the output panics if it is not valid.
        Fixture::run(&output, |_| {});
        compiled_count += usize::from(output.contains("new XTemplate"));
    }
    assert!(compiled_count > 500, "{compiled_count}");
}

#[test]
fn deep_nesting_stays_text() {
    let nested = |open: &str, close: &str| [open.repeat(10_000), close.repeat(10_000)].concat();
    check_kept(&as_config(&literal(&nested("<tpl for='.'>", "</tpl>"))));
    assert!(html_to_jsx(&nested("<b>", "</b>")).is_none());
}
