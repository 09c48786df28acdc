input: config.yaml
cases:
  - name: a list gets a default page size, and is wrapped
    request: { line: GET /library/books?q=owls, headers: { x-reference: "7" } }
    backend: { json: [{ title: Owls }] }
    expect:
      upstream: { line: GET /api/books?q=owls&pageSize=20, headers: { x-reference: lib-7 } }
      reply: { json: { limit: 20, books: [{ title: Owls }] } }

  - name: the client's limit is renamed
    request: GET /library/books?limit=5
    expect:
      upstream: GET /api/books?pageSize=5

  - name: too large a limit is refused
    request: GET /library/books?limit=500
    expect:
      upstream: none
      reply: { status: 400, json: { error: limit must be from 1 to 100 } }

  - name: the backend's 404 is passed on
    request: GET /library/books/9
    backend: { status: 404, body: no such book }
    expect:
      reply: { status: 404, body: no such book }

  - name: its 500 is not
    request: { line: GET /library/books/9, headers: { x-reference: "8" } }
    backend: { status: 500, headers: { x-debug: db.internal }, body: a stack trace }
    expect:
      reply: { status: 502, headers: { x-debug: null }, json: { error: try later, reference: lib-8 } }

  - name: nor is an outage
    request: GET /library/books/9
    backend: { failure: down }
    expect:
      reply: { status: 502, body_contains: try later }
