basepath: /search
target: {uri: "https://[::1]:8443/v2"}
operations:
  - id: 'find "]] --'
    http_match: [{method: GET, path_template: "/{index}/{terms=**}"}]
    http_request_transforms:
      path: /{query.shard}/{path.index}?q={path.terms}&{request.querystring}
      query:
        remove: [shard, utm_*]
        add: [{name: from é, value: "{header.user-agent} & co"}]
      headers:
        remove: [x-internal-*]
        add:
          - {name: host, value: "{query.shard}.search.example.com"}
          - {name: x-original, value: "{request.path} {query.note}", append: true}
