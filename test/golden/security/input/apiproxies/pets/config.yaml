basepath: /v1
target: {uri: "https://pets.example.com"}
cors: {allow_origins: ["https://app.example.com"]}
authentication:
  jwt:
    issuer: https://id.example.com
    remote_jwks: {uri: "https://id.example.com/keys"}
    forward_payload_header: x-claims
operations:
  - id: list
    http_match: [{path_template: /pets, method: GET}]
  - id: report
    http_match: [{path_template: /report}]
    authentication: {disabled: true}
    consumer_authorization: {locations: [{header: x-api-key}]}
