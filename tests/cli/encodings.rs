//! Files as people save them.

use crate::support::{Sandbox, assert_same, class};

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

#[test]
fn every_unicode_form_and_line_end_gives_the_same_output() {
    let forms: [fn(&str) -> Vec<u8>; 7] = [
        |text| text.into(),
        |text| format!("\u{feff}{text}").into(),
        |text| text.replace('\n', "\r\n").into(),
        |text| text.replace('\n', "\r").into(),
        |text| utf16(&format!("\u{feff}{text}"), u16::to_le_bytes),
        |text| utf16(&format!("\u{feff}{text}"), u16::to_be_bytes),
        |text| utf16(text, u16::to_le_bytes),
    ];
    let trees = forms.map(|save| {
        let sandbox = Sandbox::empty();
        sandbox.write("e2r.toml", save("# é\nsource = 'mes données'\n"));
        sandbox.write("mes données/app.json", save("// é\n{ \"classpath\": \"où ça\" }\n"));
        sandbox.write("mes données/où ça/Café.js", save(&format!("/*\n * é\n */\n{}", class("App.Cafe", "crème ☕"))));
        sandbox.build();
        assert!(sandbox.holds("out/src/où ça/Café.js", "crème ☕"));
        sandbox.tree("out")
    });
    trees.iter().for_each(|tree| assert_same(tree, &trees[0]));
}

#[test]
fn legacy_code_pages_need_the_setting_or_the_pages_charset() {
    for (label, text) in [("windows-1252", "crème €"), ("gbk", "你好"), ("shift_jis", "表示")] {
        let encode =
            |text: &str| encoding_rs::Encoding::for_label(label.as_bytes()).unwrap().encode(text).0.into_owned();
        let sandbox = Sandbox::family();
        sandbox.write("ext/Old.js", encode(&class("App.Old", text)));
        sandbox.run("build").exits(1).says("Old.js").says("line 3 is not valid UTF-8");
        assert!(!sandbox.has("out/src/Old.js"));

        sandbox.write("e2r.toml", encode(&format!("# {text}\nsource = 'ext'\nencoding = '{label}'")));
        sandbox.build();
        assert!(sandbox.holds("out/src/Old.js", text));

        sandbox.configure("out = 'paged'");
        let meta = format!(r#"<meta http-equiv="Content-Type" content="text/html; charset={label}">"#);
        sandbox.write("ext/index.html", encode(&format!(r#"{meta}<script src="Old.js"></script>{text}"#)));
        sandbox.build();
        assert!(sandbox.holds("paged/src/Old.js", text));
        assert!(sandbox.holds("paged/public/index.html", &format!(r#"<meta charset="utf-8">{text}"#)));
    }
}
