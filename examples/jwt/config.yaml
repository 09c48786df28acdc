basepath: /notes/v1
target:
  uri: https://notes.example.com
authentication:
  jwt: &user
    issuer: https://login.example.com
    audiences: [notes]
    remote_jwks: { uri: "https://login.example.com/keys" }
    forward_payload_header: x-jwt-claims
operations:
  - id: notes
    http_match: [{ path_template: /notes/** }]
  - id: health
    http_match: [{ method: GET, path_template: /health }]
    authentication: { disabled: true }
  - id: erase
    http_match: [{ method: DELETE, path_template: /account }]
    authentication:
      all:
        - jwt: *user
        - jwt:
            issuer: https://approvals.example.com
            remote_jwks: { uri: "https://approvals.example.com/keys" }
            locations: [{ header: x-approval }]
