# Publishes the archive on GitLab Pages. A public repository shows records/, withheld ones too.
pages:
  image: python:3.12
  resource_group: pages
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  script:
    # The branch's tip, which has the last run's permalinks.tsv.
    - git fetch origin "$CI_COMMIT_BRANCH"
    - git checkout --detach FETCH_HEAD
    - python -m pip install "LEGAJO_SOURCE"
    # A base_url in legajo.toml, for a domain of your own, wins over GitLab's address.
    - |
      if grep -qs '^ *base_url' legajo.toml; then
        legajo build --out public
      else
        legajo build --out public --base-url "$CI_PAGES_URL"
      fi
    # Keep permalinks.tsv and columns.tsv, before any new link is given out.
    - |
      if [ -f permalinks.tsv ]; then git add --force permalinks.tsv columns.tsv; fi
      if ! git diff --cached --quiet; then
        git -c user.name=Legajo -c user.email=legajo@example.invalid commit -m "Update permalinks.tsv [skip ci]"
        git push "$CI_REPOSITORY_URL" "HEAD:refs/heads/$CI_COMMIT_BRANCH"
      fi
  artifacts:
    paths:
      - public
