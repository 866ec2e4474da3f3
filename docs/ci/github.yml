# .github/workflows/grade.yml, in the course's private repository. Never in a student's.
name: grade
on: workflow_dispatch
permissions:
  contents: read
jobs:
  grade:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    strategy:
      fail-fast: false
      matrix:
        student:
          - your-class/first-repository
          - your-class/second-repository
    steps:
      - uses: actions/checkout@v5
        with:
          path: course
          persist-credentials: false
      - uses: actions/checkout@v5
        with:
          repository: ${{ matrix.student }}
          token: ${{ secrets.STUDENTS_TOKEN }}
          path: submission
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      # The course's grader, not the copy in the student's kit.
      - run: pip install ./course
      - name: Grade
        run: >-
          grade run submission --single --sheet dm --fail-under 50
          --require-sandbox --audience student
          --format markdown --output feedback.md --format github
      - name: Comment on the student's commit
        if: ${{ !cancelled() && hashFiles('feedback.md') != '' }}
        env:
          GH_TOKEN: ${{ secrets.STUDENTS_TOKEN }}
          STUDENT: ${{ matrix.student }}
        run: |
          commit=$(git -C submission rev-parse HEAD)
          gh api --silent "repos/$STUDENT/commits/$commit/comments" --field body=@feedback.md
