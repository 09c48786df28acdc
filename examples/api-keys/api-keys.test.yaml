input: .
cases:
  - name: a key opens its product's calls, and stays in the gateway
    request: GET /catalog/v1/items/7?apikey=example-storefront-key&full
    expect: { upstream: GET /items/7?full }

  - name: it opens no others
    request: { line: DELETE /catalog/v1/items/7, headers: { x-api-key: example-storefront-key } }
    expect: { upstream: none, reply: { status: 403, fault: consumerAuthorization.NoApiProductMatchFound } }

  - name: a key that is listed by its digest works alike
    request: { line: DELETE /catalog/v1/items/7, headers: { x-api-key: example-office-key } }
    expect:
      upstream: { line: DELETE /items/7, headers: { x-api-key: null } }

  - name: a revoked key is refused
    request: GET /catalog/v1/items?apikey=example-old-key
    expect: { upstream: none, reply: { status: 403, fault: consumerAuthorization.UnknownKey } }

  - name: so is a request with none
    request: GET /catalog/v1/items
    expect: { upstream: none, reply: { status: 401, fault: consumerAuthorization.RequestMissingKey } }
