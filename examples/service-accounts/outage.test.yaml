input: config.yaml
unavailable: [metadata]
tokens:
  ann: { claims: { iss: "https://login.example.com", aud: reports } }
cases:
  - name: without a token for the backend, nothing is forwarded
    request: { line: POST /reports/v1/render, headers: { authorization: "Bearer {{token.ann}}" } }
    expect: { upstream: none, reply: { status: 503, fault: authentication.serviceAccount.TokenUnavailable } }
