basepath: /v1
target: {uri: "ftp://backend.example.com", timeout: soon}
operatoins: []
operations:
  - id: one
    http_match: [{method: GET, path_template: "/a/{x}"}, {path_template: "/b*"}]
  - id: one
    http_match: [{method: get, path_template: /a/*}]
    http_request_transforms: {headers: {remove: x-a}}
