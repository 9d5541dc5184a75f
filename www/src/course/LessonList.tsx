import { attempt } from "../state/notices";
import { showDialog } from "../widgets/dialog";
import { Icon } from "../widgets/Icon";
import { LESSONS } from "./lessons";
import { openLesson, progressOf } from "./progress";

export function showLessons(): void {
  showDialog("Lessons", (close) => (
    <ol class="cards">
      {LESSONS.map((lesson, at) => {
        const { done, workspace } = progressOf(lesson);
        function open(): void {
          close();
          void attempt(() => openLesson(lesson));
        }
        return (
          <li key={lesson.id}>
            <button type="button" class="card" onClick={open}>
              <strong>
                {at + 1}. {lesson.title}
              </strong>
              {done ? (
                <span class="badge proved">
                  <Icon name="proved" />
                  solved
                </span>
              ) : (
                workspace && <span class="tag">begun</span>
              )}
              <span class="muted card-text">{lesson.summary}</span>
            </button>
          </li>
        );
      })}
    </ol>
  ));
}
