# The mocks speak plain HTTP, so these cases need no certificate and try none.
input: .
cases:
  - name: requests go to the target server
    request: GET /payments/v1/charges/7
    expect:
      upstream: { line: GET /charges/7, server: "ledger.example.com:8443" }

  - name: a connection that fails is a 503
    request: GET /payments/v1/charges/7
    backend: { failure: down }
    expect: { upstream: none, reply: { status: 503, fault: messaging.adaptors.http.flow.ServiceUnavailable } }
