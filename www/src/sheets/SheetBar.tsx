import type { JSX } from "preact";
import { OUTCOME_ICONS } from "../course/grading";
import type { Sheet } from "../generated/types";
import { workspace } from "../state/workspace";
import { Icon } from "../widgets/Icon";
import { counted } from "../widgets/Prose";
import { Tabs } from "../widgets/Tabs";
import { gradeOf, useOtherGrades } from "./grades";
import { showTask, totalPoints } from "./sheet";
import "./sheets.css";

/** With `vouches` false, the sheet's copy is not known to be the teacher's, so no pass or points are shown. */
export function SheetBar({ sheet, vouches }: { sheet: Sheet; vouches: boolean }): JSX.Element {
  const { variants, current } = workspace.value;
  useOtherGrades();
  const outcomes = variants.map((variant) => gradeOf(variant)?.outcome);
  const solved = sheet.tasks.filter((_, at) => outcomes[at] === "passed");
  const tabs = sheet.tasks.map(({ title, points }, at): [string, JSX.Element] => {
    const outcome = outcomes[at];
    const icon = outcome ? OUTCOME_ICONS[outcome] : "pending";
    return [
      String(at),
      <>
        {vouches && (
          <span class={icon}>
            <Icon name={icon} />
          </span>
        )}
        {at + 1}. <span class="task-title">{title}</span> <span class="muted">({points})</span>
        {vouches && <span class="unseen">{outcome}</span>}
      </>,
    ];
  });
  return (
    <div class="pane-head sheet-bar">
      <Tabs label={sheet.title} tabs={tabs} current={String(current)} choose={(at) => showTask(Number(at))} />
      <span class="spacer" />
      <span class="muted" data-points>
        {vouches && `${totalPoints(solved)} of `}
        {counted(totalPoints(sheet.tasks), "point")}
      </span>
    </div>
  );
}
