input: config.yaml
tokens:
  ann: { claims: { iss: "https://login.example.com", aud: notes, sub: ann } }
  old: { claims: { iss: "https://login.example.com", aud: notes }, expired: true }
  fake: { claims: { iss: "https://login.example.com", aud: notes }, forged: true }
  approval: { claims: { iss: "https://approvals.example.com" } }
cases:
  - name: a valid token gets in, and the backend gets its claims
    request: { line: GET /notes/v1/notes/7, headers: { authorization: "Bearer {{token.ann}}" } }
    expect:
      upstream: { line: GET /notes/7, headers: { x-jwt-claims: { contains: eyJ } } }

  - name: no token is refused
    request: GET /notes/v1/notes/7
    expect: { upstream: none, reply: { status: 401, fault: authentication.jwt.TokenMissing } }

  - name: so is an expired one
    request: { line: GET /notes/v1/notes/7, headers: { authorization: "Bearer {{token.old}}" } }
    expect: { upstream: none, reply: { status: 401, fault: authentication.jwt.TokenExpired } }

  - name: so is one that another key signed
    request: { line: GET /notes/v1/notes/7, headers: { authorization: "Bearer {{token.fake}}" } }
    expect: { upstream: none, reply: { status: 401, fault: authentication.jwt.TokenInvalid } }

  - name: an open operation needs no token, and passes on no claims of the client's own
    request: { line: GET /notes/v1/health, headers: { x-jwt-claims: e30 } }
    expect:
      upstream: { line: GET /health, headers: { x-jwt-claims: null } }

  - name: the user's token alone erases nothing
    request: { line: DELETE /notes/v1/account, headers: { authorization: "Bearer {{token.ann}}" } }
    expect: { upstream: none, reply: 401 }

  - name: with an approval it does
    request:
      line: DELETE /notes/v1/account
      headers: { authorization: "Bearer {{token.ann}}", x-approval: "{{token.approval}}" }
    expect: { upstream: DELETE /account }
