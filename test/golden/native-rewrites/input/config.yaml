basepath: /shop/*
target: {uri: "http://orders.example.com:8080/api/", timeout: 10m, connect_timeout: 500ms}
operations:
  - id: order
    http_match:
      - {method: get, path_template: "/orders/{id}"}
      - {method: put, path_template: "/orders/{id}/a:b.v1"}
  - id: files
    http_match: [{path_template: "/files/{rest=**}/raw"}]
    http_request_transforms:
      path: /blobs/{path.rest}/content
      headers:
        add:
          - {name: x-share, value: "100% \"sure\" é"}
          - {name: x-empty, value: ""}
          - {name: x-flag, value: yes, append: true}
          - {name: Host, value: files.example.com}
        remove: [Cookie]
