"""What an assignment sets of one sheet, and the sheet that results."""

from __future__ import annotations

from dataclasses import dataclass, replace

from grader.course.model import Question, Sheet
from grader.points import Points


@dataclass(frozen=True)
class Setting:
    points: dict[str, Points]  # of each question that is set, by its id
    bonus: frozenset[str] = frozenset()

    def applied_to(self, sheet: Sheet) -> Sheet:
        """It keeps the questions that are not set, since answers may call their functions."""
        changed: dict[str, Question] = {}
        for question in sheet.questions:
            cost = question.cost_of
            changed[question.id] = replace(
                question,
                points=self.points.get(question.id, 0),
                course_points=question.points,
                is_set=question.id in self.points,
                bonus=question.id in self.bonus,
                cost_of=cost and replace(cost, function=changed[cost.function.id]),
            )
        return replace(sheet, questions=list(changed.values()))
