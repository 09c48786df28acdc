input: config.yaml
cases:
  - name: a JSON order goes to its region
    request:
      line: POST /shops/books/orders
      json: &order { address: { region: eu }, lines: [{ sku: A }, { sku: B }] }
    expect:
      upstream: { line: POST /eu/orders, headers: { x-order-lines: "2" }, json: *order }

  - name: so does a SOAP order
    request:
      line: POST /shops/books/orders
      headers: { content-type: text/xml }
      body: |
        <soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
          <soap:Body><Order xmlns="urn:example:orders" region="us"><Line sku="A"/></Order></soap:Body>
        </soap:Envelope>
    expect:
      upstream: { line: POST /us/orders, headers: { x-order-lines: "1" } }

  - name: the reply's id, to the last digit, becomes its Location
    request: { line: POST /shops/books/orders, json: *order }
    backend:
      status: 201
      headers: { content-type: application/json }
      body: '{"id": 9007199254740993}'
    expect:
      reply: { headers: { location: /shops/books/orders/9007199254740993 } }

  - name: an unknown region is refused
    request:
      line: POST /shops/books/orders
      json: { address: { region: mars }, lines: [] }
    expect: { upstream: none, reply: 422 }

  - name: so is a body of another type
    request:
      line: POST /shops/books/orders
      headers: { content-type: text/plain }
      body: eu
    expect: { upstream: none, reply: 422 }

  - name: an order with no address is the client's mistake
    request:
      line: POST /shops/books/orders
      json: { lines: [] }
    expect:
      upstream: none
      reply: { status: 400, json: { error: InvalidJSONPath } }

  - name: so is malformed JSON
    request:
      line: POST /shops/books/orders
      headers: { content-type: application/json }
      body: '{"address": {"region": "eu"}, "lines": ['
    expect:
      upstream: none
      reply: { status: 400, json: { error: ExecutionFailed } }
