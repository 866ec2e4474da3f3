# .gitlab-ci.yml, in the course's private project. Never in a student's.
grade:
  image: python:3.12
  timeout: 15 minutes
  rules:
    - if: $CI_PIPELINE_SOURCE == "web" || $CI_PIPELINE_SOURCE == "schedule"
  parallel:
    matrix:
      - STUDENT:
          - your-class/first-repository
          - your-class/second-repository
  script:
    # The course's grader, not the copy in the student's kit.
    - pip install .
    - git clone --depth 1 "https://oauth2:$STUDENTS_TOKEN@$CI_SERVER_HOST/$STUDENT.git" submission
    - >-
      grade run submission --single --sheet dm --fail-under 50
      --require-sandbox --audience student
      --output feedback.md --output report.xml
  after_script:
    # A comment on the student's commit.
    - |
      if [ -f feedback.md ]; then
        commit=$(git -C submission rev-parse HEAD)
        curl --fail --silent --show-error --output /dev/null \
          --header "PRIVATE-TOKEN: $STUDENTS_TOKEN" --data-urlencode note@feedback.md \
          "$CI_API_V4_URL/projects/${STUDENT//\//%2F}/repository/commits/$commit/comments"
      fi
  artifacts:
    when: always
    reports:
      junit: report.xml
