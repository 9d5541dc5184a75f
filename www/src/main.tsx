import { render } from "preact";
import "./shell/theme.css";
import { App } from "./shell/App";
import { keepVerifying } from "./state/verification";
import { openFirstWorkspace } from "./workspaces/open";

const root = document.getElementById("app");
if (root) render(<App />, root);
keepVerifying();
void openFirstWorkspace();
