input: config.yaml
cases:
  - name: a query becomes a SOAP call, and its answer JSON
    request: { line: "GET /inventory/stock?sku=A%26B" }
    backend:
      headers: { content-type: text/xml }
      body: |
        <s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Body>
          <Stock xmlns="urn:example:inventory" sku="A&amp;B">
            <Warehouse><Name>Zürich</Name><Quantity>7</Quantity></Warehouse>
            <Warehouse><Name>Osaka</Name><Quantity>0</Quantity></Warehouse>
            <Warehouse><Name>Lagos "North" \ 2</Name><Quantity>012</Quantity></Warehouse>
          </Stock>
        </s:Body></s:Envelope>
    expect:
      upstream:
        line: POST /soap/inventory
        headers: { soapaction: '"urn:example:inventory#GetStock"' }
        body: "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\
          <soap:Envelope xmlns:soap=\"http://schemas.xmlsoap.org/soap/envelope/\"><soap:Body>\
          <GetStock xmlns=\"urn:example:inventory\"><Sku>A&amp;B</Sku></GetStock>\
          </soap:Body></soap:Envelope>"
      reply:
        headers: { content-type: application/json }
        json:
          sku: A&B
          warehouses: [{ name: 'Lagos "North" \ 2', quantity: 12 }, { name: Zürich, quantity: 7 }]

  - name: a SOAP fault becomes a JSON error
    request: { line: "GET /inventory/stock?sku=X" }
    backend:
      status: 500
      headers: { content-type: text/xml }
      body: |
        <s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Body>
          <s:Fault><faultcode>s:Client</faultcode><faultstring>No such SKU</faultstring></s:Fault>
        </s:Body></s:Envelope>
    expect:
      reply: { status: 502, json: { error: No such SKU } }

  - name: a request with no SKU never reaches the service
    request: { line: GET /inventory/stock }
    expect: { upstream: none, reply: 400 }
