input: config.yaml
tokens:
  ann: { claims: { iss: "https://login.example.com", aud: reports } }
cases:
  - name: the renderer gets an ID token in place of the user's
    request: { line: POST /reports/v1/render, headers: { authorization: "Bearer {{token.ann}}" } }
    expect:
      upstream: { headers: { authorization: { claims: { aud: "https://renderer.example.com" } } } }

  - name: the storage gets an access token
    request: { line: GET /reports/v1/files/may.pdf, headers: { authorization: "Bearer {{token.ann}}" } }
    expect:
      upstream:
        line: GET /reports/files/may.pdf
        headers: { authorization: "Bearer mock-access-token:https://www.googleapis.com/auth/devstorage.read_only" }
