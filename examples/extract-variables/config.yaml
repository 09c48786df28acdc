# Orders arrive as JSON or as SOAP, and go to the region that the body names.
basepath: /shops
target:
  uri: https://orders.example.com

policies:
  - ExtractVariables:
      .name: EV-Order
      VariablePrefix: order
      URIPath:
        Pattern: /{shop}/orders
      JSONPayload:
        - Variable: { .name: region, JSONPath: $.address.region }
        - Variable: { .name: lines, .type: integer, JSONPath: $.lines.length() }
      XMLPayload:
        - Namespaces:
            - Namespace: { .prefix: s, .@: "http://schemas.xmlsoap.org/soap/envelope/" }
            - Namespace: { .prefix: o, .@: "urn:example:orders" }
        - Variable: { .name: region, XPath: /s:Envelope/s:Body/o:Order/@region }
        - Variable: { .name: lines, .type: integer, XPath: count(//o:Line) }

  # A body of any other Content-Type sets no region, so this refuses it too.
  - RaiseFault:
      .name: RF-Region
      FaultResponse:
        Set:
          StatusCode: 422
          Payload: { .contentType: application/json, .@: '{"error": "the region must be eu or us"}' }

  - AssignMessage:
      .name: AM-Unreadable
      Set:
        StatusCode: 400
        Payload: { .contentType: application/json, .@: '{"error": "{fault.name}"}' }

  - ExtractVariables:
      .name: EV-Receipt
      IgnoreUnresolvedVariables: true
      JSONPayload:
        Variable: { .name: receipt.id, .type: long, JSONPath: $.id }

  - AssignMessage:
      .name: AM-Location
      Set:
        Headers:
          Header: { .name: Location, .@: "/shops/{order.shop}/orders/{receipt.id}" }

fault_rules:
  - FaultRule: { .name: unreadable, Condition: extractvariables.EV-Order.failed = true, Step: { Name: AM-Unreadable } }

operations:
  - id: createOrder
    http_match:
      - { path_template: "/{shop}/orders", method: POST }
    flow:
      Request:
        - Step: { Name: EV-Order }
        - Step: { Name: RF-Region, Condition: order.region != "eu" and order.region != "us" }
      Response:
        - Step: { Name: EV-Receipt }
        - Step: { Name: AM-Location, Condition: receipt.id != null }
    http_request_transforms:
      path: /{flow.order.region}/orders
      headers:
        add:
          - { name: x-order-lines, value: "{flow.order.lines}" }
