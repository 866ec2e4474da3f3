check:
  image: python:3.12
  timeout: 10 minutes
  script:
    - pip install .
    - grade check
  after_script:
    - pytest -q --tb=no --junitxml=report.xml
  artifacts:
    when: always
    reports:
      junit: report.xml
