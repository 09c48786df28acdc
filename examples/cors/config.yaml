basepath: /board/v1
target:
  uri: https://board.example.com
cors:
  allow_origins: [https://app.example.com]
  allow_origins_regexes: ['https://pr-\d+\.preview\.example\.com']
  allow_methods: [GET, PUT]
  allow_headers: [content-type]
  max_age: 10m
  allow_credentials: true
operations:
  - id: cards
    http_match: [{ path_template: /cards/** }]
  - id: status
    http_match: [{ method: GET, path_template: /status }]
    cors: { allow_origins: ["*"] }
