import { render } from "preact";
import "./shell/theme.css";
import { joinCourse } from "./course/join";
import { followAddress } from "./grader/join";
import { App } from "./shell/App";
import { keepTryingAgain } from "./state/secondTries";
import { keepVerifying } from "./state/verification";
import { joinVariants } from "./variants/join";
import { openFirstWorkspace } from "./workspaces/open";

joinVariants();
joinCourse();
const root = document.getElementById("app");
if (root) render(<App />, root);
keepVerifying();
keepTryingAgain();
followAddress(openFirstWorkspace);
