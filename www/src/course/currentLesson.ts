import { computed } from "@preact/signals";
import { workspace } from "../state/workspace";
import { LESSONS } from "./lessons";

/** The lesson that the open workspace is, if it is one. */
export const currentLesson = computed(() => {
  const { exercise } = workspace.value;
  return LESSONS.find(({ title, text }) => title === exercise?.title && text === exercise.text);
});
