// Joins lessons, the gallery, exercises and the embedded mode to the page. Their views load when first wanted.

import { signal } from "@preact/signals";
import type { ComponentType, JSX } from "preact";
import { useEffect } from "preact/hooks";
import { showGrader } from "../grader/join";
import { openReference } from "../help/open";
import { slots } from "../shell/slots";
import { attempt } from "../state/notices";
import { editGuards, workspace } from "../state/workspace";
import { Menu } from "../widgets/Menu";
import { becomeEmbedded, copyEmbedCode, embedded, OpenInFull } from "./embed";
import { editableMarks, keepsLocks } from "./locks";
import { workOffline } from "./offline";
import "./course.css";

function LearnMenu(): JSX.Element {
  const items = [
    { label: "Lessons…", run: async () => (await import("./LessonList")).showLessons() },
    { label: "Gallery…", run: async () => (await import("./Gallery")).showGallery() },
    { label: "JML reference…", run: () => openReference() },
  ];
  return <Menu label="Learn" items={() => items} />;
}

const panel = signal<ComponentType | undefined>(undefined);

function ExerciseBanner(): JSX.Element | null {
  const wanted = workspace.value.exercise !== undefined;
  useEffect(() => {
    if (!wanted) return;
    void attempt(async () => {
      panel.value = (await import("./ExercisePanel")).ExercisePanel;
    });
  }, [wanted]);
  const Panel = panel.value;
  return wanted && Panel ? <Panel /> : null;
}

export function joinCourse(): void {
  editGuards.push(keepsLocks);
  slots.editorExtensions.push(editableMarks);
  slots.task.push(ExerciseBanner);
  if (embedded) {
    becomeEmbedded();
    slots.topBar.push(OpenInFull);
    return;
  }
  slots.topBar.push(LearnMenu);
  slots.workspaceMenu.push(() => [
    { label: "Make an exercise…", run: async () => (await import("./Authoring")).showAuthoring() },
    { label: "Make a sheet…", run: async () => (await import("../sheets/SheetDialog")).showSheet() },
    { label: "Grade submissions…", run: showGrader },
    { label: "Copy embed code", run: copyEmbedCode },
  ]);
  workOffline();
}
