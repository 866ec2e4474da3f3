"""The titles of the columns of a marks file, in both languages."""

COLUMNS = ("student", "id", "sheet", "question", "max", "mark", "comment", "answer")
BEFORE = "marked before"  # a column that appears once a marked answer has changed
MODEL = "model answer"  # a column that a new file gets, and that the teacher may delete
EARLIER = "earlier text"  # in a workbook: what a run took out of a cell, and keeps nowhere else
REQUIRED = ("student", "question", "mark")
ADJUSTMENT, REASON = "bonus or penalty", "reason"  # the columns of a workbook's second tab
# Not in the catalogue: a file is read alike whatever the language of the run.
FRENCH = {
    "student": "élève",
    "sheet": "sujet",
    "answer": "réponse",
    "mark": "note",
    "comment": "commentaire",
    BEFORE: "déjà noté",
    MODEL: "corrigé",
    EARLIER: "texte précédent",
    ADJUSTMENT: "bonus ou pénalité",
    REASON: "motif",
}
