input: config.yaml
cases:
  - name: the gateway answers a preflight
    request:
      line: OPTIONS /board/v1/cards/7
      headers: { origin: "https://app.example.com", access-control-request-method: PUT }
    expect:
      upstream: none
      reply:
        status: 200
        headers: { access-control-allow-origin: "https://app.example.com", access-control-allow-methods: "GET,PUT" }

  - name: a preview site may read the reply
    request: { line: GET /board/v1/cards, headers: { origin: "https://pr-12.preview.example.com" } }
    expect:
      reply: { headers: { access-control-allow-origin: "https://pr-12.preview.example.com", vary: Origin } }

  - name: another site may not
    request: { line: GET /board/v1/cards, headers: { origin: "https://example.org" } }
    expect:
      reply: { headers: { access-control-allow-origin: null } }

  - name: but any site may read the status, without cookies
    request: { line: GET /board/v1/status, headers: { origin: "https://example.org" } }
    expect:
      reply: { headers: { access-control-allow-origin: "https://example.org", access-control-allow-credentials: null } }

  - name: the page can read a refusal too
    request: { line: GET /board/v1/unknown, headers: { origin: "https://app.example.com" } }
    expect:
      upstream: none
      reply: { status: 404, headers: { access-control-allow-origin: "https://app.example.com" } }
