basepath: /v1
target: {uri: "http://backend.example.com"}
operations:
  - id: all-wrong
    http_match: [{path_template: "/dogs/{breed}"}]
    http_request_transforms:
      path: /{path.name}/{cookie.x}/{request.verb}
      query:
        add: [{name: a, value: "{query.a b}"}, {name: b, value: "{path.breed"}]
      headers:
        add:
          - {name: x-a, value: "{header.:path}"}
          - {name: x b, value: "line\nbreak"}
          - {name: content-length, value: 3}
  - id: spaces
    http_match: [{path_template: /cats}]
    http_request_transforms: {path: /big cats}
