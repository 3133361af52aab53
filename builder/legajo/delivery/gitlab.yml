# Has GitLab Pages serve this branch as it is.
pages:
  image: alpine
  script:
    - cp -a . /tmp/public
    - rm -rf /tmp/public/.git /tmp/public/.gitlab-ci.yml
    - mv /tmp/public public
  artifacts:
    paths: [public]
