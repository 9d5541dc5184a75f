//! `lacuna lsp`, with Neovim as its client, and by hand where the order of messages matters.

use lsp_server::{Message, Notification, Request};
use serde_json::{Value, json};
use std::io::BufReader;
use std::process::{Child, ChildStdout, Command, Stdio};

const LACUNA: &str = env!("CARGO_BIN_EXE_lacuna");

const OVENS: &str = r"class Öfen {
    int wärme;
    //@ normal_behavior ensures_abs danach;
    /* 🔥 */ //@ def danach = wärme == \old(wärme) + 10;
    void heize() { /* 🔥🔥 */ wärme += Holz.SCHEIT; }

    //@ ensures wärme > \old(wärme);
    void schüre() { /* 🔥🔥 */ heize(); }
    // more
}
";

#[test]
fn neovim_sees_verdicts_change_and_uses_every_feature() {
    let folder = tempfile::Builder::new().prefix("kurs ä ").tempdir().unwrap();
    std::fs::write(folder.path().join("Öfen.java"), OVENS.replace('\n', "\r\n")).unwrap();
    std::fs::write(folder.path().join("Holz.java"), "interface Holz { int SCHEIT = 10; }").unwrap();
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/editor/neovim.lua");
    let mut neovim = Command::new("nvim");
    neovim.args(["--headless", "--clean", "-n", "-c", "lua dofile(vim.env.SCRIPT)"]).current_dir(&folder);
    neovim.env("LACUNA", LACUNA).env("SCRIPT", script).env("XDG_CACHE_HOME", folder.path().join(".cache"));
    let output = neovim.output().expect("the tests need Neovim: run pkg-scripts/setup --tests");
    assert_eq!(String::from_utf8_lossy(&output.stdout), "all well", "{}", String::from_utf8_lossy(&output.stderr));
}

struct Client(Child, BufReader<ChildStdout>);

impl Drop for Client {
    fn drop(&mut self) {
        drop(self.0.stdin.take());
        self.0.wait().unwrap();
    }
}

impl Client {
    fn start(flags: &[&str]) -> Client {
        let mut command = Command::new(LACUNA);
        let mut child = command.arg("lsp").args(flags).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let output = BufReader::new(child.stdout.take().unwrap());
        let mut client = Client(child, output);
        client.ask("initialize", json!({ "capabilities": {} })).unwrap();
        client.tell("initialized", json!({}));
        client
    }

    fn tell(&mut self, method: &str, params: Value) {
        Message::from(Notification::new(method.into(), params)).write(self.0.stdin.as_mut().unwrap()).unwrap();
    }

    fn set(&mut self, uri: &str, text: &str) {
        self.tell("textDocument/didOpen", json!({ "textDocument": { "uri": uri, "text": text } }));
    }

    fn ask(&mut self, method: &str, params: Value) -> Result<Value, i32> {
        Message::from(Request::new(1.into(), method.into(), params)).write(self.0.stdin.as_mut().unwrap()).unwrap();
        loop {
            if let Message::Response(response) = Message::read(&mut self.1).unwrap().unwrap() {
                return response.response_result.map_err(|error| error.code);
            }
        }
    }

    fn next_diagnostics(&mut self) -> Vec<String> {
        loop {
            let Message::Notification(note) = Message::read(&mut self.1).unwrap().unwrap() else { continue };
            let all = note.params["diagnostics"].as_array().into_iter().flatten();
            let messages: Vec<String> = all.map(|own| own["message"].as_str().unwrap().into()).collect();
            if !messages.is_empty() {
                return messages;
            }
        }
    }
}

#[test]
fn a_long_proof_holds_up_no_hover_and_an_edit_cancels_it() {
    let quick = "//@ ensures \\result == 1;\n int one() { return 1; }\n";
    let steps: String =
        (0..40).map(|n| format!("if (a[{n}] > 0) x = x * x + {n}; else if (x > {n}) return x;")).collect();
    let slow = format!(
        "//@ requires a.length > 40; ensures \\result * \\result * \\result != 33 + x * x * x * x * x;\n int f(int[] a, int x) {{ {steps} return x * a[0] * a[1]; }}"
    );
    let mut client = Client::start(&["--effort", "100"]);
    client.set("untitled:A", &format!("class A {{\n{quick}{slow}}}"));
    assert_eq!(client.next_diagnostics(), ["A.one is proved"]);
    let point = json!({ "textDocument": { "uri": "untitled:A" }, "position": { "line": 2, "character": 6 } });
    assert!(client.ask("textDocument/hover", point).unwrap().to_string().contains("int one()"));
    client.set("untitled:A", &format!("class B {{\n{quick}}}"));
    assert_eq!(client.next_diagnostics(), ["B.one is proved"]);
}

#[test]
fn a_bad_request_gets_an_error_and_another_files_error_is_told() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::create_dir_all(folder.path().join("shop/till")).unwrap();
    std::fs::write(folder.path().join("shop/till/Till.java"), "package shop.till; class Till extends Nobody {}")
        .unwrap();
    let mut client = Client::start(&[]);
    assert_eq!(client.ask("textDocument/hover", json!({})), Err(-32602));
    assert_eq!(client.ask("textDocument/formatting", json!({})), Err(-32601));
    client.set(&format!("file://{}/shop/Door.java", folder.path().display()), "package shop;\nclass Door {}");
    assert_eq!(client.next_diagnostics(), ["nothing is verified, as another file has an error"]);
    assert!(client.next_diagnostics()[0].contains("Nobody"));
}
