//! The report as one self-contained page. The data goes in as JSON, and the page's scripts show it as text nodes.

use serde_json::{Map, Value, json};

use super::Report;
use crate::project::{Converted, Project};

const PAGE: &str = include_str!("page/page.html");
const STYLE: &str = include_str!("page/page.css");
/// These modules are joined into one, in this order, with their imports of each other dropped.
const SCRIPTS: [&str; 5] = [
    include_str!("page/dom.js"),
    include_str!("page/overview.js"),
    include_str!("page/files.js"),
    include_str!("page/graph.js"),
    include_str!("page/main.js"),
];

impl Report<'_> {
    pub fn to_html(&self, project: &Project, converted: &Converted) -> String {
        let texts = converted.files.iter().map(|file| {
            let output = file.output().map(|output| &output.text);
            (file.path.to_owned(), json!({ "source": project.text(file.path).as_deref(), "output": output }))
        });
        let data = json!({ "report": self, "texts": Value::from(texts.collect::<Map<_, _>>()) });
        // With no `<` in it, the data can neither close its script element nor open a comment.
        let data = data.to_string().replace('<', "\\u003c");
        let lines = SCRIPTS.iter().flat_map(|script| script.split_inclusive('\n'));
        let script: String = lines.filter(|line| !line.starts_with("import ")).collect();
        PAGE.replace("/* style */", STYLE).replace("/* scripts */", &script).replace("/* data */", &data)
    }
}
